package org.rangedsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** The layouts of Google and Palantir. */
class LibraryStylesTest {
    private static final String MESSY = "class A{final static int N=1;\r\n/**  Text.\r\n */\r\nObject f(Object o){"
            + "return java.util.stream.Stream.of(%s).map(each->each.toString()).filter(each->!each.isEmpty())"
            + ".map(String::trim).toList();}}";

    private static String format(String text, FormatStyle style) throws SourceFormatter.Refusal {
        return Edit.apply(text, new SourceFormatter(style, Map.of()).format(Program.source("A.rdsl", text)));
    }

    @ParameterizedTest
    @EnumSource(names = {"GOOGLE", "AOSP", "PALANTIR"})
    void aConstructIsLaidOutAsJavaOfItsShapeIs(FormatStyle style) throws SourceFormatter.Refusal {
        String java = format(MESSY.formatted("o||N"), style);
        assertTrue(java.contains((style == FormatStyle.GOOGLE ? "\n  " : "\n    ") + "static final int N = 1;\r\n"),
                java);
        assertEquals(style != FormatStyle.PALANTIR, java.contains("/** Text. */"), java);
        assertEquals(java.replace("||", "??"), format(MESSY.formatted("o??N"), style));
    }

    @ParameterizedTest
    @EnumSource(names = {"GOOGLE", "PALANTIR"})
    void fixturesKeepTheirTokensAndComeToRest(FormatStyle style) throws IOException, SourceFormatter.Refusal {
        for (Fixture fixture : Fixture.all(System.getProperty("fixtures", ""))) {
            if (!fixture.expectedOutput().isEmpty() && !fixture.name().startsWith("java/")) {
                String formatted = format(fixture.source().text(), style);
                assertEquals(tokens(fixture.source().text()), tokens(formatted), fixture.name());
                assertEquals(formatted, format(formatted, style), fixture.name());
            }
        }
    }

    private static List<String> tokens(String text) {
        return Scanner.scan(text).all().stream().filter(token -> !token.isHidden())
                .map(token -> token.text().startsWith("\"\"\"") ? token.text().replaceAll("\\s", "") : token.text())
                .toList();
    }

    @Test
    void aSelectionLeavesTheRestAlone() throws SourceFormatter.Refusal {
        String text = "class A {\n  int a=b[^ 1];\n  int c=d[^ 1];\n}\n";
        assertEquals(text.replace("c=d[^ 1]", "c = d[^1]"),
                Edit.apply(text, new SourceFormatter(FormatStyle.GOOGLE, Map.of())
                        .format(Program.source("A.rdsl", text), new Region(text.indexOf("int c"), text.length() - 3))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <java><palantirJavaFormat/></java>                                 | PALANTIR
            <googleJavaFormat><style>AOSP</style></googleJavaFormat>           | AOSP
            spotless { java { googleJavaFormat() } }                           | GOOGLE
            <palantirJavaFormat/><rangedsl.style>eclipse</rangedsl.style>      | ECLIPSE
            rangedsl { source = 21; style = "palantir" }                       | PALANTIR
            <!-- <palantirJavaFormat/> -->                                     | ECLIPSE
            """)
    void aFileHasTheStyleOfItsBuild(String script, FormatStyle style, @TempDir Path project) throws IOException {
        Files.writeString(project.resolve("pom.xml"), script);
        assertEquals(style, FormatStyle.around(project.resolve("module/src/A.rdsl")));
    }
}
