package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Takes assignments out of the expression of a statement.
 *
 * <pre>
 * use(slice(start, count = end - start), count);
 * count = end - start; use(slice(start, count), count);
 * </pre>
 */
record AssignmentHoisting(GeneratedTree file, Locals locals) {
    /** Takes a statement of a block. Empty if it stays. */
    List<CodeEdit> of(TreePath statement) {
        return expressionOf(statement.getLeaf()).filter(any -> file.mentions(any, " = ")).map(expression -> {
            List<CodeEdit> parts = file.mentions(expression, ".first(") ? asParts(statement, expression) : List.of();
            EarlyAssignments early = new EarlyAssignments(expression, statement.getLeaf(), file, locals);
            if (!parts.isEmpty() || early.statements().isEmpty()) {
                return parts;
            }
            String newline = file.separator(statement.getLeaf());
            return List.of(new CodeEdit(new Region(file.start(statement.getLeaf()), file.end(expression)),
                    Code.concat(Code.join(newline, early.statements()), newline,
                            new Code.Copy(new Region(file.start(statement.getLeaf()), file.start(expression))),
                            early.rest())));
        }).orElse(List.of());
    }

    /** The one that a statement evaluates first, and once. */
    private Optional<ExpressionTree> expressionOf(Tree statement) {
        return Optional.ofNullable(statement instanceof ExpressionStatementTree plain ? plain.getExpression()
                : statement instanceof VariableTree local && !usesItself(local) ? local.getInitializer()
                : statement instanceof ReturnTree exit ? exit.getExpression()
                : statement instanceof YieldTree exit ? exit.getValue()
                : statement instanceof ThrowTree exit ? exit.getExpression()
                : statement instanceof IfTree branch ? branch.getCondition()
                : statement instanceof EnhancedForLoopTree loop ? loop.getExpression()
                : statement instanceof SwitchTree choice ? choice.getExpression() : null);
    }

    private boolean usesItself(VariableTree local) {
        return locals.mentionsOf(local.getName().toString(), file.region(local)).size() > 1;
    }

    /** {@code base = first(value, offset = a, length = b);} is three statements, and a choice of such an {@code if}. */
    private List<CodeEdit> asParts(TreePath statement, ExpressionTree expression) {
        Tree tree = statement.getLeaf();
        Optional<Local> target = tree instanceof VariableTree ? locals.of(tree).filter(Local::isMovable)
                : expression instanceof AssignmentTree assignment && tree instanceof ExpressionStatementTree
                        ? locals.of(assignment.getVariable()) : Optional.empty();
        ExpressionTree value = tree instanceof VariableTree || target.isEmpty() ? expression
                : ((AssignmentTree) expression).getExpression();
        String newline = file.separator(tree);
        return target.filter(any -> !GeneratedTree.isInTry(statement)).flatMap(local -> assign(local, value, newline))
                .map(code -> List.of(new CodeEdit(file.region(tree), tree instanceof VariableTree declared
                        ? Code.concat(file.copy(declared.getType()), " " + declared.getName() + ";" + newline, code)
                        : code))).orElse(List.of());
    }

    private Optional<Code> assign(Local target, ExpressionTree value, String newline) {
        ExpressionTree bare = GeneratedTree.withoutParentheses(value);
        if (bare instanceof ConditionalExpressionTree choice) {
            return assign(target, choice.getTrueExpression(), newline).flatMap(then ->
                    assign(target, choice.getFalseExpression(), newline).map(otherwise -> Code.concat("if (",
                            file.copy(GeneratedTree.withoutParentheses(choice.getCondition())), ") {" + newline, then,
                            newline + "} else {" + newline, otherwise, newline + "}")));
        }
        if (!(bare instanceof MethodInvocationTree call
                && file.callsHelper(call, "Windows.first", "Variants.first"))) {
            return Optional.empty();
        }
        List<? extends ExpressionTree> others = call.getArguments().subList(1, call.getArguments().size());
        if (!others.stream().allMatch(other -> EarlyAssignments.isWrittenAssignment(other, file, locals)
                && !target.isUsedIn(file.region(other)))) {
            return Optional.empty();
        }
        return Optional.of(Code.join(newline, Stream.concat(
                Stream.of(Code.format("%s = %s;", target.name(), file.copy(call.getArguments().get(0)))),
                others.stream().map(other -> Code.format("%s;", file.copy(other)))).toList()));
    }
}
