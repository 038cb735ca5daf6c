package org.rangedsl.javac;

import com.sun.source.tree.Tree;
import javax.lang.model.type.TypeKind;

/** Java's operators on constants. Each gives null where the operation is no constant. */
final class ConstantOperators {
    private ConstantOperators() {
    }

    static Object apply(Tree.Kind operator, Object operand) {
        if (operand instanceof Boolean truth) {
            return operator == Tree.Kind.LOGICAL_COMPLEMENT ? !truth : null;
        }
        return switch (operator) {
            case UNARY_PLUS -> ConstantEvaluator.cast(operand, promoted(operand, 0));
            case UNARY_MINUS -> apply(Tree.Kind.MULTIPLY, operand, -1);
            case BITWISE_COMPLEMENT -> apply(Tree.Kind.XOR, operand, -1);
            default -> null;
        };
    }

    static Object apply(Tree.Kind operator, Object left, Object right) {
        if (left instanceof String || right instanceof String) {
            return operator == Tree.Kind.PLUS ? left.toString() + right : equality(operator, left, right);
        }
        if (left instanceof Boolean || right instanceof Boolean) {
            return left instanceof Boolean first && right instanceof Boolean second ? logic(operator, first, second)
                    : null;
        }
        boolean shift = operator == Tree.Kind.LEFT_SHIFT || operator == Tree.Kind.RIGHT_SHIFT
                || operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT;
        TypeKind kind = promoted(left, shift ? 0 : right);
        Number first = (Number) ConstantEvaluator.cast(left, kind);
        Number second = (Number) ConstantEvaluator.cast(right, kind);
        // A float result is exact when it is computed as a double and then rounded.
        Object result = kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE
                ? real(operator, first.doubleValue(), second.doubleValue())
                : integral(operator, first.longValue(), second.longValue(), kind);
        return result instanceof Number ? ConstantEvaluator.cast(result, kind) : result;
    }

    private static TypeKind promoted(Object left, Object right) {
        if (left instanceof Double || right instanceof Double) {
            return TypeKind.DOUBLE;
        }
        if (left instanceof Float || right instanceof Float) {
            return TypeKind.FLOAT;
        }
        return left instanceof Long || right instanceof Long ? TypeKind.LONG : TypeKind.INT;
    }

    private static Object equality(Tree.Kind operator, Object left, Object right) {
        boolean compares = operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO;
        return compares ? left.equals(right) == (operator == Tree.Kind.EQUAL_TO) : null;
    }

    private static Object logic(Tree.Kind operator, boolean left, boolean right) {
        return switch (operator) {
            case AND, CONDITIONAL_AND -> left && right;
            case OR, CONDITIONAL_OR -> left || right;
            case XOR -> left != right;
            default -> equality(operator, left, right);
        };
    }

    private static Object real(Tree.Kind operator, double left, double right) {
        return switch (operator) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            case LESS_THAN -> left < right;
            case LESS_THAN_EQUAL -> left <= right;
            case GREATER_THAN -> left > right;
            case GREATER_THAN_EQUAL -> left >= right;
            case EQUAL_TO -> left == right;
            case NOT_EQUAL_TO -> left != right;
            default -> null;
        };
    }

    private static Object integral(Tree.Kind operator, long left, long right, TypeKind kind) {
        long distance = right & (kind == TypeKind.LONG ? Long.SIZE : Integer.SIZE) - 1;
        return switch (operator) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> right == 0 ? null : left / right;
            case REMAINDER -> right == 0 ? null : left % right;
            case AND -> left & right;
            case OR -> left | right;
            case XOR -> left ^ right;
            case LEFT_SHIFT -> left << distance;
            case RIGHT_SHIFT -> left >> distance;
            case UNSIGNED_RIGHT_SHIFT ->
                (kind == TypeKind.LONG ? left : Integer.toUnsignedLong((int) left)) >>> distance;
            default -> real(operator, Long.compare(left, right), 0);
        };
    }
}
