package org.rangedsl.typing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;

/**
 * The one decision of whether a file is plain Java. Such a file is copied as it is: no construct or conversion applies
 * to it, and it keeps Java's meaning for the runtime's classes.
 */
public final class PlainJavaCheck {
    /** The runtime's types that the signatures of a file depend on. */
    private static final List<String> SIGNATURE_TYPES =
            List.of("Span", "ReadOnlySpan", "Variant", "ValueFormattableString");
    private static final Binder<CompilationUnit, Boolean> EVIDENT = PlainJavaCheck::findEvidence;

    private PlainJavaCheck() {
    }

    /**
     * Whether a file is RangeDSL at first sight. This needs no types, so other files may rely on it without having
     * the file attributed.
     */
    public static boolean isEvidentlyRangeDsl(Semantics semantics) {
        return semantics.bound(EVIDENT, semantics.tree().root());
    }

    /** Whether javac takes a file as it is written. Ask in the first round, whose sketch is still that text. */
    public static boolean isPlainJava(Semantics semantics, List<String> implicitImports) {
        return !isEvidentlyRangeDsl(semantics) && semantics.tree().errors().isEmpty()
                && semantics.lastSketch().java().errors().isEmpty()
                && implicitImports.stream().noneMatch(name -> semantics.scope().usesImplicitly(name));
    }

    private static boolean findEvidence(CompilationUnit root, Semantics semantics) {
        return semantics.tree().file().text().startsWith(Scanner.SCRIPT_MARK)
                || Nodes.all(root, EObject.class).stream()
                .anyMatch(node -> semantics.rules().isNewSyntax(node, semantics))
                || SIGNATURE_TYPES.stream().anyMatch(name -> isImplicitType(name, semantics));
    }

    private static boolean isImplicitType(String name, Semantics semantics) {
        CompilationUnit root = semantics.tree().root();
        List<EObject> uses = semantics.tree().mentions(name, Nodes.region(root)).stream()
                .map(offset -> Nodes.at(root, offset)).toList();
        return uses.stream().anyMatch(TypeSegment.class::isInstance)
                && uses.stream().noneMatch(use -> use instanceof TypeDeclaration || use instanceof TypeParameter)
                && semantics.scope().implicit(name).isPresent();
    }
}
