package org.rangedsl.polishing;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Finds the assignments that the compiler has written inside an expression and that may as well run before it:
 * nothing that is evaluated earlier can fail, has an effect, or sees them.
 */
final class EarlyAssignments {
    private static final Set<Tree.Kind> HARMLESS = Set.of(Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY,
            Tree.Kind.LESS_THAN, Tree.Kind.LESS_THAN_EQUAL, Tree.Kind.GREATER_THAN, Tree.Kind.GREATER_THAN_EQUAL);

    private final GeneratedTree file;
    private final Locals locals;
    private final Region whole;
    private final List<Code> statements = new ArrayList<>();
    private final List<CodeEdit> edits = new ArrayList<>();
    private final Set<Local> assigned = new HashSet<>();
    private final Set<Local> spans = new HashSet<>();

    EarlyAssignments(ExpressionTree expression, GeneratedTree file, Locals locals) {
        this(expression, expression, file, locals);
    }

    /** If the owner is a declaration, all of its value may move, as in {@code int start = offset = find();}. */
    EarlyAssignments(ExpressionTree expression, Tree owner, GeneratedTree file, Locals locals) {
        this.file = file;
        this.locals = locals;
        whole = file.region(expression);
        if (!file.isCopied(expression)) {
            evaluate(expression, !(owner instanceof VariableTree));
        }
    }

    /** In the order in which they ran. */
    List<Code> statements() {
        return statements;
    }

    /** The expression without them. */
    Code rest() {
        return CodeEdit.applyAll(whole, edits);
    }

    /** Whether an expression is an assignment of the compiler's to a local. */
    static boolean isWrittenAssignment(Tree tree, GeneratedTree file, Locals locals) {
        return tree instanceof AssignmentTree assignment && locals.of(assignment.getVariable()).isPresent()
                && file.isWritten(file.text().indexOf('=', file.end(assignment.getVariable())));
    }

    /** Whether the assignments after an expression are early too. */
    private boolean evaluate(ExpressionTree tree, boolean isWhole) {
        if (tree instanceof ParenthesizedTree group) {
            return !isWhole && file.isWritten(file.start(group)) && mayMove(group.getExpression())
                    ? move((AssignmentTree) group.getExpression(), group) : evaluate(group.getExpression(), false);
        } else if (tree instanceof AssignmentTree assignment) {
            if (!isWhole && mayMove(assignment)) {
                return move(assignment, assignment);
            }
            return assignment.getVariable() instanceof IdentifierTree && last(assignment.getExpression());
        } else if (tree instanceof CompoundAssignmentTree compound) {
            return isPrimitive(compound.getVariable()) && evaluateTarget(compound) && last(compound.getExpression());
        } else if (tree instanceof BinaryTree binary) {
            return evaluate(binary);
        } else if (tree instanceof MethodInvocationTree call) {
            return readsSpanPart(call) || evaluate(call);
        }
        Optional<ExpressionTree> first = firstOperand(tree);
        return first.isPresent() ? last(first.get())
                : tree instanceof LiteralTree || locals.of(tree).filter(this::isSettled).isPresent();
    }

    /** Looks into an operand after which something happens. */
    private boolean last(ExpressionTree operand) {
        evaluate(operand, false);
        return false;
    }

    private static Optional<ExpressionTree> firstOperand(ExpressionTree tree) {
        return Optional.ofNullable(tree instanceof ConditionalExpressionTree choice ? choice.getCondition()
                : tree instanceof InstanceOfTree test ? test.getExpression()
                : tree instanceof TypeCastTree cast ? cast.getExpression()
                : tree instanceof MemberSelectTree select ? select.getExpression()
                : tree instanceof ArrayAccessTree element ? element.getExpression()
                : tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT ? ((UnaryTree) tree).getExpression() : null);
    }

    private boolean evaluateTarget(CompoundAssignmentTree compound) {
        return locals.of(compound.getVariable()).filter(local -> writesOf(local) == 1).isPresent();
    }

    private boolean evaluate(BinaryTree binary) {
        boolean mayShortCut =
                binary.getKind() == Tree.Kind.CONDITIONAL_AND || binary.getKind() == Tree.Kind.CONDITIONAL_OR;
        return evaluate(binary.getLeftOperand(), false) && !mayShortCut && isPrimitive(binary.getLeftOperand())
                && evaluate(binary.getRightOperand(), false) && isPrimitive(binary);
    }

