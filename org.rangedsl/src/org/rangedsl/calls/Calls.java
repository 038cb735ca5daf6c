package org.rangedsl.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.OutArgument;
import org.rangedsl.syntax.Flow;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Method;
import org.rangedsl.typing.Semantics;

/** The arguments of a call that may need a conversion, {@code params} or {@code out}. Any other call is javac's. */
public final class Calls implements Construct<ArgumentList> {
    /** Empty for a call that is plain Java whatever its arguments turn out to be. */
    private static final Binder<ArgumentList, Optional<Overloads.Best>> BINDER = Calls::bind;

    /** Marks an argument that the sketch types apart from its call. */
    private record Detached(XExpression argument) {
    }

    /** The method of a call that RangeDSL resolves itself. For any other, ask {@link Semantics#elementOf}. */
    public static Optional<ResolvedCall> resolve(ArgumentList arguments, Semantics semantics) {
        return semantics.bound(BINDER, arguments).flatMap(Overloads.Best::only);
    }

    /** Whether a call that RangeDSL resolves itself has methods to choose from, but not one that is best. */
    public static boolean hasNoMatch(ArgumentList arguments, Semantics semantics) {
        return semantics.bound(BINDER, arguments).filter(best -> best.only().isEmpty()).isPresent();
    }

    @Override
    public Class<ArgumentList> subject() {
        return ArgumentList.class;
    }

    @Override
    public Optional<TypeMirror> expectedType(ArgumentList arguments, XExpression argument, Semantics semantics) {
        return resolve(arguments, semantics).map(call -> call.targets().get(arguments.getValues().indexOf(argument)));
    }

    @Override
    public Optional<Code> sketch(ArgumentList arguments, JavaWriter out) {
        Optional<Overloads.Best> best = out.semantics().bound(BINDER, arguments);
        if (best.isEmpty() || !best.get().calls().isEmpty()) {
            return lower(arguments, out);
        }
        // In a call that it cannot resolve, javac may leave a generic argument without a type.
        return Optional.of(out.copy(arguments, part -> {
            Detached key = new Detached((XExpression) part);
            boolean detach = mayBeInferred(key.argument())
                    && (out.semantics().isMarked(key) || !Fit.isTyped(key.argument(), out.semantics()));
            return detach ? StandIns.any(StandIns.standalone(out.code(part))).marked(key) : out.code(part);
        }));
    }

    @Override
    public void check(ArgumentList arguments, Semantics semantics) {
        semantics.bound(BINDER, arguments).filter(best -> best.calls().size() > 1 && !best.javaDecides())
                .ifPresent(best -> semantics.error(arguments, DiagnosticCode.JAVA, best.calls().stream()
                        .map(call -> semantics.describe(call.method()))
                        .collect(Collectors.joining(" or ", "this call is ambiguous: it could mean ", ""))));
    }

    @Override
    public Optional<Code> lower(ArgumentList arguments, JavaWriter out) {
        return resolve(arguments, out.semantics()).filter(call -> call.expansion().isPresent())
                .map(call -> Packing.arguments(call, arguments.getValues(), arguments, out).parenthesized());
    }

    /** Whether an argument's type may depend on its parameter, and yet it has one without it. */
    private static boolean mayBeInferred(XExpression argument) {
        List<XExpression> branches = argument instanceof Coalescing choice
                ? List.of(choice.getLeft(), choice.getRight()) : Flow.alternativesOf(argument);
        return argument instanceof MethodCall || argument instanceof ObjectCreation
                || branches.stream().anyMatch(Calls::mayBeInferred)
                && branches.stream().noneMatch(Conversions::isFunction);
    }

    private static Optional<Overloads.Best> bind(ArgumentList arguments, Semantics semantics) {
        if (semantics.sketch().isEmpty()) {
            return Optional.empty();
        }
        List<Method> candidates = Candidates.of(arguments.eContainer(), semantics);
        if (candidates.isEmpty() || candidates.stream().noneMatch(method -> isSpecial(method, semantics))
                && arguments.getValues().stream().noneMatch(argument -> isSpecial(argument, semantics))) {
            return Optional.empty();
        }
        return Optional.of(Overloads.areTyped(arguments.getValues(), semantics)
                ? new Overloads(arguments.getValues(), arguments.eContainer(), semantics).choose(candidates)
                : new Overloads.Best(List.of(), true));
    }

    private static boolean isSpecial(Method method, Semantics semantics) {
        List<TypeMirror> targets = new ArrayList<>(method.parameters());
        if (method.element().isVarArgs() && targets.get(targets.size() - 1).getKind() == TypeKind.ARRAY) {
            targets.add(((ArrayType) targets.get(targets.size() - 1)).getComponentType());
        }
        return ParamsKind.isMarked(method) || targets.stream().anyMatch(Conversions.of(semantics)::concerns);
    }

    /** A lambda has no type if what it returns has yet to be converted. */
    private static boolean isSpecial(XExpression argument, Semantics semantics) {
        return argument instanceof OutArgument
                || argument instanceof Lambda && semantics.typeOf(argument).isEmpty()
                || semantics.typeOf(argument).filter(Conversions.of(semantics)::concernsArgument).isPresent()
                || Conversions.parts(argument, semantics).stream().anyMatch(part -> isSpecial(part, semantics));
    }
}
