package org.rangedsl.flattening;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;

/**
 * Rewrites the use of a span's or a variant's members as calls of their static forms.
 *
 * <pre>
 * s.indexOf('=')
 * CharSpans.indexOf(s$base, s$offset, s$length, '=')
 * </pre>
 */
record StaticMemberCalls(FlatteningContext context) {
    private static final Set<String> WITHOUT_STATIC_FORM = Set.of("base", "offset", "ref", "bits", "equals",
            "retained", "split");
    private static final Set<String> VIEWS = Set.of("slice", "$part", "trim", "trimStart", "trimEnd");
    private static final Set<String> TEXT_BUILDER_METHODS = Set.of("chars", "variant");

    Optional<Code> rewrite(TreeCall call) {
        if (call.isMember()) {
            return hasStaticForm(call) ? Optional.of(staticForm(call)) : Optional.empty();
        }
        if (call.arguments().isEmpty() || !context.forms().isFlat(call.arguments().get(0))) {
            return Optional.empty();
        }
        String owner = SpanClass.className(call.owner());
        if (owner.equals(FlatShape.VARIANTS) && call.name().equals("refOf")) {
            return Optional.of(onParts(new FlatShape.OfVariant(), "first", call.arguments().get(0)));
        }
        boolean hasOverloadOnParts = SpanClass.heldBy(call.owner()).isPresent() && isStatement(call.path())
                || owner.endsWith(".TextBuilder") && owner.startsWith(SpanClass.RUNTIME)
                        && TEXT_BUILDER_METHODS.contains(call.name());
        return hasOverloadOnParts && FlatShape.of(call.parameterType(0)).isPresent()
                ? Optional.of(withFirstArgumentSplit(call))
                : Optional.empty();
    }

    /** Rewrites {@code value != null}, which lowered code uses to put an assignment into a condition. */
    Optional<Code> nullTest(TreePath path, BinaryTree test) {
        TreePath value = LoweredFile.child(path, test.getLeftOperand());
        if (test.getKind() != Tree.Kind.NOT_EQUAL_TO || test.getRightOperand().getKind() != Tree.Kind.NULL_LITERAL
                || !context.forms().isFlat(value)) {
            return Optional.empty();
        }
        return Optional.of(onParts(FlatShape.of(context.unit().type(value)).orElseThrow(), "exists", value));
    }

    private Code onParts(FlatShape shape, String helper, TreePath value) {
        return Code.call(context.names().qualifier(shape.helperName()) + "." + helper,
                FlatPart.codes(context.splitter().split(value, shape)));
    }

    private Code withFirstArgumentSplit(TreeCall call) {
        TreePath first = call.arguments().get(0);
        List<FlatPart> parts = context.splitter().split(first, FlatShape.of(call.parameterType(0)).orElseThrow());
        // The name is written anew, since this is another method now.
        int end = context.unit().end(((MethodInvocationTree) call.path().getLeaf()).getMethodSelect());
        return context.rewriter().inside(call.path(), Map.of(first.getLeaf(), Code.join(", ", FlatPart.codes(parts))),
                List.of(new CodeEdit(new Region(end - call.name().length(), end), Code.concat(call.name()))));
    }

    private boolean hasStaticForm(TreeCall call) {
        TreePath receiver = call.receiver().orElseThrow();
        if (WITHOUT_STATIC_FORM.contains(call.name()) || VIEWS.contains(call.name())
                || context.forms().shapeOf(receiver).isEmpty()) {
            return false;
        }
        boolean storesVariant = call.name().equals("set") && SpanClass.isVariant(call.method().getReturnType());
        boolean gains = context.forms().isFlat(receiver) || call.arguments().stream().anyMatch(context.forms()::isFlat);
        return gains && TemporaryPlacement.exists(call.path()) && (!storesVariant || isStatement(call.path()));
    }

    private Code staticForm(TreeCall call) {
        TreePath receiver = call.receiver().orElseThrow();
        FlatShape shape = context.forms().shapeOf(receiver).orElseThrow();
        List<FlatPart> parts = context.splitter().split(receiver, shape);
        Tree user = LoweredFile.user(call.path());
        boolean mayBeStatement = user instanceof ExpressionStatementTree || user instanceof LambdaExpressionTree;
        if (call.name().equals("length") && parts.stream().allMatch(FlatPart::isName) && !mayBeStatement) {
            return parts.get(2).code();
        }
        List<Code> arguments = new ArrayList<>(FlatPart.codes(parts));
        for (int index = 0; index < call.arguments().size(); index++) {
            TreePath argument = call.arguments().get(index);
            Optional<FlatShape> expected = partsExpected(call.parameterType(index));
            if (expected.isPresent()) {
                arguments.addAll(FlatPart.codes(context.splitter().split(argument, expected.get())));
            } else {
                arguments.add(context.rewriter().rewrite(argument));
            }
        }
        String statics = context.names().qualifier(shape.staticsName()) + ".";
        if (!usesElementType(call)) {
            return Code.call(statics + call.name(), arguments);
        }
        TypeMirror element = ((DeclaredType) context.unit().type(receiver)).getTypeArguments().get(0);
        String type = context.names().type(element, call.path());
        Code typed = Code.call(statics + "<" + type + ">" + call.name(), arguments);
        // A conditional unboxes and promotes the result of `span.get(i)`, but not that of a generic method.
        boolean isBox = context.unit().javaTypes().isBox(context.unit().type(call.path()));
        return user instanceof ConditionalExpressionTree && isBox && element.getKind() == TypeKind.DECLARED
                ? Code.concat(type, ".class.cast(", typed, ")")
                : typed;
    }

    /** Unlike a flattened variable, a member's parameter may be a span of a wildcard. */
    private static Optional<FlatShape> partsExpected(TypeMirror parameter) {
        return SpanClass.of(parameter).<FlatShape>map(FlatShape.OfSpan::new).or(() -> FlatShape.of(parameter));
    }

    private static boolean usesElementType(TreeCall call) {
        if (SpanClass.of(call.owner()).filter(span -> span.element() == ElementKind.REFERENCE).isEmpty()) {
            return false;
        }
        return switch (call.name()) {
            case "get", "set" -> true;
            case "toArray" -> call.arguments().isEmpty();
            case "sort" -> !call.arguments().isEmpty();
            default -> call.arguments().size() == 1 && call.parameterType(0).getKind() == TypeKind.TYPEVAR;
        };
    }

    private static boolean isStatement(TreePath path) {
        return path.getParentPath().getLeaf() instanceof ExpressionStatementTree;
    }
}
