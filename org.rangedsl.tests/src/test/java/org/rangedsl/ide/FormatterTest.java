package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.ToolFactory;
import org.eclipse.jdt.core.formatter.CodeFormatter;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.Sources;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** The formatter lays out the new constructs, leaves Java to Eclipse, and changes no program. */
class FormatterTest {
    private static final Map<String, String> SPACES = Map.of(DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR, "space");
    private static final Map<String, String> CRAMPED = Map.of(DefaultCodeFormatterConstants.FORMATTER_LINE_SPLIT, "60",
            DefaultCodeFormatterConstants.FORMATTER_WRAP_BEFORE_LOGICAL_OPERATOR, "false",
            DefaultCodeFormatterConstants.FORMATTER_INSERT_SPACE_BEFORE_LOGICAL_OPERATOR, "do not insert",
            DefaultCodeFormatterConstants.FORMATTER_INSERT_SPACE_AFTER_RELATIONAL_OPERATOR, "do not insert",
            DefaultCodeFormatterConstants.FORMATTER_TEXT_BLOCK_INDENTATION, "2");

    private static String format(String text, Map<String, String> profile) throws SourceFormatter.Refusal {
        return Edit.apply(text, new SourceFormatter(profile).format(Program.source("A.rdsl", text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            use(a [ ^ 1 ],a[ 1 .. ^ 2 ],a[ .. n+1 ],m[i ,j]);    | use(a[^1], a[1..^2], a[..n + 1], m[i, j]);
            use(o   is  Box( >0,_ ){size:not  1}b);              | use(o is Box(> 0, _) { size: not 1 } b);
            use(b ?. f()??x);                                    | use(b?.f() ?? x);
            use(o is[ 1,..var rest ]or{}or(1,2));                | use(o is [1, .. var rest] or { } or (1, 2));
            use($"{ a+b ,5:N2}  x",out   var n,out  a [0]);      | use($"{ a+b ,5:N2}  x", out var n, out a[0]);
            use($"{a}"+b);                                       | use($"{a}" + b);
            a ? [ ^1 ].b??=c?[0]??throw   e;                     | a?[^1].b ??= c?[0] ?? throw e;
            use(a??throw new E(),m [ "k" ]);                     | use(a ?? throw new E(), m["k"]);
            var(a,b)=(b,a);                                      | var (a, b) = (b, a);
            for(var(k,v):m)use(k);                               | for (var (k, v) : m) use(k);
            Span < int > s=x;                                    | Span<int> s = x;
            use(o is A /* why */ or B( /* none */ ));            | use(o is A /* why */ or B( /* none */ ));
            switch(a,b){case(1,_)when a>b->f();}                 | switch (a, b) { case (1, _) when a > b -> f(); }
            """)
    void spacesEachConstruct(String written, String wanted) throws SourceFormatter.Refusal {
        assertEquals("class A { void f(out int a, params int[] b) { " + wanted + " } }",
                format("class A{void f(out  int a,params int[]b){" + written + "}}", SPACES).strip()
                        .replaceAll("\n *", " "));
    }

    @Test
    void wrapsALongPatternAndKeepsItsComments() throws SourceFormatter.Refusal {
        String formatted = format("class A { boolean b = o is First // one\n or " + "Alternative(1, 2) or ".repeat(9)
                + "Last; }", SPACES);

        assertTrue(formatted.contains("First // one\n") && formatted.lines().allMatch(line -> line.length() <= 120),
                formatted);
    }

    /** Some statements, as they are formatted in a method. */
    private static String inMethod(String statements, Map<String, String> profile) throws SourceFormatter.Refusal {
        String text = format("class A {\nvoid f() {\n" + statements + "}\n}\n", profile);
        return text.substring(text.indexOf("f() {\n") + "f() {\n".length(), text.lastIndexOf("    }"))
                .replaceAll("(?m)^ {8}", "");
    }

    @Test
    void wrapsAroundAPatternBeforeItWrapsWithin() throws SourceFormatter.Refusal {
        String wanted = """
                if (text is [_, _, ':', _, _] && text[..2].tryParseInt(out var h) && text[^2..].tryParseInt(out var m)
                        && m is >= 0 and < 60) {
                }
                if (someCondition(argumentNumberOne)
                        && o is Order { customer: { name: var name }, total: > 100 and < 1000 } order && isOk(order)) {
                }
                if (c is >= 'a' and <= 'z' or >= 'A' and <= 'Z' or >= '0' and <= '9' or '_' or '$' or '+' or '-'
                        or >= FIRST_LETTER and <= LAST_LETTER) {
                }
                """;

        assertEquals(wanted, inMethod(wanted.replaceAll("\\s+", " "), SPACES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = a ?? throw new Failure(\"§\", \"and a second text that takes up some room\", 3);",
        "x = text[startOf(\"§\")..endOf(\"and a second text\")];", "x = a?.b(\"§\")?.c()?.d()?[0]?.e();",
        "switch (a) { case 1 or 2 when isSo(\"§\") && isOk(): }", "use(\"§\", o is [1, > 2 and < 3], out all[^1]);"})
    void noLinePassesTheMarginThatCanBeWrapped(String statement) throws SourceFormatter.Refusal {
        for (int length = 50; length < 85; length++) {
            String formatted = inMethod(statement.replace("§", "w".repeat(length)), SPACES);

            assertTrue(formatted.lines().allMatch(line -> line.length() <= 120 - 8), formatted);
        }
    }

    @Test
    void keepsTheBreaksInAPatternIfTheProfileNeverJoinsLines() throws SourceFormatter.Refusal {
        Map<String, String> profile = new HashMap<>(SPACES);
        profile.put(DefaultCodeFormatterConstants.FORMATTER_JOIN_WRAPPED_LINES, "false");

        assertEquals("use(o is (1,\n        2));\n", inMethod("use(o is (1,\n2));", profile));
        assertEquals("use(o is (1, 2));\n", inMethod("use(o is (1,\n2));", SPACES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"var (x,§y) = p;", "use(p is { x: 1, y:§> 0 });", "use(p is (§1, 2));", "use(p is 1 or§2);",
        "use(p is 1§or 2);", "use(out§var n);", "use(out§n);", "x = m[1,§2];", "x = s[1..§^2];", "x = a ?? throw§e;",
        "for (var (k,§v) : m) {\n}", "switch (a,§b) {\ncase (1,§_):\n}"})
    void indentsTheLineAfterACommentInAConstruct(String statement) throws SourceFormatter.Refusal {
        String formatted = inMethod(statement.replace("§", " // why\n "), SPACES);

        assertEquals(statement + "\n", formatted.replaceAll(" // why\n( {8})+", "§"));
    }

    @Test
    void leavesAloneWhatATagHasSwitchedOff() throws SourceFormatter.Refusal {
        String off = """
                @formatter:off
                   var (a,b)   = q[ 1 ..  ^ 2 ];
                      /// one
                   /// two
                  use(o is (  1,2)or  _, out    x, m[1,2]);
                """;
        String text = "class A { void f() { use(o is(1,2));\n// " + off + "// @formatter:on\nuse(o is(3,4)); } }";

        String formatted = format(text, SPACES);
        assertTrue(Stream.of(off, "o is (1, 2)", "o is (3, 4)").allMatch(formatted::contains), formatted);
        assertTrue(format(text.replace("@formatter:on", ""), SPACES).endsWith(off + "// \nuse(o is(3,4)); } }"));
        assertTrue(format(text, Map.of(DefaultCodeFormatterConstants.FORMATTER_USE_ON_OFF_TAGS, "false"))
                .contains("q[1..^2]"));
        assertTrue(format(text.replace("@formatter:off", "STOP"),
                Map.of(DefaultCodeFormatterConstants.FORMATTER_DISABLING_TAG, "STOP")).contains("q[ 1 ..  ^ 2 ]"));
    }

    @Test
    void keepsTheAtSignsOfACodeSample() throws SourceFormatter.Refusal {
        String text = """
                class A {
                    /**
                     * <pre>
                     * {@code
                     * @Override
                     * String last() {
                     *     @Local var entity = "" + &#64;
                     *     return names[^1];
                     * }
                     * }
                     * </pre>
                     */
                    int size;
                }
                """;

        assertEquals(text, format(text, SPACES));
    }

    @Test
    void doesNotTakeTheTagAroundASampleForCode() throws SourceFormatter.Refusal {
        String text = """
                /**
                 * <pre>{@literal
                 * class Hello {
                 *   @Label String message;
                 * }
                 * }</pre>
                 */
                class A {
                }
                """;

        assertEquals("package p;\n\n" + text, format("package p;" + text, SPACES));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void indentsEachLineOfAMarkdownComment(String lineEnd) throws SourceFormatter.Refusal {
        String text = "class A {\n/// One.\n  ///\n      ///     code\nint size;\n}\n".replace("\n", lineEnd);

        assertEquals("class A {\n\t/// One.\n\t///\n\t///     code\n\tint size;\n}\n".replace("\n", lineEnd),
                format(text, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"class A {\n  @Override\n  ///One,   two.\n   /// Three.\n  public void f() {\n  }\n}\n",
        "enum E {\n  /// One.\n   /// Two.\n  A,\n /// Three.\n  B\n}\n"})
    void indentsAMarkdownCommentAnywhere(String text) throws SourceFormatter.Refusal {
        assertEquals(text.replaceAll("\n +", "\n\t"), format(text, Map.of()));
    }

    @Test
    void comesToRestWhereEclipseChangesItsOwnResult() throws SourceFormatter.Refusal {
        String once = format("class A { record Node<T extends Comparable<T>>(Tree<T> left, T key, Tree<T> /* maybe */"
                + " right) /* value */ implements Tree<T> { } }", SPACES);

        assertEquals(once, format(once, SPACES));
    }

    @Test
    void formatsSeveralStretchesAndNothingBetween() throws SourceFormatter.Refusal {
        String text = "class A {\nint a=x[ ^1 ];\nint b=x[ ^2 ];\nint c=x[ ^3 ];\n}\n";
        List<Region> lines = Stream.of("int a", "int c").map(text::indexOf)
                .map(start -> new Region(start, text.indexOf('\n', start))).toList();

        assertEquals("class A {\n\tint a = x[^1];\nint b=x[ ^2 ];\n\tint c = x[^3];\n}\n",
                Edit.apply(text, new SourceFormatter(Map.of()).format(Program.source("A.rdsl", text), lines)));
    }

    @Test
    void formatsOnlyASelection() throws SourceFormatter.Refusal {
        String text = "class A {\n\tint a=x[ ^1 ];\n\tint b=x[ ^ 2 ];\n}\n";
        Region second = new Region(text.indexOf("int b"), text.lastIndexOf(';') + 1);

        assertEquals(text.replace("b=x[ ^ 2 ]", "b = x[^2]"),
                Edit.apply(text, new SourceFormatter(Map.of()).format(Program.source("A.rdsl", text), second)));
    }

    @Test
    void plainJavaIsFormattedAsEclipseDoes() throws IOException, SourceFormatter.Refusal, BadLocationException {
        Map<String, String> options = new HashMap<>(DefaultCodeFormatterConstants.getEclipseDefaultSettings());
        JavaCore.setComplianceOptions("21", options);
        for (Path file : Sources.find(List.of(Path.of("../org.rangedsl.ide/src/org/rangedsl/ide/completion")))) {
            String text = Files.readString(file);
            Document document = new Document(text);
            ToolFactory.createCodeFormatter(options, ToolFactory.M_FORMAT_EXISTING).format(
                    CodeFormatter.K_COMPILATION_UNIT | CodeFormatter.F_INCLUDE_COMMENTS, text, 0, text.length(), 0,
                    "\n").apply(document);

            assertEquals(document.get(), format(text, Map.of()), file.toString());
        }
    }

    /** A program with the same tokens prints the same. */
    @Test
    void everyFixtureKeepsItsTokensAndCommentsAndComesToRest() throws IOException, SourceFormatter.Refusal {
        for (Fixture fixture : Fixture.all("")) {
            if (SourceParser.parse(fixture.source()).errors().isEmpty()) {
                for (Map<String, String> profile : List.of(SPACES, CRAMPED)) {
                    String once = format(fixture.source().text(), profile);

                    assertEquals(essence(fixture.source().text()), essence(once), fixture.name());
                    assertEquals(once, format(once, profile), fixture.name());
                    assertTrue(profile == SPACES || once.contains("\n\t"), fixture.name());
                }
            }
        }
    }

    @Test
    void formattedProgramsPrintTheSame() throws IOException, SourceFormatter.Refusal {
        for (Fixture fixture : Fixture.all("")) {
            if (!fixture.expectedOutput().isEmpty()) {
                SourceFile source = new SourceFile(fixture.source().path(), format(fixture.source().text(), CRAMPED));

                assertEquals(fixture.expectedOutput(), Program.of(List.of(source)).run(source.baseName()));
            }
        }
    }

    private static List<String> essence(String text) {
        Map<Boolean, List<Lexeme>> isHidden = Scanner.scan(text).all().stream()
                .collect(Collectors.partitioningBy(Lexeme::isHidden));
        return Stream.concat(isHidden.get(false).stream().map(token -> token.text().startsWith("\"\"\"")
                        ? token.text().substring(token.text().indexOf('\n') + 1).stripIndent() : token.text()),
                Stream.of(isHidden.get(true).stream().map(token -> token.region().in(text))
                        .collect(Collectors.joining()).replaceAll("[\\s/*]", ""))).toList();
    }

    @Test
    void aSyntaxErrorIsReported() {
        assertTrue(assertThrows(SourceFormatter.Refusal.class, () -> format("class A {\n int a = ; }", SPACES))
                .getMessage().startsWith("Line 2: "));
    }
}
