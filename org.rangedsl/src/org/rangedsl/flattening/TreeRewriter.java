package org.rangedsl.flattening;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.typing.Interception;

/** Walks a tree and collects the edits that flatten it. The scanner's argument is the path of the parent. */
final class TreeRewriter extends TreeScanner<Void, TreePath> {
    private final FlatteningContext context;
    private final LoweredFile unit;
    private final StatementFitter statements;
    private final Map<Tree, Code> given;
    private final List<CodeEdit> edits = new ArrayList<>();

    TreeRewriter(FlatteningContext context) {
        this(context, Map.of());
    }

    private TreeRewriter(FlatteningContext context, Map<Tree, Code> given) {
        this.context = context;
        this.given = given;
        unit = context.unit();
        statements = new StatementFitter(context);
    }

    /** The edits for a whole file. */
    List<CodeEdit> file() {
        TreePath root = new TreePath(unit.tree());
        for (Tree type : unit.tree().getTypeDecls()) {
            if (type instanceof ClassTree topLevel) {
                members(LoweredFile.child(root, topLevel));
                context.constants().finish(LoweredFile.child(root, topLevel)).ifPresent(edits::add);
            }
        }
        edits.addAll(0, context.names().imports());
        return edits;
    }

    private void members(TreePath type) {
        for (TreePath member : LoweredFile.children(type, ((ClassTree) type.getLeaf()).getMembers())) {
            if (member.getLeaf() instanceof ClassTree) {
                members(member);
            } else {
                context.names().enter(member.getLeaf());
                FlatVariables.choose(context, member);
                scan(member.getLeaf(), type);
            }
        }
    }

    /** An expression, flattened. Its value is still an object. */
    Code rewrite(TreePath expression) {
        TreeRewriter nested = new TreeRewriter(context);
        nested.scan(expression.getLeaf(), expression.getParentPath());
        return CodeEdit.applyAll(unit.region(expression.getLeaf()), nested.edits);
    }

    /** An expression with some of the trees in it replaced, some further edits, and the rest flattened. */
    Code inside(TreePath expression, Map<Tree, Code> replaced, List<CodeEdit> further) {
        TreeRewriter nested = new TreeRewriter(context, replaced);
        nested.edits.addAll(further);
        expression.getLeaf().accept(nested, expression);
        return CodeEdit.applyAll(unit.region(expression.getLeaf()), nested.edits);
    }

    @Override
    public Void scan(Tree tree, TreePath parent) {
        if (tree == null) {
            return null;
        }
        TreePath path = LoweredFile.child(parent, tree);
        int firstEdit = edits.size();
        Optional<Code> replacement = Optional.ofNullable(given.get(tree)).or(() -> replacement(path));
        if (replacement.isPresent()) {
            edits.add(new CodeEdit(unit.region(tree), replacement.get()));
        } else {
            tree.accept(this, path);
        }
        surround(path, firstEdit);
        return null;
    }

    @Override
    public Void visitMethod(MethodTree tree, TreePath path) {
        ExecutableElement method = (ExecutableElement) unit.element(path);
        if (tree.getBody() == null || unit.end(tree) < 0) {
            return null;
        }
        Prologues prologues = new Prologues(context);
        List<String> prologue = new ArrayList<>(prologues.nullChecks(path, tree.getParameters(), edits));
        if (context.twins().hasBodyInTwin(method)) {
            edits.add(new TwinWriter(context, path).bridge(prologue));
            return super.visitMethod(tree, path);
        }
        prologue.addAll(prologues.parts(method));
        if (!prologue.isEmpty()) {
            edits.add(prologues.insert(prologue, tree.getBody()));
        }
        super.visitMethod(tree, path);
        if (context.twins().hasTwin(method)) {
            edits.add(new TwinWriter(context, path).forwarder());
        }
        return null;
    }

