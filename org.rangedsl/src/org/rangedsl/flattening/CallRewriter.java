package org.rangedsl.flattening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.TryStatement;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.JavaTypes;

/**
 * Rewrites one call of a user's method. If nobody can intercept it, it passes parts to the twin, and puts expanded
 * arguments in reused storage.
 */
final class CallRewriter {

    /** Longer argument lists are rare, and a chain of calls for one would nest deeply. */
    private static final int MAX_REUSED_ELEMENTS = 64;

    private final Flattener flattener;
    private final JavaTypes types;
    private final List<Local> toRelease = new ArrayList<>();

    CallRewriter(Flattener flattener) {
        this.flattener = flattener;
        types = flattener.names.semantics().types();
    }

    Expression asValue(Call call) {
        Expression value = rewrite(call);
        for (Local storage : toRelease) {
            value = flattener.splitter.helper(SpanClass.FLAT + "Arguments", "release", call.type(),
                    List.of(value, flattener.names.at(call).read(storage)), call);
        }
        return value;
    }

    List<Statement> asStatements(Call call, Builder make) {
        return followedByRelease(make.evaluate(asHolder(call)), make);
    }

    /** A statement that declares, stores or returns a value. If that is a call's, the storage is released after it. */
    Statement withRelease(Statement statement) {
        Builder make = flattener.names.at(statement);
        Expression value = statement.assignment().map(Assign::value).orElse((Expression) statement.parts().get(0));
        boolean isInHeader = statement.origin().node().eContainer() instanceof XBasicForLoopExpression loop
                && loop.getEachExpression() != statement.origin().node();
        if (!(value instanceof Call call) || call.owner().startsWith(SpanClass.RUNTIME) || isInHeader
                || statement instanceof Exit && !make.canWrite(call.type())) {
            return statement.map(flattener::rewrite);
        }
        Expression flat = rewrite(call);
        if (statement instanceof Exit && !toRelease.isEmpty()) {
            Local result = make.temporary("result", call.type());
            List<Statement> all = followedByRelease(make.declare(result, flat), make);
            all.add(make.exit(Exit.Kind.RETURN, make.read(result)));
            return make.group(all);
        }
        Statement changed = statement.map(whole -> whole == call ? flat
                : whole.map(part -> part == call ? flat : part));
        return toRelease.isEmpty() ? changed : make.group(followedByRelease(changed, make));
    }

    private List<Statement> followedByRelease(Statement statement, Builder make) {
        List<Statement> all = new ArrayList<>(List.of(statement));
        toRelease.forEach(storage -> all.add(make.evaluate(
                make.helper(make.read(storage), ".release", List.of(), make.noType(TypeKind.VOID)))));
        return all;
    }

    /** javac crashes on a {@code try} or a lock in a switch expression while a variant's bits are on its stack. */
    static boolean hasTry(Call call) {
        return call.arguments().contains(node -> node.isOf(TryStatement.class)
                || node.isOf(XSynchronizedExpression.class));
    }

    /** Whether passing a call's result through a generic method could change how a conditional promotes it. */
    static boolean mayBePromoted(Call call, Builder make) {
        EObject user = Nodes.withParentheses(call.origin().node()).eContainer();
        return make.types().isBox(call.type()) && (user instanceof Conditional || user instanceof Coalescing
                || NameUses.maySkip(call.origin().node()));
    }

    static boolean mayPassParts(Call call) {
        return FlatForms.standsInStatement(call) && !hasTry(call);
    }

    private Expression rewrite(Call call) {
        Expression value = asHolder(call);
        return SpanClass.of(call.type()).isEmpty() || SpanClass.heldBy(value.type()).isEmpty() ? value
                : flattener.names.at(call).helper(value, ".get", List.of(), call.type());
    }

    /** The call itself: if a twin returns its span in a holder, that is its value. */
    Expression asHolder(Call call) {
        ExecutableElement method = call.method().orElse(null);
        if (method != null && Interception.isPossible(method)) {
            return new RetainedArguments(flattener).rewrite(call);
        }
        boolean takesSpan = method != null
                && method.getParameters().stream().anyMatch(parameter -> SpanClass.isConfined(parameter.asType())
                        || SpanClass.isVariant(parameter.asType()));
        boolean returnsSpan = method != null && TwinRules.resultOf(method).isPresent();
        if (!takesSpan && !returnsSpan || !mayPassParts(call)) {
            return call.map(flattener::rewrite);
        }
        boolean gains = returnsSpan || call.values().stream()
                .anyMatch(argument -> flattener.forms.isFlat(argument) || reusable(argument, call).isPresent());
        Optional<Code> twin = gains ? new TwinCalls(flattener, call).head() : Optional.empty();
        Expression receiver = flattener.value(call.receiver());
        List<List<Expression>> values = new ArrayList<>();
        for (Expression argument : call.values()) {
            Optional<FlatShape> shape = twin.flatMap(any -> FlatShape.of(call.parameterType(values.size())));
            values.add(shape.map(own -> parts(argument, own, call)).orElseGet(() -> List.of(object(argument, call))));
        }
        Arguments arguments = call.arguments().expand(values);
        if (twin.isEmpty()) {
            return (Call) call.with(List.of(receiver, arguments, call.body()));
        }
        Optional<Expression> holder = Optional.of(call).filter(any -> returnsSpan).map(flattener.results::holderFor);
        return new Call(receiver, twin.get(), holder.map(arguments::and).orElse(arguments), Expression.NONE,
                Optional.empty(), holder.map(Expression::type).orElse(call.type()), call.origin().withoutLayout());
    }

