package org.rangedsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.Program;

/** Java keeps its text and its meaning when it is renamed, and when it lives beside RangeDSL. */
class PlainJavaTest {
    @ParameterizedTest
    @ValueSource(strings = {"NewWordsAreNames", "OddCorners"})
    void comesOutAsItWasWritten(String name) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/fixtures/java", name + ".rdsl"));
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String saved = text.replace("\n", lineEnd);
            assertEquals(saved, Program.of(name, saved).java());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "// only a comment", ";", "package a;", "class A { }\u001a"})
    void aFileNeedsNoType(String text) {
        Program program = Program.of("A", text);
        assertEquals(List.of(), program.diagnostics());
        assertEquals(text, program.java());
    }

    /** Eclipse's compiler refuses this, so it cannot be a fixture. */
    @Test
    void anAnnotationElementMayHaveBracketsAfterIt() {
        String text = "@interface A { int more()[] default 0; }";
        assertEquals(text, Program.of("A", text).java());
    }

    @Test
    void aTypeOfTheSamePackageOrOfAnImportHidesTheRuntimes() {
        String user = "package a; import b.*; public class User { Range range = new Range(); Index index; }";
        Program program = Program.of(List.of(Program.source("User.rdsl", user),
                Program.source("Range.java", "package a; class Range { }"),
                Program.source("Index.rdsl", "package b; public class Index { }")));
        assertEquals(List.of(), program.diagnostics());
        assertEquals(user, program.translation().files().get(0).text());
    }

    @Test
    void javaAndRangeDslInheritFromEachOther() {
        Program program = Program.of(List.of(
                Program.source("Top.rdsl", """
                        public class Top {
                            static final int SKIP = Middle.ONE;
                            protected Range inner() { return SKIP..^SKIP; }
                            public static void main(String[] args) { System.out.println(new Bottom().cut()[^1]); }
                        }
                        class Extra { String[] words() { return new String[] {"[word]"}; } }
                        """),
                Program.source("Middle.java", "class Middle extends Top { static final int ONE = 1; Extra extra; }"),
                Program.source("Bottom.rdsl", """
                        class Bottom extends Middle {
                            String cut() { return (extra ?? new Extra()).words()[^1][inner()]; }
                        }
                        """)));
        assertEquals(List.of("d"), program.run("Top"));
    }

    @Test
    void writtenLinesFollowTheFilesLineEndsAndIndentation() {
        String java = Program.of("A", "class A {\r\n\tchar f(Object o) {\r\n\t\treturn o.toString()[^1];\r\n\t}\r\n}")
                .java();
        assertTrue(java.contains("\t\tString text = o.toString();\r\n\t\treturn text.charAt(text.length() - 1);\r\n"),
                java);
    }
}
