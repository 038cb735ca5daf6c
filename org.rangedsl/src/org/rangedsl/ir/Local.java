package org.rangedsl.ir;

import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.Variable;

/** A local variable or parameter. One that the compiler adds gets its name when it is printed. */
public final class Local {

    private final String hint;
    private final TypeMirror type;
    private final EObject site;
    private final boolean isTemporary;

    private Local(String hint, TypeMirror type, EObject site, boolean isTemporary) {
        this.hint = hint;
        this.type = type;
        this.site = site;
        this.isTemporary = isTemporary;
    }

    public static Local of(Variable variable, TypeMirror type) {
        return new Local(variable.getName(), type, variable, false);
    }

    public static Local temporary(String hint, TypeMirror type, EObject site) {
        return new Local(hint, type, site, true);
    }

    /** The name of a variable of the source, and what that of a temporary starts with. */
    public String hint() {
        return hint;
    }

    public TypeMirror type() {
        return type;
    }

    /** The variable of the source, or the code that a temporary is for. */
    public EObject site() {
        return site;
    }

    public boolean isTemporary() {
        return isTemporary;
    }

    /** Whether the name tells of a variable of the source: it is one, or a part of one that has been flattened. */
    public boolean isNamedInSource() {
        return site instanceof Variable;
    }
}
