package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.Construct;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.WildcardType;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Keeps a span from outliving its call by way of a declared type: as a field, an array element or a type argument. */
public final class SpanDeclarationChecks implements Construct<TypeRef> {
    @Override
    public Class<TypeRef> subject() {
        return TypeRef.class;
    }

    @Override
    public void check(TypeRef reference, Semantics semantics) {
        semantics.typeOf(reference).map(JavaTypes::innermostElement).filter(SpanClass::isConfined).ifPresent(type ->
                forbiddenRole(reference).ifPresent(role -> report(reference, type, "be " + role, semantics)));
    }

    /** Reports that a span or a {@code ValueFormattableString} cannot do something. */
    static void report(EObject node, TypeMirror type, String action, Semantics semantics) {
        Optional<SpanClass> span = SpanClass.of(type);
        String copy = span.map(found -> found.element() == ElementKind.CHAR ? "toString()" : "toArray()")
                .orElse("copy() or toString()");
        semantics.error(node, DiagnosticCode.SPAN_ESCAPE, (span.isPresent() ? "a span" : "a ValueFormattableString")
                + " cannot " + action + ", since it must not outlive its call; keep a copy made with " + copy);
    }

    private static Optional<String> forbiddenRole(TypeRef type) {
        EObject parent = type.eContainer();
        if (!type.getDimensions().isEmpty() || declaresArray(parent)) {
            return Optional.of("an array element");
        }
        if (parent instanceof FieldDeclaration) {
            return Optional.of("a field");
        }
        if (parent instanceof Parameter && parent.eContainer().eContainer() instanceof TypeDeclaration) {
            return Optional.of("a record component");
        }
        boolean isArgument = parent instanceof TypeSegment || parent instanceof WildcardType
                || parent instanceof TypeParameter || parent instanceof MethodCall
                || parent instanceof MethodReference
                || parent instanceof ObjectCreation creation && creation.getType() != type;
        return isArgument ? Optional.of("a type argument") : Optional.empty();
    }

    private static boolean declaresArray(EObject owner) {
        return owner instanceof ArrayCreation
                || owner instanceof Parameter parameter
                        && (parameter.isVarArgs() || !parameter.getDimensions().isEmpty())
                || owner instanceof MethodDeclaration method && !method.getDimensions().isEmpty()
                || owner instanceof LocalVariables locals
                        && locals.getVariables().stream().anyMatch(variable -> !variable.getDimensions().isEmpty());
    }
}
