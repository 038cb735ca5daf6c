package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;

/** A fixture prints the same without its optional spaces. Line breaks stay, so that messages name the right line. */
class WithoutSpacesTest {
    @Test
    void onlyTheSpacesThatSeparateTokensStay() {
        assertEquals("return(a)- -1+$\"{b}, {c}\"+d;\nreturn $\"\"is not[..];",
                withoutSpaces("return (a) - -1 + $\"{ b }, {c}\" + d; // e\n  return $\"\" is not [ .. ];"));
    }

    /** Each fixture gets a package of its own, so that one run of the compiler takes all. */
    @TestFactory
    Stream<DynamicTest> fixturesPrintTheSame() throws IOException {
        List<Fixture> fixtures = Fixture.all(System.getProperty("fixtures", "")).stream()
                .filter(fixture -> fixture.expectedDiagnostics().isEmpty()).toList();
        Program program = Program.of(fixtures.stream()
                .map(fixture -> fixture.inOwnPackage(WithoutSpacesTest::withoutSpaces)).toList());
        assertEquals(List.of(), program.diagnostics().stream()
                .map(found -> found + "\n" + found.file().lines().text(found.line()) + "\n").toList());
        return fixtures.stream().map(fixture -> dynamicTest(fixture.name(), () ->
                assertEquals(String.join("\n", fixture.expectedOutput()), fixture.outputInOwnPackage(program))));
    }

    private static String withoutSpaces(String text) {
        StringBuilder result = new StringBuilder();
        Lexeme previous = null;
        for (Lexeme token : tokensOf(text)) {
            String gap = text.substring(previous == null ? 0 : previous.end(), token.start());
            if (gap.contains("\n")) {
                result.append(gap.replaceAll("[^\n]", ""));
            } else if (previous != null && !gap.isEmpty() && wouldMerge(previous, token)) {
                result.append(' ');
            }
            result.append(text, token.start(), token.end());
            previous = token;
        }
        assertEquals(tokensOf(text).stream().map(Lexeme::text).toList(),
                tokensOf(result.toString()).stream().map(Lexeme::text).toList(), "the tokens have changed");
        return result.toString();
    }

    private static boolean wouldMerge(Lexeme first, Lexeme second) {
        // On its own, a closing quote would open a string.
        return first.kind() != Lexeme.Kind.INTERPOLATION_END && Scanner.scan(first.text() + second.text()).all()
                .stream().noneMatch(token -> token.end() == first.text().length());
    }

    private static List<Lexeme> tokensOf(String text) {
        return Scanner.scan(text).all().stream().filter(token -> !token.isHidden() && token.kind() != Lexeme.Kind.END)
                .toList();
    }
}
