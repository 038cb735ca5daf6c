package org.rangedsl.typing;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * A method or constructor as a member of some type.
 *
 * @param type its signature, with the type arguments of that type filled in
 * @param inferred the type variables that a call leaves to inference
 */
public record MemberMethod(ExecutableElement element, ExecutableType type, List<? extends Element> inferred) {
    static MemberMethod of(ExecutableElement element, ExecutableType type) {
        return new MemberMethod(element, type, type.getTypeVariables().stream().map(TypeVariable::asElement).toList());
    }

    public String name() {
        return element.getSimpleName().toString();
    }

    public List<? extends TypeMirror> parameters() {
        return type.getParameterTypes();
    }

    public TypeMirror result() {
        return type.getReturnType();
    }

    public boolean isStatic() {
        return element.getModifiers().contains(Modifier.STATIC);
    }

    /** Whether the declaration itself says {@code int} for a parameter. */
    public boolean declaresInt(int parameter) {
        return element.getParameters().get(parameter).asType().getKind() == TypeKind.INT;
    }
}
