package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** One pass over a member, which brings the code that the compiler has written closer to what a person writes. */
final class Tidying extends TreePathScanner<Void, Void> {
    private final GeneratedTree file;
    private final Tree member;
    private final Locals locals;
    private final MemberEdits edits = new MemberEdits();
    private final List<TreePath> blocks = new ArrayList<>();

    private Tidying(TreePath member, GeneratedTree file) {
        this.file = file;
        this.member = member.getLeaf();
        locals = new Locals(member, file);
    }

    /** Empty once nothing is left to do. */
    static List<CodeEdit> of(TreePath member, GeneratedTree file) {
        Tidying pass = new Tidying(member, file);
        // These come first, since they leave less to split.
        if (file.mentions(member.getLeaf(), ".equals(\"")) {
            new StringTests(file, pass.locals, pass.edits).shortenAllIn(member.getLeaf());
        }
        pass.scan(member, null);
        DeclarationMerging declarations = new DeclarationMerging(file, pass.edits);
        CopyRemoval copies = new CopyRemoval(file, pass.locals, pass.edits);
        SingleUses uses = new SingleUses(file, pass.locals, pass.edits);
        for (Local local : pass.locals.all()) {
            copies.remove(local);
            declarations.merge(local);
            uses.inline(local);
        }
        pass.blocks.forEach(block -> pass.edits.add(new BareBlocks(file).of(block)));
        return pass.edits.all();
    }

    @Override
    public Void scan(Tree tree, Void nothing) {
        if (tree instanceof StatementTree && file.end(tree) >= 0) {
            if (file.isCopied(tree)) {
                return null;
            }
            List<CodeEdit> found = editsOf(new TreePath(getCurrentPath(), tree));
            if (!found.isEmpty() && !EnclosedBindings.areIn(tree, file)) {
                edits.add(found);
            }
        }
        if (tree instanceof LambdaExpressionTree) {
            edits.add(new BlockValues(new TreePath(getCurrentPath(), tree), file, locals).edits());
        } else if (tree instanceof BinaryTree and && and.getKind() == Tree.Kind.CONDITIONAL_AND) {
            edits.add(withoutSpentBinding(and));
        }
        return super.scan(tree, nothing);
    }

    private List<CodeEdit> editsOf(TreePath statement) {
        Tree tree = statement.getLeaf();
        ConditionSplitting conditions = new ConditionSplitting(file, locals);
        List<CodeEdit> found = tree instanceof IfTree ? conditions.ofIf(statement)
                : tree instanceof WhileLoopTree loop ? conditions.ofWhile(loop) : List.of();
        if (!(statement.getParentPath().getLeaf() instanceof BlockTree) || sharesItsType(tree)) {
            return found;
        }
        if (tree instanceof BlockTree) {
            blocks.add(statement);
        }
        found = found.isEmpty() && tree instanceof IfTree branch ? new GuardClauses(file, locals).of(branch) : found;
        found = found.isEmpty() ? new ChoiceStatements(file, locals).of(statement) : found;
        found = found.isEmpty() ? new Releases(file, member).of(statement) : found;
        found = found.isEmpty() ? new BlockValues(statement, file, locals).edits() : found;
        return found.isEmpty() ? new AssignmentHoisting(file, locals).of(statement) : found;
    }

    /** In {@code Patterns.bind(x) && test}, the assignment has become a statement. A written test is no constant. */
    private List<CodeEdit> withoutSpentBinding(BinaryTree and) {
        Region spent = new Region(file.start(and), file.start(and.getRightOperand()));
        return and.getLeftOperand() instanceof MethodInvocationTree call && file.callsHelper(call, "Patterns.bind")
                && call.getArguments().get(0) instanceof IdentifierTree && file.isWritten(spent.end() - 2)
                && !spent.in(file.text()).contains("/") && !EnclosedBindings.areIn(and, file)
                        ? List.of(new CodeEdit(spent, Code.EMPTY)) : List.of();
    }

    private boolean sharesItsType(Tree statement) {
        return statement instanceof VariableTree && locals.of(statement).filter(Local::standsAlone).isEmpty();
    }
}
