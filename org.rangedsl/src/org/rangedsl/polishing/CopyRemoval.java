package org.rangedsl.polishing;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** Removes the variables that only pass a value on to another of the same type. */
record CopyRemoval(GeneratedTree file, Locals locals, MemberEdits edits) {
    private static final Pattern SPAN_PART = Pattern.compile(".*\\$(base|offset|length)\\d*");
    private static final Pattern JUMP = Pattern.compile("\\b(break|continue|yield)\\b");

    void remove(Local local) {
        if (local.isTemporary() && local.path().getParentPath().getLeaf() instanceof ForLoopTree loop) {
            removeFromHeader(local, loop);
        }
        if (!local.isMovable() || !local.isTemporary()) {
            return;
        }
        if (local.writes().isEmpty()) {
            locals.of(local.tree().getInitializer()).filter(local::hasTypeOf)
                    .filter(original -> !isBetterNamed(local, original))
                    .ifPresent(original -> useInstead(original, local));
        }
        takeTheNameOfItsCopies(local);
        assignDirectly(local);
    }

    /** Whether the original is about to take the name of a span's part. */
    private boolean isBetterNamed(Local copy, Local original) {
        return SPAN_PART.matcher(copy.name()).matches() && original.isTemporary() && original.isMovable()
                && !SPAN_PART.matcher(original.name()).matches() && endsAt(copy, original);
    }

    /** In {@code for (int i = 0, end = count; i < end; i++)}, a count that never changes serves as the end. */
    private void removeFromHeader(Local copy, ForLoopTree loop) {
        int index = loop.getInitializer().indexOf(copy.tree());
        Local original = locals.of(copy.tree().getInitializer()).filter(copy::hasTypeOf).orElse(null);
        if (index < 1 || index != loop.getInitializer().size() - 1 || original == null || !copy.writes().isEmpty()
                || !original.writes().isEmpty() || original.tree().getModifiers().getFlags().contains(Modifier.FINAL)
                || !(loop.getInitializer().get(index - 1) instanceof VariableTree before)
                || before.getInitializer() == null) {
            return;
        }
        Region declarator = new Region(file.end(before.getInitializer()), file.end(copy.tree().getInitializer()));
        edits.add(Stream.concat(Stream.of(new CodeEdit(declarator, Code.EMPTY)),
                copy.uses().stream().map(use -> rename(use, original.name()))).toList(), List.of(copy),
                List.of(original));
    }

    /** {@code int length = line$length;} goes, if the original keeps its value for as long as the copy is used. */
    private void useInstead(Local original, Local copy) {
        boolean mayBeConstant = original.tree().getInitializer() != null
                && original.tree().getModifiers().getFlags().contains(Modifier.FINAL);
        int lastUse = copy.uses().stream().mapToInt(use -> lastChanceOf(use, copy)).max().orElse(0);
        boolean changes = original.writes().stream().mapToInt(write -> file.end(write.getLeaf()))
                .anyMatch(end -> end > file.end(copy.tree()) && end < lastUse || lastUse == Integer.MAX_VALUE);
        if (mayBeConstant || changes || copy.uses().isEmpty()) {
            return;
        }
        List<CodeEdit> change = new ArrayList<>(List.of(file.removal(copy.tree())));
        for (TreePath use : copy.uses()) {
            TreePath statement = use.getParentPath().getParentPath();
            boolean copiesBack = targetOf(use).filter(original::equals).isPresent()
                    && statement.getParentPath().getLeaf() instanceof BlockTree;
            change.add(copiesBack ? file.removal(statement.getLeaf()) : rename(use, original.name()));
        }
        edits.add(change, List.of(copy), List.of(original));
    }

    /** The place up to which a use may still happen: a loop repeats it, and a lambda may run at any time. */
    private int lastChanceOf(TreePath use, Local local) {
        int end = file.end(use.getLeaf());
        for (TreePath path = use; path.getLeaf() != local.path().getParentPath().getLeaf();
                path = path.getParentPath()) {
            if (path.getLeaf() instanceof LambdaExpressionTree || path.getLeaf() instanceof CaseTree arm
                    && file.start(use.getLeaf()) < firstStatementOf(arm)) {
                return Integer.MAX_VALUE;
            }
            end = GeneratedTree.isLoop(path.getLeaf()) ? file.end(path.getLeaf()) + 1 : end;
        }
        return end;
    }

    /** Like a lambda, a guard can only use variables that never change. */
    private int firstStatementOf(CaseTree arm) {
        return arm.getBody() != null ? file.start(arm.getBody())
                : arm.getStatements().isEmpty() ? file.end(arm) : file.start(arm.getStatements().get(0));
    }

