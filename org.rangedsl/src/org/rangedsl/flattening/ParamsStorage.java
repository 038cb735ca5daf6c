package org.rangedsl.flattening;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.type.TypeMirror;

/**
 * Borrows storage for {@code params} arguments from the thread: for a whole loop if the call is in one, and otherwise
 * for the call.
 *
 * <pre>
 * try (IntArguments arguments$1 = IntArguments.takeForLoop(2)) { while (...) { sum(arguments$1.put(0, a)...) } }
 * Arguments.release(sum((arguments$1 = IntArguments.take(2)).put(0, a)...), arguments$1)
 * </pre>
 */
final class ParamsStorage {
    /** Each loan for a loop is paid for whether or not its call is reached. */
    private static final int MAX_PER_LOOP = 8;

    private final FlatNames names;
    private final TemporaryPlacement hosts;
    private final Map<Tree, List<String>> resources = new IdentityHashMap<>();

    /**
     * Borrowed storage.
     *
     * @param storage the expression for it, to be evaluated once for each call
     * @param toRelease the variable to release after the call, if there is anything to do then
     */
    record Loan(String storage, Optional<String> toRelease) {
    }

    ParamsStorage(FlatNames names, TemporaryPlacement hosts) {
        this.names = names;
        this.hosts = hosts;
    }

    /** Borrows storage for a pack. Storage for references is an array of the element class, which is null otherwise. */
    Loan take(PackedArguments pack, TypeMirror elementClass) {
        String type = names.type(pack.span().storageName());
        String statics = names.qualifier(pack.span().storageName());
        Optional<TreePath> loop = loopFor(pack, place -> elementClass == null || names.canWrite(elementClass, place))
                .filter(found -> resourcesOf(found.getLeaf()).size() < MAX_PER_LOOP);
        String arguments = (elementClass == null ? "" : names.type(elementClass, loop.orElse(pack.path())) + ".class, ")
                + pack.elements().size();
        if (loop.isEmpty()) {
            String loan = statics + ".take(" + arguments + ")";
            return hosts.earlyTemporary(pack.path(), type, "arguments", loan)
                    .map(name -> new Loan(name, Optional.of(name))).orElseGet(() -> {
                        String name = hosts.temporary(pack.path(), type, "arguments");
                        return new Loan("(" + name + " = " + loan + ")", Optional.of(name));
                    });
        }
        String name = names.fresh("arguments");
        resources.computeIfAbsent(loop.get().getLeaf(), key -> new ArrayList<>())
                .add(type + " " + name + " = " + statics + ".takeForLoop(" + arguments + ")");
        return new Loan(name, pack.span().element().isPrimitive() ? Optional.empty() : Optional.of(name));
    }

    /** The declarations of the storage that a loop, with its labels, has borrowed. */
    List<String> resourcesOf(Tree statement) {
        return resources.getOrDefault(statement, List.of());
    }

    /** The outermost loop of the same function that can be put into a {@code try} statement. */
    private static Optional<TreePath> loopFor(PackedArguments pack, Predicate<TreePath> seesElementClass) {
        TreePath found = null;
        boolean mayCatch = false;
        for (TreePath path = pack.path(); !isFunction(path.getLeaf()); path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            // References would stay in the storage after an exception that is caught inside the loop.
            mayCatch |= tree instanceof TryTree && !pack.span().element().isPrimitive();
            if (tree instanceof SwitchExpressionTree) {
                // Compilers must spill the operand stack for a try inside an expression, and have often got it wrong.
                found = null;
            } else if (!mayCatch && isMovableLoop(tree) && seesElementClass.test(path)
                    || tree instanceof LabeledStatementTree label && found != null
                            && label.getStatement() == found.getLeaf()) {
                found = path;
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean isFunction(Tree tree) {
        return tree instanceof LambdaExpressionTree || tree instanceof ClassTree;
    }

    /** A pattern in a condition may declare a variable for the statements after the loop. */
    private static boolean isMovableLoop(Tree tree) {
        if (tree instanceof WhileLoopTree loop) {
            return bindsNothing(loop.getCondition());
        } else if (tree instanceof DoWhileLoopTree loop) {
            return bindsNothing(loop.getCondition());
        } else if (tree instanceof ForLoopTree loop) {
            return bindsNothing(loop.getCondition());
        }
        return tree instanceof EnhancedForLoopTree;
    }

    private static boolean bindsNothing(Tree condition) {
        return !TreeSearch.contains(condition, BindingPatternTree.class::isInstance);
    }
}
