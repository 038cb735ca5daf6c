package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code list.get(list.size() - 1)} to {@code list[^1]}, and {@code text.substring(1, n)} to {@code text[1..n]}. */
record ToIndex(Semantics semantics, Operands operands) {

    ToIndex(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> ofArray(IndexAccess access) {
        return !operands.has(access.getReceiver(), TypeKind.ARRAY) || access.getIndexes().size() != 1
                ? Optional.empty() : element(access, access.getIndexes().get(0), "length");
    }

    Optional<Assist> ofCall(MethodCall call) {
        XExpression receiver = call.getReceiver();
        List<XExpression> arguments = call.getArguments().getValues();
        if (!Set.of("get", "charAt", "substring").contains(call.getName()) || receiver == null || call.isNullSafe()
                || arguments.isEmpty() || operands.mustBeACall(call) || operands.text(receiver).equals("super")
                || semantics.typeOf(receiver).isEmpty()) {
            return Optional.empty();
        }
        TypeMirror type = require(semantics.typeOf(receiver), "the receiver's type");
        if (call.getName().equals("substring")) {
            return operands.isString(receiver) ? slice(call, arguments) : Optional.empty();
        }
        boolean isText = semantics.types().asSuper(type, "java.lang.CharSequence").isPresent();
        boolean fits = call.getName().equals("charAt") ? isText
                : !isText && semantics.types().asSuper(type, "java.util.List").isPresent();
        return !fits || arguments.size() != 1 || takesIndex(type, call) ? Optional.empty()
                : element(call, arguments.get(0), isText ? "length" : "size");
    }

    private boolean takesIndex(TypeMirror type, MethodCall at) {
        return semantics.members().methods(type, "get", at).stream().flatMap(method -> method.parameters().stream())
                .anyMatch(parameter -> JavaTypes.is(parameter, RuntimeTypes.INDEX));
    }

    private Optional<Assist> element(XExpression whole, XExpression index, String length) {
        XExpression receiver = Nodes.receiverOf(whole);
        return fromEnd(index, receiver, length).map(position -> new Splice(whole, semantics).keep(receiver)
                .write("[" + position + "]").toAssist(Assist.Kind.FROM_END, true));
    }

    private Optional<Assist> slice(MethodCall call, List<XExpression> bounds) {
        if (!bounds.stream().allMatch(this::mayBeABound) || isReversed(bounds, call.getReceiver())) {
            return Optional.empty();
        }
        XExpression receiver = call.getReceiver();
        XExpression first = bounds.get(0);
        Optional<String> start = operands.text(first).equals("0") ? Optional.of("")
                : fromEnd(first, receiver, "length");
        // The first argument could put another string into the variable whose length the second reads.
        boolean isSameText = start.isPresent() || SideEffects.isStable(first, call, semantics)
                || SideEffects.isStable(receiver, call, semantics);
        XExpression last = bounds.get(bounds.size() - 1);
        Optional<String> end = bounds.size() == 1 ? Optional.of("") : endOf(last, receiver).filter(any -> isSameText);
        Splice splice = new Splice(call, semantics).keep(receiver).write("[");
        start.ifPresentOrElse(splice::write, () -> splice.keepOperand(first));
        splice.write("..");
        end.ifPresentOrElse(splice::write, () -> splice.keepOperand(last));
        boolean isWhole = start.equals(Optional.of("")) && end.equals(start);
        return Optional.of(splice.write("]")
                .toAssist(Assist.Kind.SLICE, !isWhole && bounds.stream().allMatch(Operands::isTermOrSum)));
    }

    private Optional<String> endOf(XExpression bound, XExpression receiver) {
        return isLength(bound, receiver, "length") ? Optional.of("") : fromEnd(bound, receiver, "length");
    }

    private boolean mayBeABound(XExpression bound) {
        return operands.has(bound, TypeKind.INT) && constant(bound).orElse(0) >= 0;
    }

    /** The compiler would warn of such a slice. */
    private boolean isReversed(List<XExpression> bounds, XExpression receiver) {
        XExpression first = bounds.get(0);
        XExpression last = bounds.get(bounds.size() - 1);
        return constant(first).orElse(0) > constant(last).orElse(Integer.MAX_VALUE)
                || distance(first, receiver, "length").flatMap(this::constant).orElse(Integer.MAX_VALUE)
                        < distance(last, receiver, "length").flatMap(this::constant).orElse(0);
    }

    private Optional<String> fromEnd(XExpression index, XExpression receiver, String length) {
        return distance(index, receiver, length).map(distance -> Precedence.isPrimary(distance)
                ? "^" + operands.text(distance) : "^(" + operands.text(distance) + ")");
    }

    /** Only a positive constant: any other distance could have an effect, or be refused where it was not. */
    private Optional<XExpression> distance(XExpression index, XExpression receiver, String length) {
        return Nodes.withoutParentheses(index) instanceof BinaryOperation difference
                && difference.getOperator().equals("-") && isLength(difference.getLeft(), receiver, length)
                && constant(difference.getRight()).orElse(0) > 0
                ? Optional.of(difference.getRight()) : Optional.empty();
    }

    private Optional<Integer> constant(XExpression expression) {
        return semantics.constantOf(expression).filter(Integer.class::isInstance).map(Integer.class::cast);
    }

    private boolean isLength(XExpression expression, XExpression receiver, String length) {
        boolean reads = expression instanceof MethodCall call && call.getName().equals(length) && !call.isNullSafe()
                && call.getArguments().getValues().isEmpty()
                || expression instanceof FieldAccess field && field.getName().equals(length) && !field.isNullSafe()
                        && operands.has(receiver, TypeKind.ARRAY);
        return reads && operands.isSameVariable(receiver, Nodes.receiverOf(expression));
    }
}
