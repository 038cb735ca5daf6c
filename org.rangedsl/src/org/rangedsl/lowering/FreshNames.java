package org.rangedsl.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Temporaries;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.SyntaxTree;

/** Makes names that neither hide nor are hidden by any other in a member. */
final class FreshNames {
    private final SyntaxTree tree;
    private final Map<EObject, Temporaries> byMember = new HashMap<>();
    private final Set<String> all = new HashSet<>();

    FreshNames(SyntaxTree tree) {
        this.tree = tree;
    }

    /** Whether a name has been handed out anywhere in the file. */
    boolean isTaken(String name) {
        return all.contains(name);
    }

    String next(String hint, EObject at, Predicate<String> isReserved) {
        EObject member = ControlFlow.outermostMember(at);
        String name = byMember.computeIfAbsent(member, key -> new Temporaries())
                .fresh(hint, candidate -> tree.mentions(candidate, member) || isReserved.test(candidate));
        all.add(name);
        return name;
    }
}
