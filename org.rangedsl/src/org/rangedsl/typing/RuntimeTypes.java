package org.rangedsl.typing;

import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The names of the runtime's types that the core of the compiler knows. */
public final class RuntimeTypes {
    public static final String PACKAGE = "org.rangedsl.runtime";
    public static final String INDEX = PACKAGE + ".Index";
    public static final String RANGE = PACKAGE + ".Range";
    public static final String BOUNDS = PACKAGE + ".Bounds";
    public static final String PARAMS = PACKAGE + ".Params";
    public static final String PACKING = PACKAGE + ".Packing";
    public static final String PATTERNS = PACKAGE + ".Patterns";
    public static final String TEXT_MAP = PACKAGE + ".TextMap";
    public static final String DIRECT = PACKAGE + ".Direct";
    public static final String TYPED = PACKAGE + ".flat.Typed";

    private RuntimeTypes() {
    }

    /** Whether a member belongs to the runtime library. */
    public static boolean declares(Element member) {
        return member.getEnclosingElement() instanceof TypeElement owner
                && owner.getQualifiedName().toString().startsWith(PACKAGE + ".");
    }
}
