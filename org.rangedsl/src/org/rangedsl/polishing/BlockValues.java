package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Name;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Turns a {@code switch (0)} whose value is assigned or returned into plain statements.
 *
 * <pre>
 * String kind = switch (0) { default -&gt; { if (n &lt; 0) { yield "low"; } yield "high"; } };
 * String kind; if (n &lt; 0) { kind = "low"; } else { kind = "high"; }
 * </pre>
 */
final class BlockValues {
    private final GeneratedTree file;
    private final Locals locals;
    private final TreePath statement;
    private final List<TreePath> yields = new ArrayList<>();
    private boolean hasJumpOut;
    private boolean yieldsRepeatedly;

    /** Takes a statement of a block, or a lambda. */
    BlockValues(TreePath statement, GeneratedTree file, Locals locals) {
        this.statement = statement;
        this.file = file;
        this.locals = locals;
    }

    /** Empty if the statement stays. */
    List<CodeEdit> edits() {
        Tree tree = statement.getLeaf();
        if (!file.mentions(tree, "switch (0)")) {
            return List.of();
        } else if (tree instanceof ReturnTree exit) {
            return blockOf(exit.getExpression()).map(block -> unwrap(block, Code.EMPTY, "return", List.of()))
                    .orElse(List.of());
        } else if (tree instanceof LambdaExpressionTree lambda) {
            return ofLambda(lambda);
        } else if (tree instanceof VariableTree variable && locals.of(tree).flatMap(Local::type).isPresent()) {
            Local local = locals.of(tree).orElseThrow();
            return assign(local, variable.getInitializer(), Code.concat(new Code.Copy(new Region(file.start(tree),
                    local.nameOffset() + local.name().length())), ";" + file.newline(tree)));
        } else if (tree instanceof ExpressionStatementTree plain
                && plain.getExpression() instanceof AssignmentTree assignment) {
            return locals.of(assignment.getVariable())
                    .map(local -> assign(local, assignment.getExpression(), Code.EMPTY)).orElse(List.of());
        }
        return List.of();
    }

    /** Where the parameters have types, or there is none, the form of the body helps to choose an overload. */
    private List<CodeEdit> ofLambda(LambdaExpressionTree lambda) {
        Tree type = lambda.getParameters().isEmpty() ? lambda : lambda.getParameters().get(0).getType();
        if (type != null && file.end(type) >= 0 || !(lambda.getBody() instanceof ExpressionTree value)) {
            return List.of();
        }
        Code head = new Code.Copy(new Region(file.start(lambda), file.start(value)));
        return blockOf(value).filter(any -> !yields.isEmpty()).map(block -> unwrap(block, head, "return", List.of()))
                .orElse(List.of());
    }

    /** Empty also if Java must get to see a jump that it forbids in an expression. */
    private Optional<BlockTree> blockOf(ExpressionTree value) {
        if (!(value instanceof SwitchExpressionTree choice && file.text().startsWith("switch (0)", file.start(choice))
                && file.isWritten(file.start(choice))
                && choice.getCases().get(0).getBody() instanceof BlockTree block)) {
            return Optional.empty();
        }
        String around = file.source(statement.getLeaf()).replace(file.source(block), "");
        findJumps(block);
        return hasJumpOut || around.contains("/") || !endsEveryPath(block) ? Optional.empty() : Optional.of(block);
    }

