package org.rangedsl.driver;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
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

    /** Has a writer leave out the code of some members. */
    static void leaveOut(Set<EObject> faulty, JavaWriter writer) {
        faulty.stream().flatMap(member -> Members.codeOf(member).stream()).forEach(code -> writer.substitute(code,
                () -> Code.text(code instanceof ArgumentList ? "()" : code instanceof TypeBody ? "{ }"
                        : code instanceof XBlockExpression ? "{ /* has errors */ }" : "/* has errors */ null")
                        .tracedTo(Nodes.region(code))));
    }
}
