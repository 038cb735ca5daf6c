package org.rangedsl.constructs.spans;

import static org.rangedsl.code.Invariant.require;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.typing.JavaTypes;

/** One of the runtime's twenty span classes. */
public record SpanClass(ElementKind element, Access access) {
    public static final String RUNTIME = "org.rangedsl.runtime.";
    public static final String FLAT = RUNTIME + "flat.";
    public static final String VARIANT = RUNTIME + "Variant";
    public static final String FORMATTABLE = RUNTIME + "ValueFormattableString";

    private static final Map<String, SpanClass> BY_NAME = Arrays.stream(ElementKind.values())
            .flatMap(element -> Arrays.stream(Access.values()).map(access -> new SpanClass(element, access)))
            .collect(Collectors.toUnmodifiableMap(SpanClass::qualifiedName, span -> span));

    /** Whether a span's elements can be assigned. */
    public enum Access {
        READ_ONLY,
        WRITABLE
    }

    /** The span class that a type is, if it is one. The type may be null. */
    public static Optional<SpanClass> of(TypeMirror type) {
        return Optional.ofNullable(BY_NAME.get(className(type)));
    }

    /** The span class whose {@code out} holder a type is, if it is one. */
    public static Optional<SpanClass> heldBy(TypeMirror type) {
        String name = className(type);
        return name.endsWith(".Out")
                ? Optional.ofNullable(BY_NAME.get(name.substring(0, name.lastIndexOf('.'))))
                : Optional.empty();
    }

    public static boolean isVariant(TypeMirror type) {
        return className(type).equals(VARIANT);
    }

    /** Whether values of a type must not outlive their call. */
    public static boolean isConfined(TypeMirror type) {
        String name = className(type);
        return BY_NAME.containsKey(name) || name.equals(FORMATTABLE);
    }

    /** The qualified name of a class type, and the empty string for any other type or null. */
    public static String className(TypeMirror type) {
        return type != null && type.getKind() == TypeKind.DECLARED
                ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString()
                : "";
    }

    /** The type of what a span of a type gives; for a wildcard, its upper bound. */
    public static TypeMirror elementOf(TypeMirror span, JavaTypes types) {
        ElementKind kind = require(of(span), "the class of a span").element();
        if (kind != ElementKind.REFERENCE) {
            return kind.isPrimitive() ? types.primitive(TypeKind.valueOf(kind.name())) : types.named(VARIANT);
        }
        return types.elementArgumentOf((DeclaredType) span);
    }

    /** Whether one type is a read-only span, and the other a writable one. */
    public static boolean gainsWrites(TypeMirror source, TypeMirror target) {
        return of(source).filter(span -> !span.isWritable()).isPresent()
                && of(target).filter(SpanClass::isWritable).isPresent();
    }

    /** Whether this may be a window on a string. */
    public boolean isText() {
        return element == ElementKind.CHAR && !isWritable();
    }

    public boolean isBytes() {
        return element == ElementKind.BYTE;
    }

    /** Whether its elements can be read as text: characters, or bytes as UTF-8. */
    public boolean readsAsText() {
        return element == ElementKind.CHAR || isBytes();
    }

    public boolean isWritable() {
        return access == Access.WRITABLE;
    }

    public boolean isGeneric() {
        return element == ElementKind.REFERENCE;
    }

    public String qualifiedName() {
        return RUNTIME + (isWritable() ? "" : "ReadOnly") + element.prefix() + "Span";
    }

    /** The class with the static forms of the members. */
    public String staticsName() {
        return FLAT + element.prefix() + "Spans";
    }

    /** The class of the reusable {@code params} storage. */
    public String storageName() {
        return FLAT + (isGeneric() ? "Reference" : element.prefix()) + "Arguments";
    }
}
