package org.rangedsl.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/**
 * Treats each {@code rdsl} block of the manual as a {@link Fixture}. A block is a whole file, or statements, or the
 * members of a class.
 */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern BLOCK = Pattern.compile("^```rdsl\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("^public (?:\\w+ )*?(?:class|record|interface|enum) (\\w+)", Pattern.MULTILINE);
    private static final Pattern FORMAT_ROW = Pattern.compile("\\| `(\\{.*})` \\| `(.*)` \\|$", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\(([^)#: ]+)[)#]");
    private static final String CLASS = "import java.util.*; public class Example { ";

    @TestFactory
    List<DynamicTest> examples() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            SourceFile text = new SourceFile(page, Files.readString(page));
            BLOCK.matcher(text.text()).results().forEach(block -> tests.add(dynamicTest(
                    page.getFileName() + ":" + text.lines().line(block.start()),
                    () -> new Fixture(asFile(block.group(1))).verify())));
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    @Test
    void everyDiagnosticHasASection() throws IOException {
        String page = Files.readString(DOCS.resolve("diagnostics.md"));
        assertEquals(List.of(), Stream.of(DiagnosticCode.values()).map(DiagnosticCode::id)
                .filter(code -> !page.contains("### `" + code + "`")).toList());
    }

    @Test
    void theFormatTableIsTrue() throws IOException {
        List<MatchResult> rows = FORMAT_ROW.matcher(Files.readString(DOCS.resolve("strings.md"))).results().toList();
        assertFalse(rows.isEmpty());
        String statements = rows.stream().map(row -> "System.out.println($\"" + row.group(1) + "\");\n")
                .collect(Collectors.joining());
        assertEquals(rows.stream().map(row -> row.group(2)).toList(),
                Program.of(List.of(asFile(statements))).run("Example"));
    }

    @Test
    void theReadmeShowsTheRealJava() throws IOException {
        String page = Files.readString(DOCS.resolveSibling("README.md"));
        String shown = page.substring(page.indexOf("```java") + "```java".length()).split("```")[0];
        String java = Program.of(List.of(asFile(BLOCK.matcher(page).results().findFirst().orElseThrow().group(1))))
                .java();
        assertTrue(java.replaceAll("\\s+", " ").contains(shown.replaceAll("\\s+", " ")), java);
    }

    @Test
    void linksLeadToFiles() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
            LINK.matcher(prose).results().map(link -> link.group(1))
                    .filter(target -> !Files.exists(page.resolveSibling(target)))
                    .forEach(target -> broken.add(page + ": " + target));
        }
        assertEquals(List.of(), broken);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> root = Files.list(DOCS.getParent()); Stream<Path> docs = Files.list(DOCS)) {
            return Stream.concat(root, docs).filter(file -> file.toString().endsWith(".md")).sorted().toList();
        }
    }

    /** The first reading that parses; a block that shows a syntax error is read as members. */
    private static SourceFile asFile(String block) {
        Matcher type = PUBLIC_TYPE.matcher(block);
        SourceFile members = Program.source("Example.rdsl", CLASS + block + "\n}");
        boolean isFile = type.find();
        if (isFile || block.startsWith("import ") || block.startsWith("package ")) {
            return Program.source((isFile ? type.group(1) : "Example") + SourceFile.EXTENSION, block);
        }
        SourceFile statements = Program.source("Example.rdsl",
                CLASS + "public static void main(String[] args) throws Exception { " + block + "\n} }");
        return SourceParser.parse(statements).errors().isEmpty() ? statements : members;
    }
}
