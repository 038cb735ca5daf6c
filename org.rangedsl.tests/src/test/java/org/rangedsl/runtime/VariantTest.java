package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A variant behaves as its boxed value would. */
class VariantTest {
    private static final List<Variant> VARIANTS = List.of(Variant.NULL, Variant.of(true), Variant.of((byte) -1),
            Variant.of((short) -1), Variant.of('\uffff'), Variant.of(-1), Variant.of(-1L), Variant.of(-0f),
            Variant.of(Double.NaN), Variant.of("text"));
    private static final List<Object> OBJECTS =
            Arrays.asList(null, true, (byte) -1, (short) -1, '\uffff', -1, -1L, -0f, Double.NaN, "text");

    @Test
    void aPrimitiveAndItsBoxAreTheSameVariant() {
        for (int index = 0; index < VARIANTS.size(); index++) {
            Variant variant = VARIANTS.get(index);
            Variant boxed = Variant.of(OBJECTS.get(index));
            assertEquals(OBJECTS.get(index), variant.toObject());
            assertEquals(String.valueOf(OBJECTS.get(index)), variant.toString());
            assertEquals(Variant.Kind.values()[index], variant.kind());
            assertEquals(variant.kind(), boxed.kind());
            assertEquals(variant.hashCode(), boxed.hashCode());
            assertEquals(List.of(variant), VARIANTS.stream().filter(boxed::equals).toList());
        }
    }

    @Test
    void variantsDoNotNest() {
        Object variant = Variant.of(3);
        assertSame(variant, Variant.of(variant));
    }

    @Test
    void readingAnotherTypeSaysWhatIsHeld() {
        assertEquals(3, Variant.of(Integer.valueOf(3)).asInt());
        assertEquals("A variant that holds long cannot be read as Integer",
                assertThrows(ClassCastException.class, Variant.of(3L)::asInt).getMessage());
        assertThrows(ClassCastException.class, Variant.NULL::asDouble);
    }
}
