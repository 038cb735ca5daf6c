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
