package org.rangedsl.polishing;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.compiler.Region;

/**
 * The locals of one member, found without types. A local that a nested class seems to use is left out, since the name
 * may mean an inherited field there.
 */
final class Locals {
    private final GeneratedTree file;
    private final List<Local> all = new ArrayList<>();
    private final Map<Tree, Local> byTree = new IdentityHashMap<>();
    private final Map<String, List<Tree>> mentions = new HashMap<>();

    Locals(TreePath member, GeneratedTree file) {
        this.file = file;
        Map<String, List<Local>> byName = new HashMap<>();
        Set<Local> doubtful = new HashSet<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitVariable(VariableTree variable, Void nothing) {
                mention(variable.getName().toString(), variable);
                scopeOf(getCurrentPath()).map(scope -> new Local(getCurrentPath(), scope, file)).ifPresent(local -> {
                    all.add(local);
                    byTree.put(variable, local);
                    byName.computeIfAbsent(local.name(), name -> new ArrayList<>()).add(local);
                });
                return super.visitVariable(variable, nothing);
            }

            @Override
            public Void visitIdentifier(IdentifierTree identifier, Void nothing) {
                String name = identifier.getName().toString();
                if (mayBeVariable(getCurrentPath())) {
                    mention(name, identifier);
                    for (Local local : byName.getOrDefault(name, List.of())) {
                        if (local.scope().contains(file.start(identifier))) {
                            local.uses().add(getCurrentPath());
                            byTree.put(identifier, local);
                            if (classAround(getCurrentPath()) != classAround(local.path())) {
                                doubtful.add(local);
                            }
                        }
                    }
                }
                return null;
            }
        }.scan(member, null);
        all.removeAll(doubtful);
        byTree.values().removeAll(doubtful);
    }

    private void mention(String name, Tree tree) {
        mentions.computeIfAbsent(name, key -> new ArrayList<>()).add(tree);
    }

    private static boolean mayBeVariable(TreePath identifier) {
        Tree user = identifier.getParentPath().getLeaf();
        return !(user instanceof MethodInvocationTree call && call.getMethodSelect() == identifier.getLeaf()
                || user instanceof VariableTree variable && variable.getType() == identifier.getLeaf()
                || user instanceof AssignmentTree named && named.getVariable() == identifier.getLeaf()
                        && identifier.getParentPath().getParentPath().getLeaf() instanceof AnnotationTree);
    }

    private static Tree classAround(TreePath path) {
        return path.getLeaf() instanceof ClassTree ? path.getLeaf() : classAround(path.getParentPath());
    }

    /** Empty for a field, and for the variable of a pattern, whose scope follows the flow. */
    private Optional<Region> scopeOf(TreePath variable) {
        TreePath owner = variable.getParentPath();
        Tree around = owner.getLeaf() instanceof CaseTree ? owner.getParentPath().getLeaf()
                : owner.getLeaf() instanceof TryTree attempt ? attempt.getBlock() : owner.getLeaf();
        if (around instanceof ClassTree || around instanceof BindingPatternTree || file.end(variable.getLeaf()) < 0) {
            return Optional.empty();
        }
        return Optional.of(around instanceof EnhancedForLoopTree loop ? file.region(loop.getStatement())
                : new Region(file.start(variable.getLeaf()), file.end(around)));
    }

    List<Local> all() {
        return all;
    }

    /** The local that an identifier means or a declaration declares; empty for any other tree. */
    Optional<Local> of(Tree tree) {
        return Optional.ofNullable(byTree.get(tree));
    }

    /** The written type of the local or the pattern's variable that an identifier means, if that is certain. */
    Optional<String> typeOf(Tree identifier) {
        if (!(identifier instanceof IdentifierTree name) || byTree.containsKey(identifier)) {
            return of(identifier).flatMap(Local::type);
        }
        List<VariableTree> declarations = mentions.getOrDefault(name.getName().toString(), List.of()).stream()
                .filter(VariableTree.class::isInstance).map(VariableTree.class::cast).toList();
        // No field has a name that the compiler has chosen.
        return declarations.size() == 1 && file.isWritten(file.start(identifier))
                && file.isWritten(file.end(declarations.get(0)) - 1)
                ? Optional.ofNullable(declarations.get(0).getType()).map(Object::toString) : Optional.empty();
    }

    /** The identifiers and variable declarations with a name in a stretch, whatever they mean. */
    List<Tree> mentionsOf(String name, Region region) {
        return mentions.getOrDefault(name, List.of()).stream().filter(tree -> region.contains(file.start(tree)))
                .toList();
    }
}
