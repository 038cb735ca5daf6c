package org.rangedsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.SyntaxTree;

/** Makes names that neither hide nor are hidden by any other in a member. */
final class FreshNames {
    private final SyntaxTree tree;
    private final Map<EObject, Taken> taken = new HashMap<>();
    private final Set<String> all = new HashSet<>();

    private record Taken(Set<String> names, Map<String, Integer> counts) {
    }

    FreshNames(SyntaxTree tree) {
        this.tree = tree;
    }

    /** Whether a name has been handed out anywhere in the file. */
    boolean isTaken(String name) {
        return all.contains(name);
    }

    String next(String hint, EObject at, Predicate<String> isReserved) {
        EObject member = ControlFlow.outermostMember(at);
        Taken used = taken.computeIfAbsent(member, key -> new Taken(new HashSet<>(), new HashMap<>()));
        while (true) {
            int count = used.counts.merge(hint, 1, Integer::sum);
            String name = count == 1 ? hint : hint + count;
            if (SourceVersion.isName(name) && !tree.mentions(name, member) && !isReserved.test(name)
                    && used.names.add(name)) {
                all.add(name);
                return name;
            }
        }
    }
}
