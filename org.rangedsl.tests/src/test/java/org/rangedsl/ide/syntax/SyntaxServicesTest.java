package org.rangedsl.ide.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;

/** Colouring, outline, folding and indentation, on whole and on half-typed code. */
class SyntaxServicesTest {
    private static final String SOURCE = """
            import java.util.List;
            import java.util.Map;

            /**
             * A shape.
             */
            sealed interface Shape permits Shape.Dot {
                record Dot(int x, int y) implements Shape { }

                enum Side { LEFT, RIGHT }

                @java.lang.Deprecated
                static String is(Object when, out int or, params int[] not) {
                    var and = when is not (1 or 2) ? $"{not[^1],4:D2} left" : System.out.toString();
                    return switch (when) {
                        case Dot(> 0 and < 9, var y) when y > 0 -> { yield and; }
                        default -> "";
                    };
                }
            }
            """;

    private static SyntaxTree parse(String text) {
        return SourceParser.parse(new SourceFile(Path.of("Shape.rdsl"), text));
    }

    private static String texts(List<Highlight> highlights, Style style) {
        return highlights.stream().filter(highlight -> highlight.style() == style)
                .map(highlight -> highlight.region().in(SOURCE)).collect(Collectors.joining(" "));
    }

    @Test
    void aHoleIsCodeAndNotPartOfItsString() {
        List<Highlight> highlights = Colouring.ofTokens(Scanner.scan(SOURCE));
        assertEquals("$\"  left \" \"\"", texts(highlights, Style.STRING));
        assertEquals("{ }", texts(highlights, Style.HOLE));
        assertEquals(":D2", texts(highlights, Style.FORMAT));
        assertEquals("@ java . lang . Deprecated", texts(highlights, Style.ANNOTATION));
    }

    @Test
    void newWordsAreKeywordsOnlyWhereTheyAreNoNames() {
        assertEquals("permits out params var is not or and var when yield",
                texts(Colouring.ofContextualWords(parse(SOURCE)), Style.KEYWORD));
    }

    @Test
    void theOutlineNamesEachMember() {
        assertEquals(List.of("RECORD Dot(int, int)", "ENUM Side", "METHOD is(Object, out int, params int[]) : String"),
                FileOutline.of(parse(SOURCE)).get(0).children().stream()
                        .map(symbol -> symbol.kind() + " " + symbol.nameRegion().in(SOURCE) + symbol.detail())
                        .toList());
    }

    @Test
    void importsCommentsAndLongMembersFold() {
        LineMap lines = new LineMap(SOURCE);
        assertEquals(List.of("1-2", "4-6", "13-19"), Folding.of(parse(SOURCE)).stream()
                .map(region -> lines.line(region.start()) + "-" + lines.line(region.end())).toList());
    }

    @Test
    void everyPrefixOfAFileIsServed() {
        for (int length = 0; length <= SOURCE.length(); length++) {
            String text = SOURCE.substring(0, length);
            SyntaxTree tree = parse(text);
            Region whole = new Region(0, length);
            assertTrue(Colouring.ofContextualWords(tree).stream().map(Highlight::region).allMatch(whole::contains));
            assertTrue(Folding.of(tree).stream().allMatch(whole::contains), text);
            assertTrue(whole.contains(new Indentation(text, "  ").newLine(length, "\n").edit().region()), text);
            assertTrue(!text.contains("RIGHT }") || FileOutline.of(tree).get(0).children().size() >= 2, text);
        }
    }

    /** In the table, '/' is a line's end, '_' a space and '|' the caret. */
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            __a();|                  > __a();/__|
            __if (a) {|}             > __if (a) {/____|/__}
            {/__if (a) {|/}          > {/__if (a) {/____|/__}/}
            {/__if (a) {|/__}/}      > {/__if (a) {/____|/__}/}
            __f(a,/______b);|        > __f(a,/______b);/__|
            __case 1:|               > __case 1:/____|
            __s = "{";|              > __s = "{";/__|
            {/__a();|}               > {/__a();/|}
            """)
    void indentsANewLine(String before, String after) {
        String text = before.replace('/', '\n').replace('_', ' ').replace("|", "");
        TypingResult typed = new Indentation(text, "  ").newLine(before.indexOf('|'), "\n");
        Region replaced = typed.edit().region();
        assertEquals(after.replace('/', '\n').replace('_', ' '),
                new StringBuilder(text).replace(replaced.start(), replaced.end(), typed.edit().text())
                        .insert(replaced.start() + typed.caret(), '|').toString());
    }

    @Test
    void continuesAndClosesAComment() {
        assertEquals("\n   * \n   */", new Indentation("  /**\n  int x;", "  ").newLine(5, "\n").edit().text());
        assertEquals("\n   * ", new Indentation("  /** a\n   */", "  ").newLine(7, "\n").edit().text());
    }

    @Test
    void movesAClosingBraceUnderItsStatement() {
        String text = "  if (a) {\n    f(() -> { });\n    ";
        assertEquals("  }", new Indentation(text, "  ").closingBrace(text.length()).orElseThrow().text());
    }
}
