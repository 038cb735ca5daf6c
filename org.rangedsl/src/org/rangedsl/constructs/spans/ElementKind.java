package org.rangedsl.constructs.spans;

import javax.lang.model.type.TypeMirror;

/** The element types that have span classes of their own in the runtime. */
public enum ElementKind {
    BOOLEAN("Boolean", "boolean", 'z'),
    BYTE("Byte", "byte", 'b'),
    SHORT("Short", "short", 's'),
    CHAR("Char", "char", 'c'),
    INT("Int", "int", 'i'),
    LONG("Long", "long", 'j'),
    FLOAT("Float", "float", 'f'),
    DOUBLE("Double", "double", 'd'),
    VARIANT("Variant", "Variant", 'v'),
    REFERENCE("", "Object", 'a');

    private final String prefix;
    private final String typeName;
    private final char letter;

    ElementKind(String prefix, String typeName, char letter) {
        this.prefix = prefix;
        this.typeName = typeName;
        this.letter = letter;
    }

    /** The kind of the spans of an element type. */
    public static ElementKind of(TypeMirror type) {
        if (type.getKind().isPrimitive()) {
            return valueOf(type.getKind().name());
        }
        return SpanClass.isVariant(type) ? VARIANT : REFERENCE;
    }

    /** What the names of its runtime classes start with, such as {@code Int}. */
    public String prefix() {
        return prefix;
    }

    /** The primitive's keyword, or the simple name of the erased class. */
    public String typeName() {
        return typeName;
    }

    /** Its letter in the names of flattened methods. */
    public char letter() {
        return letter;
    }

    public boolean isPrimitive() {
        return this != VARIANT && this != REFERENCE;
    }
}
