package org.rangedsl.jvmmodel;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.common.types.JvmAnnotationReference;
import org.eclipse.xtext.common.types.JvmAnnotationType;
import org.eclipse.xtext.common.types.JvmAnnotationValue;
import org.eclipse.xtext.common.types.JvmDeclaredType;
import org.eclipse.xtext.common.types.JvmGenericArrayTypeReference;
import org.eclipse.xtext.common.types.JvmInnerTypeReference;
import org.eclipse.xtext.common.types.JvmLowerBound;
import org.eclipse.xtext.common.types.JvmMember;
import org.eclipse.xtext.common.types.JvmOperation;
import org.eclipse.xtext.common.types.JvmParameterizedTypeReference;
import org.eclipse.xtext.common.types.JvmType;
import org.eclipse.xtext.common.types.JvmTypeParameterDeclarator;
import org.eclipse.xtext.common.types.JvmTypeReference;
import org.eclipse.xtext.common.types.JvmUnknownTypeReference;
import org.eclipse.xtext.common.types.JvmUpperBound;
import org.eclipse.xtext.common.types.JvmWildcardTypeReference;
import org.eclipse.xtext.common.types.TypesFactory;
import org.eclipse.xtext.common.types.util.TypeReferences;
import org.rangedsl.typing.JavaTypes;

/**
 * Turns javac's types and annotations into Xtext's.
 *
 * @param own the declarations of the file that is being inferred
 */
record JvmReferences(TypeReferences references, Resource resource, Elements elements, Map<Element, JvmMember> own) {
    private static final TypesFactory FACTORY = TypesFactory.eINSTANCE;

    JvmTypeReference toReference(TypeMirror type) {
        if (type.getKind() == TypeKind.ARRAY) {
            JvmGenericArrayTypeReference array = FACTORY.createJvmGenericArrayTypeReference();
            array.setComponentType(toReference(((ArrayType) type).getComponentType()));
            return array;
        }
        if (type.getKind() == TypeKind.WILDCARD) {
            return wildcard((WildcardType) type);
        }
        JvmType named = switch (type.getKind()) {
            case DECLARED -> typeOf(((DeclaredType) type).asElement());
            case TYPEVAR -> variableOf(((TypeVariable) type).asElement());
            case ERROR -> null;
            default -> references.findDeclaredType(type.getKind().name().toLowerCase(Locale.ROOT), resource);
        };
        if (named == null) {
            JvmUnknownTypeReference unknown = FACTORY.createJvmUnknownTypeReference();
            unknown.setQualifiedName(type.toString());
            return unknown;
        }
        JvmParameterizedTypeReference reference = FACTORY.createJvmParameterizedTypeReference();
        if (type instanceof DeclaredType declared) {
            if (declared.getEnclosingType() instanceof DeclaredType outer && !outer.getTypeArguments().isEmpty()
                    && toReference(outer) instanceof JvmParameterizedTypeReference enclosing) {
                JvmInnerTypeReference inner = FACTORY.createJvmInnerTypeReference();
                inner.setOuter(enclosing);
                reference = inner;
            }
            reference.getArguments().addAll(declared.getTypeArguments().stream().map(this::toReference).toList());
        }
        reference.setType(named);
        return reference;
    }

    JvmUpperBound toUpperBound(TypeMirror type) {
        JvmUpperBound bound = FACTORY.createJvmUpperBound();
        bound.setTypeReference(toReference(type));
        return bound;
    }

    boolean isDeprecated(Element element) {
        return elements.isDeprecated(element);
    }

    /** The annotations of an element, without those whose type is missing. */
    List<JvmAnnotationReference> annotationsOf(Element element) {
        return element.getAnnotationMirrors().stream().flatMap(mirror -> annotation(mirror).stream()).toList();
    }

