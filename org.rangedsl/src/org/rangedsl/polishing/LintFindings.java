package org.rangedsl.polishing;

import java.util.Set;
import java.util.TreeSet;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Suppressed;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Uses;

/** Finds what javac and Error Prone would say about the code that was written into one member. */
final class LintFindings {

    private LintFindings() {
    }

    /** The names of the checks. */
    static Set<String> in(Node member) {
        Set<String> checks = new TreeSet<>();
        member.forEach(node -> {
            if (node instanceof Suppressed known) {
                checks.addAll(known.checks());
            } else if (node instanceof Labeled labeled && (labeled.label().isPresent()
                    || labeled.body() instanceof Block body && !body.origin().isCopied())) {
                checks.add("LabelledBreakTarget");
            } else if (node instanceof Operation cast && cast.kind() == Operation.Kind.CAST && !cast.origin().isCopied()
                    && cast.operand().bare() instanceof Choice) {
                checks.add("cast");
            }
            if (!(node instanceof Evaluate || node instanceof Closure || node instanceof Binary)
                    && node.parts().stream().anyMatch(part -> part instanceof Assign && !part.origin().isCopied())) {
                checks.add("AssignmentExpression");
            }
        });
        if (new Uses().in(member).entrySet().stream().anyMatch(local -> local.getKey().isTemporary()
                && local.getValue().declarations() > 0 && local.getValue().reads() == 0)) {
            checks.add("UnusedVariable");
        }
        return checks;
    }
}
