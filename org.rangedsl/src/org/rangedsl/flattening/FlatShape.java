package org.rangedsl.flattening;

import com.google.common.base.CaseFormat;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.typing.JavaTypes;

/**
 * The parts that a value is flattened to.
 *
 * @param span empty for a variant
 */
record FlatShape(Optional<SpanClass> span) {
    static final String VARIANTS = SpanClass.FLAT + "Variants";
    static final String WINDOWS = SpanClass.FLAT + "Windows";
    static final FlatShape VARIANT = new FlatShape(Optional.empty());

    /** The shape of a type. Raw spans and spans of wildcards have none, since their members' types are captures. */
    static Optional<FlatShape> of(TypeMirror type) {
        return SpanClass.isVariant(type) ? Optional.of(VARIANT) : SpanClass.of(type)
                .filter(span -> !span.isGeneric() || hasPlainArgument((DeclaredType) type)).map(FlatShape::ofSpan);
    }

    static FlatShape ofSpan(SpanClass span) {
        return new FlatShape(Optional.of(span));
    }

    private static boolean hasPlainArgument(DeclaredType type) {
        return !type.getTypeArguments().isEmpty() && type.getTypeArguments().get(0).getKind() != TypeKind.WILDCARD;
    }

    boolean isVariant() {
        return span.isEmpty();
    }

    /** The names of the parts, which are also the object's accessors for them. */
    List<String> partNames() {
        return isVariant() ? List.of("ref", "bits") : List.of("base", "offset", "length");
    }

    /** A name for a temporary that holds a part, such as {@code newOffset}. */
    String partName(String prefix, int part) {
        return prefix + CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, partNames().get(part));
    }

    List<TypeMirror> partTypes(JavaTypes types) {
        TypeMirror object = types.named("java.lang.Object");
        if (isVariant()) {
            return List.of(object, types.primitive(TypeKind.LONG));
        }
        ElementKind element = span.get().element();
        boolean severalBases = element == ElementKind.VARIANT
                || element == ElementKind.CHAR && !span.get().isWritable();
        TypeMirror array = types.mirrors()
                .getArrayType(element.isPrimitive() ? types.primitive(TypeKind.valueOf(element.name())) : object);
        return List.of(severalBases ? object : array, types.primitive(TypeKind.INT), types.primitive(TypeKind.INT));
    }

    /** The class of the object. */
    String className() {
        return span.map(SpanClass::qualifiedName).orElse(SpanClass.VARIANT);
    }

    /** The {@code out} holder for a span of a type. */
    static TypeMirror holderOf(TypeMirror span, JavaTypes types) {
        return types.mirrors().getDeclaredType(
                (TypeElement) types.named(SpanClass.className(span) + ".Out").asElement(),
                ((DeclaredType) span).getTypeArguments().toArray(TypeMirror[]::new));
    }

    /** The class with the static forms of the members. */
    String staticsName() {
        return span.map(SpanClass::staticsName).orElse(VARIANTS);
    }

    /** Its letter in the names of flattened methods. */
    char letter() {
        return span.map(own -> own.isWritable() ? Character.toUpperCase(own.element().letter())
                : own.element().letter()).orElse('x');
    }
}
