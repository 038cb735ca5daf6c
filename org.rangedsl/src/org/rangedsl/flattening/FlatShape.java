package org.rangedsl.flattening;

import com.google.common.base.CaseFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.ElementKind;
import org.rangedsl.constructs.spans.SpanClass;

/** The parts that a value is flattened to. */
sealed interface FlatShape {
    String VARIANTS = SpanClass.FLAT + "Variants";
    String WINDOWS = SpanClass.FLAT + "Windows";

    /** The shape of a type. Raw spans and spans of wildcards have none, since their members' types are captures. */
    static Optional<FlatShape> of(TypeMirror type) {
        if (SpanClass.isVariant(type)) {
            return Optional.of(new OfVariant());
        }
        return SpanClass.of(type)
                .filter(span -> !span.isGeneric() || hasPlainArgument((DeclaredType) type))
                .map(OfSpan::new);
    }

    private static boolean hasPlainArgument(DeclaredType type) {
        return !type.getTypeArguments().isEmpty() && type.getTypeArguments().get(0).getKind() != TypeKind.WILDCARD;
    }

    /** The names of the parts, which are also the object's accessors for them. */
    List<String> partNames();

    /** A name for a temporary that holds a part, such as {@code newOffset}. */
    default String partName(String prefix, int part) {
        return prefix + CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, partNames().get(part));
    }

    /** Takes the name under which {@code Object} is known. */
    List<String> partTypes(String object);

    /** The type and name of each part. */
    default List<String> declarations(List<String> names, String object) {
        return IntStream.range(0, names.size()).mapToObj(part -> partTypes(object).get(part) + " " + names.get(part))
                .toList();
    }

    /** The class of the object. */
    String className();

    /** The class with the static forms of the members. */
    String staticsName();

    /** The class with {@code first} and {@code exists}. */
    String helperName();

    /** Its letter in the names of flattened methods. */
    char letter();

    record OfSpan(SpanClass span) implements FlatShape {
        @Override
        public List<String> partNames() {
            return List.of("base", "offset", "length");
        }

        @Override
        public List<String> partTypes(String object) {
            ElementKind element = span.element();
            boolean severalBases = element == ElementKind.VARIANT || element == ElementKind.CHAR && !span.isWritable();
            String array = (span.isGeneric() ? object : element.typeName()) + "[]";
            return List.of(severalBases ? object : array, "int", "int");
        }

        @Override
        public String className() {
            return span.qualifiedName();
        }

        @Override
        public String staticsName() {
            return span.staticsName();
        }

        @Override
        public String helperName() {
            return WINDOWS;
        }

        @Override
        public char letter() {
            char letter = span.element().letter();
            return span.isWritable() ? Character.toUpperCase(letter) : letter;
        }
    }

    record OfVariant() implements FlatShape {
        @Override
        public List<String> partNames() {
            return List.of("ref", "bits");
        }

        @Override
        public List<String> partTypes(String object) {
            return List.of(object, "long");
        }

        @Override
        public String className() {
            return SpanClass.VARIANT;
        }

        @Override
        public String staticsName() {
            return VARIANTS;
        }

        @Override
        public String helperName() {
            return VARIANTS;
        }

        @Override
        public char letter() {
            return 'x';
        }
    }
}
