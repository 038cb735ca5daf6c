package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.compiler.Region;

/** A local variable or a parameter, and where its member uses it. */
final class Local {
    private static final Set<Tree.Kind> CHANGES = Set.of(Tree.Kind.PREFIX_INCREMENT, Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT, Tree.Kind.POSTFIX_DECREMENT);

    private static final Set<String> INFERRED = Set.of("var", "val", "lombok.val", "lombok.var");

    private final TreePath path;
    private final String name;
    private final Region scope;
    private final GeneratedTree file;
    private final List<TreePath> uses = new ArrayList<>();
    private final int nameOffset;
    private List<TreePath> writes;

    Local(TreePath path, Region scope, GeneratedTree file) {
        this.path = path;
        name = tree().getName().toString();
        this.scope = scope;
        this.file = file;
        Tree value = tree().getInitializer();
        int end = value == null ? file.end(tree()) : file.start(value);
        nameOffset = file.text().lastIndexOf(name, end - name.length());
    }

    VariableTree tree() {
        return (VariableTree) path.getLeaf();
    }

    TreePath path() {
        return path;
    }

    String name() {
        return name;
    }

    Region scope() {
        return scope;
    }

    /** The identifiers that mean it, in the order of the text. */
    List<TreePath> uses() {
        return uses;
    }

    /** The assignments to it, of any kind. All its uses must have been found. */
    List<TreePath> writes() {
        writes = writes != null ? writes : uses.stream().flatMap(use -> writeAt(use).stream()).toList();
        return writes;
    }

    List<TreePath> reads() {
        return uses.stream().filter(use -> !(use.getParentPath().getLeaf() instanceof AssignmentTree assignment
                && assignment.getVariable() == use.getLeaf())).toList();
    }

    private static Optional<TreePath> writeAt(TreePath use) {
        TreePath target = use;
        while (target.getParentPath().getLeaf() instanceof ParenthesizedTree) {
            target = target.getParentPath();
        }
        Tree user = target.getParentPath().getLeaf();
        boolean isWrite = user instanceof AssignmentTree plain && plain.getVariable() == target.getLeaf()
                || user instanceof CompoundAssignmentTree compound && compound.getVariable() == target.getLeaf()
                || CHANGES.contains(user.getKind());
        return isWrite ? Optional.of(target.getParentPath()) : Optional.empty();
    }

    boolean isUsedIn(Region region) {
        return uses.stream().anyMatch(use -> region.contains(file.start(use.getLeaf())));
    }

    /** The type as it is written; empty for {@code var}, for a lambda's parameter without one, and for varargs. */
    Optional<String> type() {
        Tree type = tree().getType();
        return type == null || file.end(type) < 0 || file.end(type) > nameOffset() ? Optional.empty()
                : Optional.of(file.source(type)).filter(text -> !text.endsWith("...") && !INFERRED.contains(text));
    }

    boolean hasTypeOf(Local other) {
        return type().isPresent() && type().equals(other.type());
    }

    int nameOffset() {
        return nameOffset;
    }

    /** Whether the compiler has chosen its name, which then is unlike any other in its scope. */
    boolean isTemporary() {
        return file.isWritten(nameOffset());
    }

    /** Whether its declaration has no other variable, as {@code int a = 1, b = 2;} does. */
    boolean standsAlone() {
        return file.text().charAt(file.end(tree()) - 1) == ';'
                && path.getParentPath().getLeaf() instanceof BlockTree block && !isSecondIn(block.getStatements());
    }

    private boolean isSecondIn(List<? extends StatementTree> statements) {
        // Searching a long block for each of its variables would take quadratic time.
        if (type().isPresent() && file.text().substring(file.end(tree().getType()), nameOffset).isBlank()) {
            return false;
        }
        int index = statements.indexOf(tree());
        return index > 0 && file.text().charAt(file.end(statements.get(index - 1)) - 1) == ',';
    }

    /** Whether the compiler has written its declaration, as a plain statement of a block. */
    boolean isMovable() {
        return file.isWritten(file.end(tree()) - 1) && type().isPresent()
                && file.start(tree()) == file.start(tree().getType()) && standsAlone();
    }
}
