package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code list.get(list.size() - 1)} to {@code list[^1]}, and {@code text.substring(1, n)} to {@code text[1..n]}. */
record ToIndex(Semantics semantics) {
    private static final String FROM_END = "Index from the end with ^";

    Optional<Assist> ofArray(IndexAccess access) {
        boolean isArray = semantics.typeOf(access.getReceiver()).filter(type -> type.getKind() == TypeKind.ARRAY)
                .isPresent();
        return !isArray || access.getIndexes().size() != 1 ? Optional.empty()
                : fromEnd(access.getIndexes().get(0), access.getReceiver(), "length")
                        .map(index -> indexed(access, access.getReceiver(), index, FROM_END));
    }

    Optional<Assist> ofCall(MethodCall call) {
        XExpression receiver = call.getReceiver();
        List<XExpression> arguments = call.getArguments().getValues();
        if (receiver == null || call.isNullSafe() || arguments.isEmpty() || mustBeACall(call)
                || !Set.of("get", "charAt", "substring").contains(call.getName())
                || semantics.tree().text(receiver).equals("super") || semantics.typeOf(receiver).isEmpty()) {
            return Optional.empty();
        }
        TypeMirror type = semantics.typeOf(receiver).orElseThrow();
        if (call.getName().equals("substring")) {
            return JavaTypes.is(type, "java.lang.String") ? slice(call, arguments) : Optional.empty();
        }
        boolean isText = semantics.types().asSuper(type, "java.lang.CharSequence").isPresent();
        boolean fits = call.getName().equals("charAt") ? isText
                : !isText && semantics.types().asSuper(type, "java.util.List").isPresent();
        return !fits || arguments.size() != 1 || takesIndex(type, call) ? Optional.empty()
                : fromEnd(arguments.get(0), receiver, isText ? "length" : "size")
                        .map(index -> indexed(call, receiver, index, FROM_END));
    }

    /** An index is no statement. */
    private boolean mustBeACall(MethodCall call) {
        return call.eContainer() instanceof ExpressionStatement statement && !ControlFlow.isYieldingArm(statement)
                || SideEffects.isResultUnused(call, semantics);
    }

    private boolean takesIndex(TypeMirror type, MethodCall at) {
        return semantics.members().methods(type, "get", at).stream().flatMap(method -> method.parameters().stream())
                .anyMatch(parameter -> JavaTypes.is(parameter, RuntimeTypes.INDEX));
    }

    private Optional<Assist> slice(MethodCall call, List<XExpression> arguments) {
        XExpression receiver = call.getReceiver();
        XExpression first = arguments.get(0);
        Optional<String> startFromEnd = fromEnd(first, receiver, "length");
        Optional<String> start = startFromEnd.or(() -> asWritten(first)).map(text -> text.equals("0") ? "" : text);
        // The first argument could put another string into the variable whose length the second reads.
        boolean isSameText = startFromEnd.isPresent() || SideEffects.isStable(first, call, semantics)
                || SideEffects.isStable(receiver, call, semantics);
        Optional<String> end = arguments.size() == 1 ? Optional.of("")
                : endOf(arguments.get(1), receiver).filter(any -> isSameText).or(() -> asWritten(arguments.get(1)));
        return start.flatMap(from -> end.map(to -> indexed(call, receiver, from + ".." + to, "Slice with a range")));
    }

    private Optional<String> endOf(XExpression bound, XExpression receiver) {
        return isLength(bound, receiver, "length") ? Optional.of("") : fromEnd(bound, receiver, "length");
    }

    private Optional<String> asWritten(XExpression bound) {
        if (semantics.typeOf(bound).filter(type -> type.getKind() == TypeKind.INT).isEmpty()
                || semantics.constantOf(bound).filter(value -> (Integer) value < 0).isPresent()) {
            return Optional.empty();
        }
        boolean isAdditive = bound instanceof BinaryOperation operation && "+-*/%".contains(operation.getOperator());
        String text = semantics.tree().text(bound);
        return Optional.of(isAdditive || Precedence.isPrimary(bound) ? text : "(" + text + ")");
    }

    /** Only for a positive constant: any other distance could have an effect, or be refused where it was not. */
    private Optional<String> fromEnd(XExpression index, XExpression receiver, String length) {
        if (!(Nodes.withoutParentheses(index) instanceof BinaryOperation difference)
                || !difference.getOperator().equals("-") || !isLength(difference.getLeft(), receiver, length)) {
            return Optional.empty();
        }
        String distance = semantics.tree().text(difference.getRight());
        return semantics.constantOf(difference.getRight()).filter(value -> value instanceof Integer count && count > 0)
                .map(value -> Precedence.isPrimary(difference.getRight()) ? "^" + distance : "^(" + distance + ")");
    }

    private boolean isLength(XExpression expression, XExpression receiver, String length) {
        boolean reads = expression instanceof MethodCall call && call.getName().equals(length) && !call.isNullSafe()
                && call.getArguments().getValues().isEmpty()
                || expression instanceof FieldAccess field && field.getName().equals(length) && !field.isNullSafe()
                && semantics.typeOf(receiver).filter(type -> type.getKind() == TypeKind.ARRAY).isPresent();
        XExpression owner = Nodes.receiverOf(expression);
        return reads && owner != null && isVariable(receiver)
                && semantics.tree().text(owner).equals(semantics.tree().text(receiver));
    }

    /** Whether reading it once is as good as reading it twice. */
    private boolean isVariable(XExpression expression) {
        return (expression instanceof SimpleName || expression instanceof FieldAccess field && !field.isNullSafe()
                && isVariable(field.getReceiver()))
                && semantics.elementOf(expression).filter(element -> element instanceof VariableElement
                        && !element.getModifiers().contains(Modifier.VOLATILE)).isPresent();
    }

    private Assist indexed(XExpression whole, XExpression receiver, String index, String title) {
        return Assist.replacing(Nodes.region(whole), semantics.tree().text(receiver) + "[" + index + "]", title);
    }
}
