package org.rangedsl.constructs.patterns.emit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;

/** Looks into a {@code Variant} as if at its {@code toObject()}, boxing only where a supertype of a box is wanted. */
final class VariantInspection {

    private VariantInspection() {
    }

    /** The test for a primitive type or its box. */
    static Optional<Expression> test(TypeMirror type, Expression variant, Builder make) {
        return suffix(type, make).map(kind -> make.call(variant, "is" + kind));
    }

    /** The primitive value, if the type is primitive or a box. */
    static Optional<Expression> unboxed(TypeMirror type, Supplier<Expression> variant, Builder make) {
        return suffix(type, make).map(kind -> make.call(variant.get(), "as" + kind));
    }

    /** The contents, to be tested for or cast to a type. A primitive's marker has no supertype that a box lacks. */
    static Expression object(TypeMirror type, Expression variant, Builder make) {
        ErasedTypeTable erased = ErasedTypeTable.in(make.names().semantics());
        boolean fitsBox = Arrays.stream(TypeKind.values()).filter(TypeKind::isPrimitive)
                .anyMatch(kind -> erased.implies(make.primitive(kind), erased.of(type)));
        return fitsBox ? make.call(NullVariants.nonNull(variant, make), "toObject")
                : NullVariants.reference(variant, make);
    }

    private static Optional<String> suffix(TypeMirror type, Builder make) {
        return make.types().unboxed(type).map(primitive -> primitive.getKind().name())
                .map(name -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
    }
}
