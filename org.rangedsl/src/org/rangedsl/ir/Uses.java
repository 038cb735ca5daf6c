package org.rangedsl.ir;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeBody;

/** Counts what nodes do with locals. It remembers what it has counted in a statement. */
public final class Uses {

    private final Map<Statement, Map<Local, Count>> byStatement = new IdentityHashMap<>();

    /**
     * What a node does with one local.
     *
     * @param captures the uses, from outside its declaration, for which Java needs the local effectively final
     */
    public record Count(int declarations, int reads, int writes, int captures) {
        public static final Count NONE = new Count(0, 0, 0, 0);
        private static final Count DECLARATION = new Count(1, 0, 0, 0);
        private static final Count READ = new Count(0, 1, 0, 0);
        private static final Count WRITE = new Count(0, 0, 1, 0);

        public Count plus(Count other) {
            return new Count(declarations + other.declarations, reads + other.reads, writes + other.writes,
                    captures + other.captures);
        }

        public Count negated() {
            return new Count(-declarations, -reads, -writes, -captures);
        }

        public int uses() {
            return reads + writes;
        }
    }

    public Count of(Local local, Node node) {
        return in(node).getOrDefault(local, Count.NONE);
    }

    public Map<Local, Count> in(Node node) {
        Map<Local, Count> counts = byStatement.get(node);
        if (counts == null) {
            counts = new HashMap<>();
            count(node, counts);
            if (node instanceof Statement statement) {
                byStatement.put(statement, counts);
            }
        }
        return counts;
    }

    private void count(Node node, Map<Local, Count> counts) {
        if (node instanceof Read read) {
            counts.merge(read.local(), Count.READ, Count::plus);
        } else if (node instanceof Declare declaration) {
            counts.merge(declaration.local(), Count.DECLARATION, Count::plus);
        } else if (node instanceof Assign assignment && assignment.target().bare() instanceof Read target) {
            counts.merge(target.local(), Count.WRITE, Count::plus);
            if (assignment.stored().isPresent()) {
                count(assignment.value(), counts);
                return;
            }
        }
        for (Node part : node.parts()) {
            if (capturesIn(node, part)) {
                in(part).forEach((local, count) -> counts.merge(local, count.declarations > 0 ? count
                        : new Count(0, count.reads, count.writes, count.uses()), Count::plus));
            } else if (part instanceof Statement) {
                in(part).forEach((local, count) -> counts.merge(local, count, Count::plus));
            } else {
                count(part, counts);
            }
        }
    }

    /** A lambda's body, a member of a class, the guard of a case that Java compiles, and a resource. */
    public static boolean capturesIn(Node owner, Node part) {
        return owner instanceof Closure || owner instanceof Syntax && owner.isOf(TypeBody.class)
                || part instanceof Expression && (owner instanceof Syntax && owner.isOf(SwitchCase.class)
                        || owner instanceof Source && owner.isOf(TryStatement.class));
    }
}
