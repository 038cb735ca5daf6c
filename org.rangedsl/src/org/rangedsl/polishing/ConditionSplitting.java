package org.rangedsl.polishing;

import com.google.common.collect.Iterables;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.Region;

/**
 * Turns the assignments in the condition of an {@code if} or a {@code while} into statements.
 *
 * <pre>
 * if (shape instanceof Circle circle &amp;&amp; Patterns.bind(r = circle.radius()) &amp;&amp; r &gt; 1) { ... }
 * if (shape instanceof Circle circle) { r = circle.radius(); if (r &gt; 1) { ... } }
 * </pre>
 */
record ConditionSplitting(GeneratedTree file, Locals locals) {
    /** Deeper nesting reads worse than a long condition. */
    private static final int MOST_STEPS = 4;

    /** Empty if the statement stays. */
    List<CodeEdit> ofIf(TreePath path) {
        IfTree branch = (IfTree) path.getLeaf();
        ExpressionTree condition = ((ParenthesizedTree) branch.getCondition()).getExpression();
        boolean isListed = path.getParentPath().getLeaf() instanceof BlockTree;
        if (condition instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
                && not.getExpression() instanceof ParenthesizedTree group) {
            return negated(branch, not, group.getExpression(), isListed);
        }
        if (!file.mentions(condition, " = ") || hasCommentAround(condition)) {
            return List.of();
        }
        Conjunction chain = new Conjunction(GeneratedTree.withoutParentheses(condition), file, locals);
        List<Conjunction.Step> bound = chain.stepsAtBindings();
        boolean isElse = path.getParentPath().getLeaf() instanceof IfTree outer && outer.getElseStatement() == branch;
        if (branch.getElseStatement() != null && (isListed || isElse) && isUsable(bound, true)
                && bound.stream().skip(1).anyMatch(step -> !step.tests().isEmpty())) {
            List<CodeEdit> edits = withoutElse(path, condition, bound);
            if (!edits.isEmpty()) {
                return edits;
            }
        }
        return Stream.of(chain.steps(), bound, chain.testsAndBindings()).skip(branch.getElseStatement() == null ? 0 : 2)
                .filter(steps -> isUsable(steps, isListed)).findFirst().map(steps -> nested(branch, condition, steps))
                .orElse(List.of());
    }

    private static boolean isUsable(List<Conjunction.Step> steps, boolean isListed) {
        boolean startsEarly = !steps.get(0).assignments().isEmpty();
        return (startsEarly ? isListed : steps.size() > 1) && steps.size() <= MOST_STEPS
                && !steps.get(0).tests().isEmpty();
    }

    /** Empty if the loop stays. */
    List<CodeEdit> ofWhile(WhileLoopTree loop) {
        ExpressionTree condition = ((ParenthesizedTree) loop.getCondition()).getExpression();
        Conjunction chain = new Conjunction(condition, file, locals);
        List<Conjunction.Step> early = chain.stepsAtBindings();
        // With a break, the variable of a negated instanceof would have another scope.
        boolean mayBreak = isUsable(early, false) && !file.mentions(condition, "!(") && !hasOwnInstanceOf(condition);
        List<Conjunction.Step> steps = mayBreak ? early : chain.testsAndBindings();
        if (steps.size() < 2 || !chain.hasWrittenTest()) {
            return List.of();
        }
        String newline = file.newline(loop);
        String inner = newline + Rendering.indentationUnit(file.file().source().lines());
        List<Code> statements = new ArrayList<>();
        for (Conjunction.Step step : steps.subList(1, steps.size())) {
            statements.addAll(step.assignments());
            if (!step.tests().isEmpty()) {
                statements.add(Code.concat("if (!(", step.condition(), ")) {" + inner + "break;" + inner + "}")
                        .tracedTo(file.region(condition)));
            }
        }
        return Stream.concat(Stream.of(new CodeEdit(file.region(condition), steps.get(0).condition())),
                atStartOf(loop.getStatement(), statements, newline).stream()).toList();
    }

    /** Several tests can fail, so the {@code else} follows them all, and the first branch jumps past it. */
    private List<CodeEdit> withoutElse(TreePath path, ExpressionTree condition, List<Conjunction.Step> steps) {
        IfTree branch = (IfTree) path.getLeaf();
        StatementTree otherwise = branch.getElseStatement();
        // The variable of the user's own instanceof could outlive the statement.
        if (!(branch.getThenStatement() instanceof BlockTree then) || !jumps(then) && !completes(then)
                || !file.between(then, otherwise).strip().equals("else") || hasOwnInstanceOf(condition)) {
            return List.of();
        }
        String newline = file.newline(branch);
        boolean isListed = path.getParentPath().getLeaf() instanceof BlockTree;
        boolean hasLabel = isListed && endsLabelledBlock(path);
        String label = hasLabel ? ((LabeledStatementTree) path.getParentPath().getParentPath().getLeaf()).getLabel()
                .toString() : file.freshLabel("branches", path);
        List<CodeEdit> edits = nested(branch, condition, steps);
        if (!jumps(then)) {
            Tree last = then.getStatements().get(then.getStatements().size() - 1);
            boolean hasOwnLine = file.startsLine(file.start(last));
            edits.add(file.insertion(hasOwnLine ? file.endWithComment(last) : file.end(last),
                    file.separator(last) + "break " + label + ";", last));
        }
        // Braces that the compiler has written can go later.
        String brace = otherwise instanceof BlockTree ? "{" : "";
        edits.add(new CodeEdit(new Region(file.end(then), file.start(otherwise) + brace.length()),
                Code.text(newline + brace)));
        Code whole = CodeEdit.applyAll(file.region(branch), edits);
        Code block = hasLabel ? whole
                : Code.concat((jumps(then) ? "{" : label + ": {") + newline, whole, newline + "}");
        return List.of(new CodeEdit(file.region(branch),
                isListed || jumps(then) ? block : Code.concat("{" + newline, block, newline + "}")));
    }