    private List<Expression> parts(Expression argument, FlatShape shape, Call call) {
        Builder make = flattener.names.at(argument);
        return reusable(argument, call).map(pack -> List.<Expression>of(
                make.helper(filled(pack), ".base", List.of(), shape.partTypes(types).get(0)), make.constant(0),
                make.constant(pack.elements().size()))).orElseGet(() -> flattener.splitter.split(argument, shape));
    }

    private Expression object(Expression argument, Call call) {
        Builder make = flattener.names.at(argument);
        return reusable(argument, call).map(pack -> {
            Expression span = make.helper(filled(pack), "." + flattener.names.typeArguments(pack.typeArguments(),
                    make.origin().node()) + "span", List.of(), pack.call().type());
            // The storage's span is writable, which another overload might prefer.
            return pack.span().isWritable() ? span : make.cast(pack.call().type(), span);
        }).or(() -> formattable(argument.bare(), call)).orElseGet(() -> flattener.value(argument));
    }

    /** {@code ValueFormattableString.create(format, pack)} becomes {@code reuse(format, storage)}. */
    private Optional<Expression> formattable(Expression argument, Call call) {
        if (!(argument instanceof Call create && create.owner().equals(SpanClass.FORMATTABLE)
                && create.name().equals("create") && create.values().size() == 2
                && create.values().get(0) instanceof Constant format)) {
            return Optional.empty();
        }
        return PackedArguments.at(create.values().get(1), types).filter(pack -> mayReuse(pack, call))
                .map(pack -> flattener.splitter.helper(SpanClass.FORMATTABLE, "reuse", create.type(),
                        List.of(format, filled(pack)), create));
    }

    private Optional<PackedArguments> reusable(Expression argument, Call call) {
        return PackedArguments.at(argument, types)
                .filter(pack -> mayReuse(pack, call) && flattener.constants.fieldFor(pack.call()).isEmpty());
    }

    private boolean mayReuse(PackedArguments pack, Call call) {
        Builder make = flattener.names.at(call);
        return pack.elements().size() <= MAX_REUSED_ELEMENTS && !SpanClass.isConfined(call.type())
                && call.method().stream().flatMap(method -> method.getParameters().stream())
                        .noneMatch(parameter -> holdsSpan(parameter.asType()))
                && make.canWrite(pack.call().type()) && !mayBePromoted(call, make)
                && (!pack.span().isGeneric() || make.canWrite(types.mirrors().erasure(pack.elementType())));
    }

    private static boolean holdsSpan(TypeMirror parameter) {
        return SpanClass.heldBy(parameter).isPresent() || parameter.getKind() == TypeKind.DECLARED
                && ((DeclaredType) parameter).getTypeArguments().stream().anyMatch(SpanClass::isConfined);
    }

    /** Borrows storage and stores the arguments in it. */
    private Expression filled(PackedArguments pack) {
        Builder make = flattener.names.at(pack.call());
        Expression chain = flattener.storage.take(pack, toRelease::add);
        String put = "." + flattener.names.typeArguments(pack.typeArguments(), make.origin().node()) + "put";
        for (int index = 0; index < pack.elements().size(); index++) {
            Expression element = pack.elements().get(index);
            List<Expression> values = new ArrayList<>(List.of(make.constant(index)));
            values.addAll(pack.span().element() == ElementKind.VARIANT ? variant(element)
                    : List.of(flattener.value(element)));
            chain = make.helper(chain, put, values, chain.type());
        }
        return chain;
    }

    /** An object is passed whole, since a temporary for splitting it would keep it alive after the call. */
    private List<Expression> variant(Expression element) {
        Expression value = element.bare() instanceof Call conversion && FlatForms.isFactory(conversion, "of")
                && flattener.splitter.mayBeVariant(conversion) ? conversion.values().get(0) : element;
        return flattener.forms.isFlat(value) ? flattener.splitter.split(value, FlatShape.VARIANT)
                : List.of(flattener.value(value));
    }
}
