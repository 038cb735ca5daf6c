package org.rangedsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.syntax.Flow;
import org.rangedsl.syntax.SyntaxTree;

/** Makes names that neither hide nor are hidden by any other in a member. */
final class FreshNames {
    private final SyntaxTree tree;
    private final Map<EObject, Taken> taken = new HashMap<>();

    private record Taken(Set<String> names, Map<String, Integer> counts) {
    }

    FreshNames(SyntaxTree tree) {
        this.tree = tree;
    }

    String next(String hint, EObject at) {
        EObject member = Flow.outermostMember(at);
        Taken used = taken.computeIfAbsent(member, key -> new Taken(new HashSet<>(), new HashMap<>()));
        while (true) {
            int count = used.counts.merge(hint, 1, Integer::sum);
            String name = count == 1 ? hint : hint + count;
            if (SourceVersion.isName(name) && !tree.mentions(name, member) && used.names.add(name)) {
                return name;
            }
        }
    }
}