    private boolean hasOwnInstanceOf(ExpressionTree condition) {
        return Pattern.compile("instanceof").matcher(file.source(condition)).results()
                .anyMatch(word -> !file.isWritten(file.start(condition) + word.start()));
    }

    private boolean endsLabelledBlock(TreePath statement) {
        List<? extends StatementTree> all = ((BlockTree) statement.getParentPath().getLeaf()).getStatements();
        return all.get(all.size() - 1) == statement.getLeaf()
                && statement.getParentPath().getParentPath().getLeaf() instanceof LabeledStatementTree named
                && file.isWritten(file.start(named));
    }

    /** False also where that cannot be seen at once. */
    private static boolean completes(BlockTree block) {
        Tree last = Iterables.getLast(block.getStatements(), null);
        return last instanceof ExpressionStatementTree || last instanceof EnhancedForLoopTree
                || last instanceof IfTree branch && branch.getElseStatement() == null;
    }

    private boolean hasCommentAround(ExpressionTree condition) {
        Region inner = file.region(GeneratedTree.withoutParentheses(condition));
        return (file.text().substring(file.start(condition), inner.start())
                + file.text().substring(inner.end(), file.end(condition))).contains("/");
    }

    private List<CodeEdit> nested(IfTree branch, ExpressionTree condition, List<Conjunction.Step> steps) {
        String newline = file.newline(branch);
        List<CodeEdit> edits = new ArrayList<>();
        List<Code> head = new ArrayList<>();
        String closers = "";
        for (Conjunction.Step step : steps) {
            if (step.tests().isEmpty()) {
                edits.addAll(atStartOf(branch.getThenStatement(), step.assignments(), newline));
            } else if (head.isEmpty()) {
                step.assignments().forEach(assignment -> head.add(Code.concat(assignment, newline)));
                head.add(new Code.Copy(new Region(file.start(branch), file.start(condition))));
                head.add(step.condition());
            } else {
                head.add(Code.concat(") {" + newline, Code.join(newline, step.assignments()), newline + "if (",
                        step.condition()));
                closers += newline + "}";
            }
        }
        edits.add(new CodeEdit(new Region(file.start(branch), file.end(condition)), new Code.Sequence(head)));
        if (!closers.isEmpty()) {
            edits.add(file.insertion(file.end(branch.getThenStatement()), closers, branch));
        }
        return edits;
    }

    private List<CodeEdit> atStartOf(StatementTree body, List<Code> statements, String newline) {
        if (body instanceof BlockTree block && !block.getStatements().isEmpty()) {
            Tree first = block.getStatements().get(0);
            String separator = file.separator(first);
            int start = file.startWithComments(first, file.start(block) + 1);
            return List.of(new CodeEdit(Region.at(start), Code.concat(Code.join(separator, statements), separator)));
        }
        return List.of(new CodeEdit(Region.at(file.start(body)),
                Code.concat("{" + newline, Code.join(newline, statements), newline)),
                file.insertion(file.end(body), newline + "}", body));
    }

    /** After {@code if (!(test && bind(x = value))) return;}, the assignment can follow. */
    private List<CodeEdit> negated(IfTree branch, UnaryTree not, ExpressionTree tested, boolean isListed) {
        List<Conjunction.Step> steps = new Conjunction(tested, file, locals).testsAndBindings();
        if (steps.size() < 2 || !isListed || branch.getElseStatement() != null || !jumps(branch.getThenStatement())) {
            return new Negations(file).of(not, tested);
        }
        String newline = file.newline(branch);
        return List.of(new CodeEdit(file.region(tested), steps.get(0).condition()),
                new CodeEdit(Region.at(file.endWithComment(branch)),
                        Code.concat(newline, Code.join(newline, steps.get(1).assignments()))));
    }

    static boolean jumps(StatementTree statement) {
        return statement instanceof BlockTree block ? !block.getStatements().isEmpty()
                && jumps(block.getStatements().get(block.getStatements().size() - 1))
                : statement instanceof ReturnTree || statement instanceof ThrowTree || statement instanceof YieldTree
                        || statement instanceof BreakTree || statement instanceof ContinueTree;
    }
}
