package org.rangedsl.driver;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.Members;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;

/**
 * The Java of a file with errors, in which each faulty member has lost its code. It is for showing, and for finding
 * Java's errors in the other members.
 */
public record Draft(GeneratedFile java) {

    private static final RoundNotes.Key<Draft> KEY = new RoundNotes.Key<>() { };

    /** The draft of a file that an inspector is shown, if it has errors. */
    public static Optional<Draft> of(Semantics semantics) {
        return semantics.notes().get(KEY);
    }

    void attachTo(Semantics semantics) {
        semantics.notes().put(KEY, this);
    }

    /** Has the code of some members left out. */
    static void leaveOut(Set<EObject> faulty, Lowering lowering) {
        faulty.stream().flatMap(member -> Members.codeOf(member).stream()).forEach(code -> lowering.replace(code,
                Code.text(code instanceof ArgumentList ? "()" : code instanceof TypeBody ? "{ }"
                        : code instanceof XBlockExpression ? "{ /* has errors */ }" : "/* has errors */ null")));
    }
}
