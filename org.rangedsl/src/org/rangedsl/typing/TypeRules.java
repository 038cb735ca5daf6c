package org.rangedsl.typing;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.SwitchBlock;

/** What the new constructs know about types, and javac does not. */
public interface TypeRules {
    Optional<TypeMirror> type(EObject node, Semantics semantics);

    /** The type that javac will probably give a node once the sketch is better. */
    Optional<TypeMirror> guess(EObject node, Semantics semantics);

    Optional<TypeMirror> expectedType(EObject node, XExpression operand, Semantics semantics);

    /** Whether a node is of a form that Java does not have. */
    boolean isNewSyntax(EObject node, Semantics semantics);

    /** Whether a switch without a {@code default} runs a case or throws, whatever its subject is. */
    boolean isExhaustive(SwitchBlock node, Semantics semantics);
}
