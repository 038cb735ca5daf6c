package org.rangedsl.javac;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.lexer.Scanner;

/** Only those comments are hidden that cannot matter to javac. */
class JavadocTest {
    private static String hidden(String text) {
        return Javadoc.hide(Javadoc.needlessIn(Scanner.scan(text)), text);
    }

    @Test
    void javadocBecomesAnOrdinaryCommentOfTheSameLength() {
        assertEquals("/*  One. */ class A { /* Two*/ }", hidden("/** One. */ class A { /**Two*/ }"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/** @deprecated */", "/** @\\u0064eprecated */", "/**/", "/** never closed",
        "\"/** a string */\"", "\"\"\"\n/** a text block */\"\"\"", "// /** a line */"})
    void allElseStays(String text) {
        assertEquals(text, hidden(text));
    }
}