    @Override
    public Void visitVariable(VariableTree tree, TreePath path) {
        if (!context.forms().isFlattened(unit.element(path))) {
            return super.visitVariable(tree, path);
        }
        List<TreePath> declarators = LoweredFile.children(path.getParentPath(), siblings(path.getParentPath().getLeaf())
                .stream()
                .filter(other -> other instanceof VariableTree variable && variable.getType() == tree.getType())
                .toList());
        if (!declarators.isEmpty() && declarators.get(0).getLeaf() == tree) {
            edits.add(new PartAssignments(context).declare(declarators));
        }
        return null;
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree tree, TreePath path) {
        List<String> prologue = new Prologues(context).nullChecks(path, tree.getParameters(), edits);
        if (tree.getBody() instanceof ExpressionTree body) {
            edits.add(new CodeEdit(unit.region(body), statements.lambdaBody(LoweredFile.child(path, body), prologue)));
            return null;
        }
        if (!prologue.isEmpty()) {
            edits.add(new Prologues(context).insert(prologue, (BlockTree) tree.getBody()));
        }
        return super.visitLambdaExpression(tree, path);
    }

    private static List<? extends Tree> siblings(Tree parent) {
        if (parent instanceof BlockTree block) {
            return block.getStatements();
        } else if (parent instanceof CaseTree arm) {
            return arm.getStatements();
        }
        return parent instanceof ForLoopTree loop ? loop.getInitializer() : List.of();
    }

    /** Puts a statement's temporaries before it, and the storage that a loop has borrowed around it. */
    private void surround(TreePath path, int firstEdit) {
        Tree tree = path.getLeaf();
        List<String> temporaries = TemporaryPlacement.isListed(path) ? context.hosts().declarationsOf(tree) : List.of();
        List<String> resources = context.loans().resourcesOf(tree);
        if (temporaries.isEmpty() && resources.isEmpty()) {
            return;
        }
        String separator = unit.separator(tree);
        StringBuilder before = new StringBuilder();
        temporaries.forEach(declaration -> before.append(declaration).append(separator));
        if (!resources.isEmpty()) {
            before.append("try (").append(String.join("; ", resources)).append(") {").append(separator);
            edits.add(new CodeEdit(Region.at(unit.end(tree)), Code.concat(separator, "}")));
        }
        edits.add(firstEdit, new CodeEdit(Region.at(unit.start(tree)), Code.concat(before)));
    }

    private Optional<Code> replacement(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ExpressionStatementTree) {
            return statements.statement(path);
        }
        return switch (tree.getKind()) {
            case IDENTIFIER, ASSIGNMENT -> context.forms().isFlat(path) ? Optional.of(wrap(path)) : Optional.empty();
            case NOT_EQUAL_TO -> new StaticMemberCalls(context).nullTest(path, (BinaryTree) tree);
            case METHOD_INVOCATION, NEW_CLASS -> TreeCall.at(unit, path).flatMap(this::call);
            default -> Optional.empty();
        };
    }

    private Optional<Code> call(TreeCall call) {
        boolean isViewOfParts = context.forms().formOf(call.path()).filter(
                form -> form instanceof FlatForms.Operation operation
                        && (operation.operator() == FlatForms.Operator.SLICE
                        || operation.operator() == FlatForms.Operator.TRIM)).isPresent()
                && context.forms().isFlat(call.receiver().orElseThrow());
        if (isViewOfParts || context.splitter().viewsSubstring(call)) {
            return Optional.of(wrap(call.path()));
        }
        return PackedArguments.at(unit, call.path()).filter(pack -> StatementFitter.isValue(pack.path())
                && !mayBeIntercepted(pack))
                .flatMap(context.constants()::fieldFor).map(Code::text)
                .or(() -> new StaticMemberCalls(context).rewrite(call))
                .or(() -> CallRewriter.rewrite(context, call).map(statements::value));
    }

    private boolean mayBeIntercepted(PackedArguments pack) {
        return TreeCall.at(unit, pack.path().getParentPath()).filter(call -> Interception.isPossible(call.method()))
                .isPresent();
    }

    private Code wrap(TreePath path) {
        return context.splitter().wrap(path, unit.type(path));
    }
}