    private void findJumps(BlockTree block) {
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if (tree instanceof YieldTree || tree instanceof BreakTree || tree instanceof ContinueTree
                        || tree instanceof ReturnTree) {
                    note(new TreePath(getCurrentPath(), tree), block);
                }
                return tree instanceof ExpressionTree || tree instanceof ClassTree ? null : super.scan(tree, nothing);
            }
        }.scan(new TreePath(statement, block), null);
    }

    private void note(TreePath jump, BlockTree block) {
        List<Tree> around = Stream.iterate(jump, path -> path.getLeaf() != block, TreePath::getParentPath)
                .map(TreePath::getLeaf).toList();
        boolean isInLoop = around.stream().anyMatch(GeneratedTree::isLoop);
        if (jump.getLeaf() instanceof YieldTree) {
            yields.add(jump);
            yieldsRepeatedly |= isInLoop || around.stream().anyMatch(TryTree.class::isInstance);
            return;
        }
        Name label = jump.getLeaf() instanceof BreakTree exit ? exit.getLabel()
                : jump.getLeaf() instanceof ContinueTree next ? next.getLabel() : null;
        hasJumpOut |= jump.getLeaf() instanceof ReturnTree || (label == null ? !isInLoop : around.stream()
                .noneMatch(tree -> tree instanceof LabeledStatementTree named && named.getLabel().equals(label)));
    }

    private static boolean endsEveryPath(StatementTree tree) {
        if (tree instanceof BlockTree block) {
            return !block.getStatements().isEmpty()
                    && endsEveryPath(block.getStatements().get(block.getStatements().size() - 1));
        }
        return tree instanceof IfTree branch ? branch.getElseStatement() != null
                && endsEveryPath(branch.getThenStatement()) && endsEveryPath(branch.getElseStatement())
                : tree instanceof YieldTree || tree instanceof ThrowTree;
    }

    /** In a loop or a {@code try}, Java would no longer see that the variable is assigned once. */
    private List<CodeEdit> assign(Local local, ExpressionTree value, Code declaration) {
        BlockTree block = blockOf(value).filter(any -> !yieldsRepeatedly && !yields.isEmpty()).orElse(null);
        if (block == null || statement.getLeaf() instanceof VariableTree && local.isUsedIn(file.region(block))) {
            return List.of();
        }
        List<CodeEdit> structure = new ArrayList<>();
        if (chainWithElse(block, structure)) {
            return unwrap(block, declaration, local.name() + " =", structure);
        }
        String label = file.freshLabel(
                "find" + Character.toUpperCase(local.name().charAt(0)) + local.name().substring(1), statement);
        structure.clear();
        for (TreePath exit : yields) {
            boolean isListed = exit.getParentPath().getLeaf() instanceof BlockTree;
            if (exit.getParentPath().getLeaf() != block) {
                structure.add(file.insertion(file.start(exit.getLeaf()), isListed ? "" : "{ ", exit.getLeaf()));
                structure.add(file.insertion(file.end(exit.getLeaf()), (isListed ? file.separator(exit.getLeaf()) : " ")
                        + "break " + label + ";" + (isListed ? "" : " }"), exit.getLeaf()));
            }
        }
        return unwrap(block, Code.concat(declaration, label + ": "), local.name() + " =", structure);
    }

    /** Puts what follows an {@code if} that yields into its {@code else}. False if that is not enough. */
    private boolean chainWithElse(StatementTree tree, List<CodeEdit> edits) {
        if (tree instanceof IfTree branch) {
            return chainWithElse(branch.getThenStatement(), edits) && chainWithElse(branch.getElseStatement(), edits);
        }
        if (!(tree instanceof BlockTree block)) {
            return true;
        }
        List<? extends StatementTree> all = block.getStatements();
        StatementTree last = all.get(all.size() - 1);
        String closers = "";
        for (int at = 0; at < all.size() - 1; at++) {
            if (!hasYield(all.get(at))) {
                continue;
            }
            if (!(all.get(at) instanceof IfTree branch && branch.getElseStatement() == null
                    && branch.getThenStatement() instanceof BlockTree then && endsEveryPath(then)
                    && chainWithElse(then, edits))) {
                return false;
            }
            StatementTree next = all.get(at + 1);
            if (next instanceof IfTree && (next == last || hasYield(next)) && file.between(branch, next).isBlank()) {
                edits.add(new CodeEdit(new Region(file.end(branch), file.start(next)), Code.text(" else ")));
            } else {
                edits.add(file.insertion(file.end(branch), " else {", branch));
                closers += file.newline(branch) + "}";
            }
        }
        boolean isChained = chainWithElse(last, edits);
        edits.add(file.insertion(file.endWithComment(last), closers, last));
        return isChained;
    }

    private boolean hasYield(StatementTree tree) {
        return yields.stream().anyMatch(exit -> file.region(tree).contains(file.start(exit.getLeaf())));
    }

    private List<CodeEdit> unwrap(BlockTree block, Code head, String keyword, List<CodeEdit> structure) {
        List<CodeEdit> edits = new ArrayList<>(structure);
        for (TreePath exit : yields) {
            int start = file.start(exit.getLeaf());
            edits.add(new CodeEdit(new Region(start, start + "yield".length()), Code.text(keyword)));
        }
        return List.of(new CodeEdit(file.region(statement.getLeaf()),
                Code.of(head, CodeEdit.applyAll(file.region(block), edits))));
    }
}