    /** The value that is given for a member of an annotation type. Xtext holds each as a list of its kind. */
    JvmAnnotationValue toValue(AnnotationValue given, ExecutableElement member) {
        TypeMirror type = JavaTypes.innermostElement(member.getReturnType());
        JvmAnnotationValue value = switch (type.getKind()) {
            case BOOLEAN -> FACTORY.createJvmBooleanAnnotationValue();
            case BYTE -> FACTORY.createJvmByteAnnotationValue();
            case SHORT -> FACTORY.createJvmShortAnnotationValue();
            case CHAR -> FACTORY.createJvmCharAnnotationValue();
            case INT -> FACTORY.createJvmIntAnnotationValue();
            case LONG -> FACTORY.createJvmLongAnnotationValue();
            case FLOAT -> FACTORY.createJvmFloatAnnotationValue();
            case DOUBLE -> FACTORY.createJvmDoubleAnnotationValue();
            default -> JavaTypes.is(type, "java.lang.Class") ? FACTORY.createJvmTypeAnnotationValue()
                    : switch (((DeclaredType) type).asElement().getKind()) {
                        case ENUM -> FACTORY.createJvmEnumAnnotationValue();
                        case ANNOTATION_TYPE -> FACTORY.createJvmAnnotationAnnotationValue();
                        default -> FACTORY.createJvmStringAnnotationValue();
                    };
        };
        EStructuralFeature values = value.eClass().getEStructuralFeature("values");
        // javac puts the text "<error>" in the place of a value that is wrong.
        value.eSet(values, valuesOf(given).filter(values.getEType()::isInstance).toList());
        memberOf(member).filter(JvmOperation.class::isInstance).map(JvmOperation.class::cast)
                .ifPresent(value::setOperation);
        return value;
    }

    private Stream<?> valuesOf(AnnotationValue given) {
        Object value = given.getValue();
        if (value instanceof List<?> elementValues) {
            return elementValues.stream().flatMap(element -> valuesOf((AnnotationValue) element));
        }
        return value instanceof AnnotationMirror nested ? annotation(nested).stream()
                : value instanceof VariableElement constant ? memberOf(constant).stream()
                : Stream.of(value instanceof TypeMirror type ? toReference(type) : value);
    }

    private Optional<JvmAnnotationReference> annotation(AnnotationMirror mirror) {
        if (!(typeOf(mirror.getAnnotationType().asElement()) instanceof JvmAnnotationType type)) {
            return Optional.empty();
        }
        JvmAnnotationReference reference = FACTORY.createJvmAnnotationReference();
        reference.setAnnotation(type);
        mirror.getElementValues().forEach((member, value) -> reference.getExplicitValues().add(toValue(value, member)));
        return Optional.of(reference);
    }

    private JvmWildcardTypeReference wildcard(WildcardType type) {
        JvmWildcardTypeReference wildcard = FACTORY.createJvmWildcardTypeReference();
        wildcard.getConstraints().add(toUpperBound(type.getExtendsBound() != null ? type.getExtendsBound()
                : elements.getTypeElement(Object.class.getName()).asType()));
        if (type.getSuperBound() != null) {
            JvmLowerBound bound = FACTORY.createJvmLowerBound();
            bound.setTypeReference(toReference(type.getSuperBound()));
            wildcard.getConstraints().add(bound);
        }
        return wildcard;
    }

    /** Null if Xtext cannot find the class. */
    private JvmType typeOf(Element type) {
        return own.get(type) instanceof JvmType known ? known
                : references.findDeclaredType(elements.getBinaryName((TypeElement) type).toString(), resource);
    }

    private JvmType variableOf(Element variable) {
        return !(own.get(variable.getEnclosingElement()) instanceof JvmTypeParameterDeclarator owner) ? null
                : owner.getTypeParameters().stream()
                        .filter(parameter -> variable.getSimpleName().contentEquals(parameter.getName())).findFirst()
                        .orElse(null);
    }

    private Optional<JvmMember> memberOf(Element member) {
        return !(typeOf(member.getEnclosingElement()) instanceof JvmDeclaredType owner) ? Optional.empty()
                : owner.getMembers().stream()
                        .filter(other -> member.getSimpleName().contentEquals(other.getSimpleName())).findFirst();
    }
}
