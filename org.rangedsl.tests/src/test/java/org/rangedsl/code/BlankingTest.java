package org.rangedsl.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Region;

/** What is left of the text between two braces. */
class BlankingTest {
    @Test
    void keepsOnlyTheWhiteSpaceThatJavaAllows() {
        assertEquals("a{ \r\n\t    }b", inBraces(Blanking::blank, "a{x\r\n\t//\u2003y}b"));
    }

    @Test
    void throwsOnTheFirstLineWithRoom() {
        assertEquals("{  \nthrow null;\n    }", inBraces(Blanking::emptyBody, "{a;\nreturn 123;\n// b}"));
    }

    @Test
    void leavesABodyWithoutRoom() {
        assertEquals("{a;\nreturn 12;\n}", inBraces(Blanking::emptyBody, "{a;\nreturn 12;\n}"));
    }

    private static String inBraces(BiConsumer<StringBuilder, Region> change, String text) {
        StringBuilder changed = new StringBuilder(text);
        change.accept(changed, new Region(text.indexOf('{') + 1, text.indexOf('}')));
        return changed.toString();
    }
}
