package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** {@code list.get(list.size() - 1)} to {@code list[^1]}, and the same for {@code set} and {@code remove}. */
record ToIndex(Semantics semantics, Operands operands) {
    ToIndex(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> ofArray(IndexAccess access) {
        return !operands.has(access.getReceiver(), TypeKind.ARRAY) || access.getIndexes().size() != 1
                ? Optional.empty() : fromEnd(access, access.getIndexes().get(0), "length");
    }

    Optional<Assist> ofCall(MethodCall call) {
        XExpression receiver = call.getReceiver();
        List<XExpression> arguments = call.getArguments().getValues();
        if (!Set.of("get", "charAt", "set", "remove").contains(call.getName()) || !operands.hasPlainReceiver(call)
                || arguments.size() != (call.getName().equals("set") ? 2 : 1) || takesIndex(call)) {
            return Optional.empty();
        }
        XExpression index = arguments.get(0);
        if (operands.isA(receiver, "java.lang.CharSequence")) {
            return call.getName().equals("charAt") && !operands.mustBeACall(call) ? fromEnd(call, index, "length")
                    : Optional.empty();
        } else if (!operands.isA(receiver, "java.util.List")) {
            return Optional.empty();
        }
        Distances distances = new Distances(receiver, "size", operands);
        return switch (call.getName()) {
            case "get" -> operands.mustBeACall(call) ? Optional.empty() : fromEnd(call, index, "size")
                    .or(() -> Optional.of(index).filter(any -> operands.isOfJdk(receiver) && distances.isOffset(index))
                            .map(any -> new Splice(call, semantics).keep(receiver).write("[").keep(index).write("]")
                                    .toAssist(Assist.Kind.LIST_INDEX, true)));
            case "remove" -> distances.fromEnd(index).filter(any -> operands.isOfJdk(receiver))
                    .map(position -> new Splice(index, semantics).write(position).toAssist(Assist.Kind.FROM_END, true));
            case "set" -> operands.isStatement(call) && operands.isOfJdk(receiver)
                    ? assignment(call, index, arguments.get(1), distances) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private boolean takesIndex(MethodCall call) {
        return semantics.members().methods(require(semantics.typeOf(call.getReceiver()), "the receiver's type"), "get",
                call).stream().flatMap(method -> method.parameters().stream())
                .anyMatch(parameter -> JavaTypes.is(parameter, RuntimeTypes.INDEX));
    }

    private Optional<Assist> fromEnd(XExpression whole, XExpression index, String length) {
        XExpression receiver = Nodes.receiverOf(whole);
        return new Distances(receiver, length, operands).fromEnd(index).map(position -> new Splice(whole, semantics)
                .keep(receiver).write("[" + position + "]").toAssist(Assist.Kind.FROM_END, true));
    }

    private Optional<Assist> assignment(MethodCall call, XExpression index, XExpression value, Distances distances) {
        Optional<String> position = distances.fromEnd(index);
        if (!distances.isOffset(index)) {
            return Optional.empty();
        }
        Splice splice = new Splice(call, semantics).keep(call.getReceiver()).write("[");
        position.ifPresentOrElse(splice::write, () -> splice.keep(index));
        if (position.isPresent() && value instanceof BinaryOperation change && changesElement(change, call)) {
            splice.write("] " + change.getOperator() + "= ").keep(change.getRight());
        } else {
            splice.write("] = ").keep(value);
        }
        return Optional.of(splice.toAssist(position.isPresent() ? Assist.Kind.FROM_END : Assist.Kind.LIST_INDEX,
                operands.text(call).lines().count() == 1));
    }

    /** Whether a value is made from the very element that it replaces, and needs no conversion to its type. */
    private boolean changesElement(BinaryOperation change, MethodCall set) {
        return Operands.isArithmetic(change) && change.getLeft() instanceof MethodCall get
                && get.getName().equals("get") && operands.isSameVariable(set.getReceiver(), get.getReceiver())
                && operands.text(get.getArguments())
                        .equals("(" + operands.text(set.getArguments().getValues().get(0)) + ")")
                && (operands.isString(get) ? operands.isString(change.getRight())
                        : operands.isA(get, "java.lang.Integer") && operands.has(change.getRight(), TypeKind.INT));
    }
}