    /** A receiver is tested for null, and a class is initialised, only after the arguments. */
    private boolean evaluate(MethodInvocationTree call) {
        if (call.getMethodSelect() instanceof MemberSelectTree select && !isWrittenClass(select.getExpression())
                && !evaluate(select.getExpression(), false)) {
            return false;
        }
        for (ExpressionTree argument : call.getArguments()) {
            if (!evaluate(argument, false) || !isNeverUnboxed(argument)) {
                break;
            }
        }
        return false;
    }

    /** Such as {@code text.offset()}, which cannot fail or change. */
    private boolean readsSpanPart(Tree tree) {
        if (!(tree instanceof MethodInvocationTree call && call.getArguments().isEmpty()
                && call.getMethodSelect() instanceof MemberSelectTree select)) {
            return false;
        }
        Optional<Local> span = locals.of(select.getExpression())
                .filter(local -> local.type().filter(this::isSpan).isPresent() && isSettled(local));
        if (span.isPresent() && file.callsHelper(call, "base", "offset")) {
            spans.add(span.get());
            return true;
        }
        // An index also asks a class of the user's for its length, and that class may hide the runtime's.
        return span.filter(spans::contains).isPresent() && file.callsHelper(call, "length");
    }

    private boolean isSpan(String type) {
        String name = type.replaceFirst("<.*", "");
        return name.endsWith("Span") && file.importsFromRuntime(name);
    }

    private boolean isWrittenClass(ExpressionTree tree) {
        return tree instanceof IdentifierTree name && Character.isUpperCase(name.getName().charAt(0))
                && file.isWritten(file.start(tree)) && locals.of(tree).isEmpty();
    }

    private boolean mayMove(Tree tree) {
        return isWrittenAssignment(tree, file, locals)
                && writesOf(locals.of(((AssignmentTree) tree).getVariable()).orElseThrow()) == 1;
    }

    private boolean move(AssignmentTree assignment, Tree replaced) {
        int before = edits.size();
        evaluate(assignment.getExpression(), false);
        List<CodeEdit> inner = edits.subList(before, edits.size());
        statements.add(Code.format("%s;", CodeEdit.applyAll(file.region(assignment), inner))
                .tracedTo(file.region(assignment)));
        inner.clear();
        edits.add(new CodeEdit(file.region(replaced), file.copy(assignment.getVariable())));
        assigned.add(locals.of(assignment.getVariable()).orElseThrow());
        return true;
    }

    private long writesOf(Local local) {
        return local.writes().stream().filter(write -> whole.contains(file.region(write.getLeaf()))).count();
    }

    /** An assignment that is the whole expression happens last, and so does not count. */
    private boolean isSettled(Local local) {
        return assigned.contains(local) || local.writes().stream().map(write -> file.region(write.getLeaf()))
                .noneMatch(write -> whole.contains(write) && !whole.equals(write));
    }

    private Optional<Tree> declaredType(Tree tree) {
        return tree instanceof ParenthesizedTree group ? declaredType(group.getExpression())
                : locals.of(tree instanceof AssignmentTree assignment ? assignment.getVariable() : tree)
                        .map(local -> local.tree().getType());
    }

    private boolean isPrimitive(Tree tree) {
        if (tree instanceof BinaryTree binary) {
            return HARMLESS.contains(tree.getKind()) && isPrimitive(binary.getLeftOperand())
                    && isPrimitive(binary.getRightOperand());
        }
        return tree instanceof ParenthesizedTree group ? isPrimitive(group.getExpression())
                : tree instanceof LiteralTree literal ? literal.getValue() instanceof Number
                : declaredType(tree).filter(PrimitiveTypeTree.class::isInstance).isPresent();
    }

    private boolean isNeverUnboxed(Tree argument) {
        return argument instanceof LiteralTree || isPrimitive(argument) || readsSpanPart(argument)
                || declaredType(argument).filter(type -> type instanceof ArrayTypeTree
                        || List.of("Object", "String").contains(type.toString())).isPresent();
    }
}
