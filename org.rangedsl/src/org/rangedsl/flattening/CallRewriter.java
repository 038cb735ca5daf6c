package org.rangedsl.flattening;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.typing.Interception;

/**
 * Rewrites one call of a user's method. If nobody can intercept it, it passes parts to the twin, and puts expanded
 * arguments in reused storage.
 */
final class CallRewriter {
    /** Longer argument lists are rare, and a chain of calls for one would nest deeply. */
    private static final int MAX_REUSED_ELEMENTS = 64;

    private final FlatteningContext context;
    private final LoweredFile unit;
    private final TreeCall call;
    private final Map<Tree, Code> replaced = new IdentityHashMap<>();
    private final List<String> toRelease = new ArrayList<>();

    /** A rewritten call, and the storage to release after it. */
    record Result(Code code, List<String> toRelease) {
    }

    private CallRewriter(FlatteningContext context, TreeCall call) {
        this.context = context;
        this.call = call;
        unit = context.unit();
    }

    static Optional<Result> rewrite(FlatteningContext context, TreeCall call) {
        if (Interception.isPossible(call.method())) {
            return Optional.of(new RetainedArguments(context).arguments(call)).filter(retained -> !retained.isEmpty())
                    .map(retained -> new Result(context.rewriter().inside(call.path(), retained, List.of()),
                            List.of()));
        }
        boolean relevant = call.method().getParameters().stream().anyMatch(
                parameter -> SpanClass.isConfined(parameter.asType()) || SpanClass.isVariant(parameter.asType()));
        return relevant && TemporaryPlacement.exists(call.path()) ? new CallRewriter(context, call).rewrite()
                : Optional.empty();
    }

    private Optional<Result> rewrite() {
        boolean gains = call.arguments().stream().anyMatch(argument -> context.forms().isFlat(argument)
                || reusable(argument).isPresent());
        Optional<CodeEdit> redirection = gains ? new TwinCalls(context).redirect(call) : Optional.empty();
        for (int index = 0; index < call.arguments().size(); index++) {
            TreePath argument = call.arguments().get(index);
            Optional<FlatShape> shape = redirection.isPresent() ? FlatShape.of(call.parameterType(index))
                    : Optional.empty();
            Optional<Code> code = shape.isPresent() ? Optional.of(parts(argument, shape.get())) : object(argument);
            code.ifPresent(found -> replaced.put(argument.getLeaf(), found));
        }
        return replaced.isEmpty()
                ? Optional.empty()
                : Optional.of(new Result(
                        context.rewriter().inside(call.path(), replaced, redirection.stream().toList()), toRelease));
    }

    private Code parts(TreePath argument, FlatShape shape) {
        return reusable(argument).map(pack -> Code.concat(filled(pack), ".base(), 0, ", pack.elements().size()))
                .orElseGet(() -> Code.join(", ", FlatPart.codes(context.splitter().split(argument, shape))));
    }

    private Optional<Code> object(TreePath argument) {
        // The storage's span is writable, which another overload might prefer.
        return reusable(argument).map(pack -> Code.concat(
                pack.span().isWritable() ? "" : "(" + context.names().type(pack.type(), argument) + ") ", filled(pack),
                ".", context.names().typeArguments(pack.type().getTypeArguments(), argument), "span()"))
                .or(() -> TreeCall.at(unit, LoweredFile.bare(argument)).flatMap(this::formattable));
    }

    /** {@code ValueFormattableString.create(format, pack)} becomes {@code reuse(format, storage)}. */
    private Optional<Code> formattable(TreeCall create) {
        if (!SpanClass.className(create.owner()).equals(SpanClass.FORMATTABLE) || !create.name().equals("create")
                || create.receiver().isPresent() || create.arguments().size() != 2
                || create.arguments().get(0).getLeaf().getKind() != Tree.Kind.STRING_LITERAL) {
            return Optional.empty();
        }
        return PackedArguments.at(unit, create.arguments().get(1)).filter(this::mayReuse)
                .map(pack -> Code.concat(context.names().qualifier(SpanClass.FORMATTABLE), ".reuse(",
                        context.rewriter().rewrite(create.arguments().get(0)), ", ", filled(pack), ")"));
    }

    private Optional<PackedArguments> reusable(TreePath argument) {
        return PackedArguments.at(unit, LoweredFile.bare(argument))
                .filter(pack -> mayReuse(pack) && context.constants().fieldFor(pack).isEmpty());
    }

    private boolean mayReuse(PackedArguments pack) {
        TypeMirror result = unit.type(call.path());
        return pack.elements().size() <= MAX_REUSED_ELEMENTS
                && !SpanClass.isConfined(result)
                && call.method().getParameters().stream().noneMatch(parameter -> holdsSpan(parameter.asType()))
                && context.names().canWrite(pack.type(), pack.path())
                && (!pack.span().isGeneric() || context.names().canWrite(erasedElement(pack), pack.path()))
                // Passing a box through a generic method would change how a conditional promotes it.
                && !(LoweredFile.user(call.path()) instanceof ConditionalExpressionTree
                        && unit.javaTypes().isBox(result));
    }

    private static boolean holdsSpan(TypeMirror parameter) {
        return SpanClass.heldBy(parameter).isPresent() || parameter.getKind() == TypeKind.DECLARED
                && ((DeclaredType) parameter).getTypeArguments().stream().anyMatch(SpanClass::isConfined);
    }

    private TypeMirror erasedElement(PackedArguments pack) {
        return unit.types().erasure(pack.elementType());
    }

    /** Borrows storage and stores the arguments in it. */
    private Code filled(PackedArguments pack) {
        ParamsStorage.Loan loan = context.loans().take(pack, pack.span().isGeneric() ? erasedElement(pack) : null);
        loan.toRelease().ifPresent(toRelease::add);
        String put = "." + context.names().typeArguments(pack.type().getTypeArguments(), pack.path()) + "put(";
        List<Code> chain = new ArrayList<>(List.of(Code.concat(loan.storage())));
        for (TreePath element : pack.elements()) {
            Code value = pack.span().element() == ElementKind.VARIANT
                    ? variant(element)
                    : context.rewriter().rewrite(element);
            chain.add(Code.concat(put, chain.size() - 1, ", ", value, ")"));
        }
        return Code.concat(chain.toArray());
    }

    /** An object is passed whole, since a temporary for splitting it would keep it alive after the call. */
    private Code variant(TreePath element) {
        TreePath value = TreeCall.at(unit, LoweredFile.bare(element))
                .filter(conversion -> conversion.isFactory("of") && context.splitter().mayBeVariant(conversion))
                .map(conversion -> conversion.arguments().get(0)).orElse(element);
        return context.forms().isFlat(value)
                ? Code.join(", ", FlatPart.codes(context.splitter().split(value, new FlatShape.OfVariant())))
                : context.rewriter().rewrite(value);
    }
}
