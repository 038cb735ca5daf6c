package org.rangedsl.constructs.calls;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Keeps javac from taking exponential time on nested calls that are not Java yet. It types the arguments of a call that
 * it refuses up to four times each, and the operand of a cast once. So until a call is bound, its deep arguments are
 * cast.
 *
 * <pre>
 * tag("x", tag("y", ...))
 * tag("x", (Unknown) (tag("y", ...)))
 * </pre>
 */
public final class DeepCalls {
    /** Below so many levels of parentheses, the repetition costs less than a further round. */
    private static final int DEEP = 7;
    /** Notes that the first sketch is to leave deep calls as they are. */
    private static final RoundNotes.Key<Boolean> AS_WRITTEN = new RoundNotes.Key<>() { };

    /** Marks a list with arguments that are cast. */
    private record Shielded(ArgumentList arguments) {
    }

    private DeepCalls() {
    }

    /**
     * Whether only the casts in a first sketch have kept a file from being seen as plain Java. If so, the next first
     * sketch that is written with the same notes has none.
     */
    public static boolean giveWayToPlainJava(Semantics semantics) {
        List<ArgumentList> shielded = semantics.lastSketch().rendering().marks().keySet().stream()
                .filter(Shielded.class::isInstance).map(mark -> ((Shielded) mark).arguments()).toList();
        if (shielded.isEmpty() || PlainJavaCheck.isEvidentlyRangeDsl(semantics) || shielded.stream()
                .flatMap(arguments -> CandidateMethods.of(arguments.eContainer(), semantics).stream())
                .anyMatch(method -> ConvertingCalls.needsResolving(method, semantics))) {
            return false;
        }
        semantics.notes().put(AS_WRITTEN, true);
        return true;
    }

    /** Whether a call has a deep argument, and the methods that it could mean cannot be looked up yet. */
    static boolean awaitsCandidates(ArgumentList arguments, Semantics semantics) {
        XExpression receiver = Nodes.receiverOf(arguments.eContainer());
        return hasDeepArgument(arguments, semantics) && (semantics.sketch().isEmpty()
                ? semantics.notes().get(AS_WRITTEN).isEmpty()
                : receiver != null && semantics.typeOf(receiver).isEmpty()
                        && !SideEffects.isQualifier(receiver, semantics));
    }

    static boolean hasDeepArgument(ArgumentList arguments, Semantics semantics) {
        return arguments.getValues().stream().anyMatch(argument -> isDeep(argument, semantics));
    }

    /** A list of arguments with the deep ones cast. */
    static Code shielded(ArgumentList arguments, JavaWriter out) {
        return out.copy(arguments, argument -> shielded(argument, out)).marked(new Shielded(arguments));
    }

    /** An argument, cast if it is deep. */
    static Code shielded(EObject argument, JavaWriter out) {
        return isDeep(argument, out.semantics())
                ? Code.format("(%s) (%s)", StandIns.UNKNOWN_TYPE, out.code(argument)) : out.code(argument);
    }

    private static boolean isDeep(EObject node, Semantics semantics) {
        Region region = Nodes.region(node);
        if (region.length() < 2 * DEEP) {
            return false;
        }
        Lexemes lexemes = semantics.tree().lexemes();
        int depth = 0;
        for (int at = lexemes.indexAt(region.start()), end = lexemes.indexAt(region.end()); at < end; at++) {
            depth += lexemes.is(at, "(") ? 1 : lexemes.is(at, ")") ? -1 : 0;
            if (depth == DEEP) {
                return true;
            }
        }
        return false;
    }
}