    /** {@code int value = read(); ... int width = value;} becomes {@code int width = read();}. */
    private void takeTheNameOfItsCopies(Local temporary) {
        List<Local> copies = temporary.uses().stream().map(use -> use.getParentPath().getLeaf())
                .filter(VariableTree.class::isInstance).flatMap(declaration -> locals.of(declaration).stream())
                .filter(copy -> copy.isMovable() && (!copy.isTemporary() || SPAN_PART.matcher(copy.name()).matches())
                        && copy.hasTypeOf(temporary)).toList();
        boolean neverChange = temporary.writes().isEmpty() && copies.stream().allMatch(copy -> copy.writes().isEmpty());
        // The part of a span that is used for more than its copies keeps that span's name.
        boolean isNamedWell = SPAN_PART.matcher(temporary.name()).matches() && temporary.reads().size() > copies.size();
        if (copies.isEmpty() || isNamedWell || !neverChange && !endsAt(copies.get(0), temporary)) {
            return;
        }
        Local first = copies.get(0);
        String name = first.name();
        boolean isFree = locals.mentionsOf(name, temporary.scope()).stream()
                .allMatch(mention -> locals.of(mention).filter(copies::contains).isPresent());
        if (!isFree || !copies.stream().allMatch(copy -> copy.name().equals(name))) {
            return;
        }
        List<CodeEdit> change = new ArrayList<>();
        copies.forEach(copy -> change.add(file.removal(copy.tree())));
        change.add(new CodeEdit(new Region(temporary.nameOffset(), temporary.nameOffset() + temporary.name().length()),
                new Code.Copy(new Region(first.nameOffset(), first.nameOffset() + name.length()))));
        temporary.uses().stream()
                .filter(use -> locals.of(use.getParentPath().getLeaf()).filter(copies::contains).isEmpty())
                .forEach(use -> change.add(rename(use, name)));
        edits.add(change, Stream.concat(Stream.of(temporary), copies.stream()).toList(), List.of());
    }

    /** Whether a copy is a temporary's last use. Only a span's part may be assigned more often for it. */
    private boolean endsAt(Local copy, Local temporary) {
        return temporary.uses().get(temporary.uses().size() - 1).getLeaf() == copy.tree().getInitializer()
                && copy.path().getParentPath().getLeaf() == temporary.path().getParentPath().getLeaf()
                && temporary.reads().size() == 1
                && (temporary.writes().isEmpty() || SPAN_PART.matcher(copy.name()).matches());
    }

    /** {@code int offset = find(); ... line$offset = offset;} assigns at once, if nothing between could tell. */
    private void assignDirectly(Local temporary) {
        boolean hasValue = temporary.tree().getInitializer() != null;
        if (temporary.reads().size() != 1 || hasValue != temporary.writes().isEmpty()) {
            return;
        }
        TreePath read = temporary.reads().get(0);
        Local target = targetOf(read).filter(temporary::hasTypeOf).orElse(null);
        if (target == null) {
            return;
        }
        TreePath statement = read.getParentPath().getParentPath();
        Tree value = temporary.tree().getInitializer();
        Region between = new Region(hasValue ? file.end(value) : file.start(temporary.tree()),
                file.start(statement.getLeaf()));
        if (statement.getParentPath().getLeaf() != temporary.path().getParentPath().getLeaf()
                || !target.scope().contains(file.start(temporary.tree())) || target.isUsedIn(between)
                || temporary.uses().get(temporary.uses().size() - 1) != read || value instanceof NewArrayTree
                || !hasValue && !SPAN_PART.matcher(target.name()).matches() || GeneratedTree.isInTry(statement)
                || JUMP.matcher(between.in(file.text())).find()) {
            return;
        }
        List<CodeEdit> change = new ArrayList<>(List.of(file.removal(statement.getLeaf()), !hasValue
                ? file.removal(temporary.tree()) : new CodeEdit(new Region(file.start(temporary.tree()),
                        temporary.nameOffset() + temporary.name().length()), Code.text(target.name()))));
        temporary.uses().stream().filter(use -> use != read).forEach(use -> change.add(rename(use, target.name())));
        edits.add(change, List.of(temporary, target), List.of());
    }

    private CodeEdit rename(TreePath use, String name) {
        return new CodeEdit(file.region(use.getLeaf()), Code.text(name));
    }

    /** The local of a statement {@code local = use;}. */
    private Optional<Local> targetOf(TreePath use) {
        return use.getParentPath().getLeaf() instanceof AssignmentTree assignment
                && assignment.getExpression() == use.getLeaf()
                && use.getParentPath().getParentPath().getLeaf() instanceof ExpressionStatementTree
                ? locals.of(assignment.getVariable()) : Optional.empty();
    }
}
