package org.rangedsl.constructs.patterns.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** The findings about a pattern by itself, which are the same after {@code is} and after {@code case}. */
public final class PatternChecks {
    public static final String NEVER_MATCHES = "no value can match this pattern";

    private PatternChecks() {
    }

    public static void checkPrecedence(MatchBinding binding) {
        Semantics semantics = binding.semantics();
        for (MatchBinding.Suspect suspect : binding.suspects()) {
            Match match = new Match(suspect.subject(), List.of(),
                    List.of(Arm.of(suspect.negation()), Arm.of(suspect.alternative())));
            if (match.coverage().filter(coverage -> !coverage.isLive(1)).isPresent()) {
                semantics.report(precedence(suspect.node(), semantics.tree()));
            }
        }
    }

    private static Diagnostic precedence(OrPattern or, SyntaxTree tree) {
        NotPattern not = (NotPattern) (or.getLeft() instanceof OrPattern earlier ? earlier.getRight() : or.getLeft());
        EObject chain = or;
        while (chain.eContainer() instanceof OrPattern longer) {
            chain = longer;
        }
        Region meant = new Region(Nodes.region(not.getOperand()).start(), Nodes.region(chain).end());
        return Diagnostic.warning(tree.file(), Nodes.region(or.getRight()), DiagnosticCode.PATTERN_PRECEDENCE,
                "this alternative adds nothing, because 'not' binds tighter than 'or'")
                .with(new Fix("put the alternatives after 'not' in parentheses", meant,
                        "(" + meant.in(tree.file().text()) + ")"));
    }

    public static void warnOfBudget(Region region, Semantics semantics) {
        semantics.report(Diagnostic.warning(semantics.tree().file(), region, DiagnosticCode.LIMIT_EXCEEDED,
                "these patterns are too intricate to analyse: they are tried in turn, and coverage was not checked"));
    }
}
