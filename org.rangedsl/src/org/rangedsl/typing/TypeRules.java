package org.rangedsl.typing;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;

/** What the new constructs know about types, and javac does not. */
public interface TypeRules {
    Optional<TypeMirror> type(EObject node, Semantics semantics);

    Optional<TypeMirror> expectedType(EObject node, XExpression operand, Semantics semantics);
}
