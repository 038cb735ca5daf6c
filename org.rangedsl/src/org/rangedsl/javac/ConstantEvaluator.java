package org.rangedsl.javac;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Evaluates Java's constant expressions, whose values javac's public API does not give. */
public final class ConstantEvaluator {
    private final Trees trees;

    public ConstantEvaluator(Trees trees) {
        this.trees = trees;
    }

    /** The value as a {@code String} or as the box of the expression's type. */
    public Optional<Object> valueOf(TreePath expression) {
        return Optional.ofNullable(evaluate(expression));
    }

    /** Converts a constant as a cast would; null if it cannot be cast. */
    public static Object cast(Object value, TypeKind kind) {
        if (!(value instanceof Number || value instanceof Character)) {
            return kind == (value instanceof Boolean ? TypeKind.BOOLEAN : TypeKind.DECLARED) ? value : null;
        }
        Number number = value instanceof Character character ? Integer.valueOf(character) : (Number) value;
        return switch (kind) {
            case BYTE -> (Object) (byte) number.intValue();
            case SHORT -> (Object) (short) number.intValue();
            case CHAR -> (Object) (char) number.intValue();
            case INT -> (Object) number.intValue();
            case LONG -> (Object) number.longValue();
            case FLOAT -> (Object) number.floatValue();
            case DOUBLE -> (Object) number.doubleValue();
            default -> null;
        };
    }

    private Object evaluate(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            return literal.getValue();
        }
        if (tree instanceof ParenthesizedTree parenthesized) {
            return evaluate(new TreePath(path, parenthesized.getExpression()));
        }
        if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree select
                && trees.getElement(new TreePath(path, select.getExpression())) instanceof TypeElement) {
            return trees.getElement(path) instanceof VariableElement variable ? variable.getConstantValue() : null;
        }
        if (tree instanceof TypeCastTree cast) {
            TypeMirror type = trees.getTypeMirror(new TreePath(path, cast.getType()));
            boolean constantType = type != null
                    && (type.getKind().isPrimitive() || "java.lang.String".equals(type.toString()));
            Object value = constantType ? evaluate(new TreePath(path, cast.getExpression())) : null;
            return value == null ? null : cast(value, type.getKind());
        }
        if (tree instanceof UnaryTree unary) {
            Object operand = evaluate(new TreePath(path, unary.getExpression()));
            return operand == null ? null : ConstantOperators.apply(tree.getKind(), operand);
        }
        if (tree instanceof BinaryTree binary) {
            Object right = evaluate(new TreePath(path, binary.getRightOperand()));
            Object left = right == null ? null : evaluate(new TreePath(path, binary.getLeftOperand()));
            return left == null ? null : ConstantOperators.apply(tree.getKind(), left, right);
        }
        return tree instanceof ConditionalExpressionTree conditional ? choose(path, conditional) : null;
    }

    private Object choose(TreePath path, ConditionalExpressionTree conditional) {
        Object then = evaluate(new TreePath(path, conditional.getTrueExpression()));
        Object otherwise = evaluate(new TreePath(path, conditional.getFalseExpression()));
        if (then == null || otherwise == null
                || !(evaluate(new TreePath(path, conditional.getCondition())) instanceof Boolean condition)) {
            return null;
        }
        if (then.getClass() == otherwise.getClass()) {
            return condition ? then : otherwise;
        }
        TypeMirror type = trees.getTypeMirror(path);
        return type != null && type.getKind().isPrimitive() ? cast(condition ? then : otherwise, type.getKind()) : null;
    }
}
