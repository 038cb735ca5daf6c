package org.rangedsl.constructs.patterns.emit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ErasedTypeTable;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.typing.Semantics;

/** Looks into a {@code Variant} as if at its {@code toObject()}, boxing only where a supertype of a box is wanted. */
final class VariantInspection {
    private VariantInspection() {
    }

    /** The test for a primitive type or its box. */
    static Optional<Code> test(TypeMirror type, Code variant, Semantics semantics) {
        return suffix(type, semantics).map(kind -> Code.format("%s.is%s()", variant, kind));
    }

    /** The primitive value, if the type is primitive or a box. */
    static Optional<Code> unboxed(TypeMirror type, Supplier<Code> variant, Semantics semantics) {
        return suffix(type, semantics).map(kind -> Code.format("%s.as%s()", variant.get(), kind));
    }

    /** The contents, to be tested for or cast to a type. A primitive's marker has no supertype that a box lacks. */
    static Code object(TypeMirror type, Code variant, EObject at, JavaWriter out) {
        Semantics semantics = out.semantics();
        ErasedTypeTable erased = ErasedTypeTable.in(semantics);
        boolean fitsBox = Arrays.stream(TypeKind.values()).filter(TypeKind::isPrimitive)
                .anyMatch(kind -> erased.implies(semantics.types().primitive(kind), erased.of(type)));
        return fitsBox ? Code.format("%s.toObject()", NullVariants.nonNull(variant, at, out))
                : Code.format("%s.refOf(%s)", out.qualifier(SpanClass.FLAT + "Variants", at), variant);
    }

    private static Optional<String> suffix(TypeMirror type, Semantics semantics) {
        return semantics.types().unboxed(type).map(primitive -> primitive.getKind().name())
                .map(name -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT));
    }
}
