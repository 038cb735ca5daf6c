package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.checks.JavaView;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** What linters are shown. The Maven plugin's tests show it to the real ones. */
class JavaViewTest {
    private static String view(String text) {
        return JavaView.of(Program.source("A.rdsl", text), OptionalInt.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            use(a[^1], a[1..^2], a[..n], m[i, j]); => use(a[~1], a[x[~2]], a[n], m[i][j]);
            use((a ?? b).size());                  => use(a.xxx(b).size());
            use($"{n} of {all.size(),4}");         => use("of xx".x[n][all.size()]);
            use(o is not String s);                => use(!(o instanceof String s));
            use(c is >= '0' and <= LAST);          => use(c['0'][LAST]);
            use(out n, out var m);                 => use(n, xxxxxxxxxxxxx);
            final int a = 1; use(out n);           => final int a = 1; use(n++);
            for (int i : 0..n) { use(); }          => for (int i = 0; i < x[n]; i++) { use(); }
            switch (o) { case A a -> f(); case B b -> f(); } => switch (o[B.x]) { case x[A.x] -> f(); default -> f(); }
            """)
    void hasJavaForEachConstruct(String rdsl, String java) {
        String around = "class A { void f() {\n%s\n} }";
        assertEquals(around.formatted(java), view(around.formatted(rdsl)));
    }

    @Test
    void plainJavaAndBrokenTextStayAsTheyAre() {
        for (String text : List.of("class A { int f(E e) { switch (e) { case One, TWO: return 1; } } }", "class {")) {
            assertEquals(text, view(text));
        }
    }

    @Test
    void aFullLineDoesNotGrow() {
        String line = "class A { boolean b = " + "long".repeat(20) + " is String s && s.isEmpty(); }";
        assertEquals(line.replace(" is String s", "[String.xxx]"), view(line));
    }

    @Test
    void theViewOfEachFixtureIsJavaWithItsLinesAndComments() throws IOException {
        List<SourceFile> sources = Fixture.all("").stream().filter(fixture -> !fixture.expectedOutput().isEmpty())
                .map(Fixture::source).toList();
        List<String> views = sources.stream().map(source -> JavaView.of(source, OptionalInt.empty())).toList();
        List<ParsedJava> parsed = ParsedJava.all(views);
        for (int at = 0; at < views.size(); at++) {
            assertFalse(parsed.get(at).hasErrors(), views.get(at));
            assertEquals(comments(sources.get(at).text()), comments(views.get(at)));
            assertEquals(sources.get(at).lines().count(), new LineMap(views.get(at)).count());
        }
    }

    private static List<String> comments(String text) {
        LineMap lines = new LineMap(text);
        return Scanner.scan(text).all().stream()
                .filter(token -> token.isHidden() && token.kind() != Lexeme.Kind.WHITESPACE)
                .map(token -> lines.line(token.start()) + token.text()).toList();
    }
}
