package org.rangedsl.ir.print;

import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Node;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.SwitchBlock;

/** Java's levels of precedence, the loosest first. */
enum Level {
    ASSIGNMENT, CONDITIONAL, OR, AND, BIT_OR, BIT_XOR, BIT_AND, EQUALITY, RELATIONAL, SHIFT, ADDITIVE, MULTIPLICATIVE,
    UNARY, PRIMARY;

    /** How tightly an expression binds. A switch counts as loose, since it reads badly beside an operator. */
    static Level of(Expression value) {
        if (value instanceof Binary binary) {
            return of(binary.operator());
        } else if (value instanceof Assign assignment) {
            return assignment.value() == Expression.NONE ? UNARY : ASSIGNMENT;
        } else if (value instanceof Operation operation) {
            return switch (operation.kind()) {
                case CAST -> UNARY;
                case TYPE_TEST -> RELATIONAL;
                case FIELD, ELEMENT -> PRIMARY;
                case SOURCE -> value.isOf(SwitchBlock.class) ? CONDITIONAL
                        : value.isOf(ArrayCreation.class) || value.isOf(MethodReference.class) ? UNARY : PRIMARY;
            };
        }
        return value instanceof Closure ? ASSIGNMENT : value instanceof Choice || value instanceof Yielding
                ? CONDITIONAL : value instanceof Unary ? UNARY : PRIMARY;
    }

    /** How tightly an expression must bind to be one of a node's parts. */
    static Level needed(Node owner, int index, Expression part) {
        if (owner instanceof Binary binary) {
            Level level = of(binary.operator());
            boolean isLogical = level == OR || level == AND;
            // '&&' within '||' gets parentheses, as linters ask.
            return of(part) == level && (index == 0 || isLogical) ? level
                    : isLogical ? EQUALITY : values()[level.ordinal() + 1];
        } else if (owner instanceof Choice) {
            return index == 2 ? CONDITIONAL : OR;
        } else if (owner instanceof Operation operation && index == 0) {
            return switch (operation.kind()) {
                // Java reads '(Integer) -x' as a difference.
                case CAST -> part instanceof Closure ? ASSIGNMENT
                        : part instanceof Unary && !operation.type().getKind().isPrimitive() ? PRIMARY : UNARY;
                case TYPE_TEST -> RELATIONAL;
                case FIELD, ELEMENT -> PRIMARY;
                case SOURCE -> owner.isOf(MethodReference.class) ? PRIMARY : ASSIGNMENT;
            };
        }
        return owner instanceof Unary || owner instanceof Call ? PRIMARY : ASSIGNMENT;
    }

    private static Level of(String operator) {
        return switch (operator) {
            case "||" -> OR;
            case "&&" -> AND;
            case "|" -> BIT_OR;
            case "^" -> BIT_XOR;
            case "&" -> BIT_AND;
            case "==", "!=" -> EQUALITY;
            case "<", "<=", ">", ">=" -> RELATIONAL;
            case "+", "-" -> ADDITIVE;
            case "*", "/", "%" -> MULTIPLICATIVE;
            default -> SHIFT;
        };
    }
}
