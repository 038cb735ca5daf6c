package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rdsl format}, and the views for other tools. */
class FormatCommandTest {
    private static final String MESSY = "class A {\r\nchar c=\"é\"[ ^1 ];\r\n}\r\n";

    @TempDir
    private Path folder;

    @Test
    void checksAndThenWritesWithTheProjectsProfileKeepingMarkAndLineEnds() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".settings")).resolve("org.eclipse.jdt.core.prefs"),
                "org.eclipse.jdt.core.formatter.tabulation.char=space\n");
        Path file = Files.writeString(folder.resolve("A.rdsl"), "\uFEFF" + MESSY);
        Path java = Files.writeString(folder.resolve("B.java"), "class B{}");

        assertEquals(new Call(1, file + "\n", "", Optional.empty()), Call.rdsl("format", "--check", folder));
        assertEquals("\uFEFF" + MESSY, Files.readString(file));
        assertEquals(0, Call.rdsl("format", folder).status());
        assertEquals("\uFEFFclass A {\r\n    char c = \"é\"[^1];\r\n}\r\n", Files.readString(file));
        assertEquals("class B{}", Files.readString(java));
        assertEquals(new Call(0, "", "", Optional.empty()), Call.rdsl("format", "--check", folder));
    }

    @Test
    void takesAnExportedProfileAndRefusesWhatIsNone() throws IOException {
        Path file = Files.writeString(folder.resolve("A.rdsl"), MESSY);
        Path profile = Files.writeString(folder.resolve("style.xml"), "<profiles><profile><setting value=\"next_line\""
                + " id=\"org.eclipse.jdt.core.formatter.brace_position_for_type_declaration\"/></profile></profiles>");

        assertEquals(0, Call.rdsl("format", "--profile", profile, file).status());
        assertTrue(Files.readString(file).startsWith("class A\r\n{"));
        assertEquals(2, Call.rdsl("format", "--profile", Files.writeString(profile, "<"), file).status());
    }

    @Test
    void followsTheFormatterOfTheBuildUnlessAStyleIsNamed() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "<palantirJavaFormat/>");
        Path file = Files.writeString(folder.resolve("A.rdsl"), MESSY);
        assertEquals(0, Call.rdsl("format", file).status());
        assertEquals("class A {\r\n    char c = \"é\"[^1];\r\n}\r\n", Files.readString(file));
        assertEquals(1, Call.rdsl("format", "--check", "--style", "google", file).status());
        assertTrue(Call.rdsl("format", "--style", "gnu", file).err().contains("'gnu' is no style"));
    }

    @Test
    void writesTheViewsWithoutAClassPath() throws IOException {
        Path file = Files.writeString(folder.resolve("A.rdsl"), "package p; class A { Missing m = all[^1]; }");
        assertEquals(0, Call.rdsl("compile", "--view", file, "-d", folder.resolve("views")).status());
        assertEquals("package p; class A { Missing m = all[~1]; }", Files.readString(folder.resolve("views/p/A.java")));
    }

    @Test
    void aFileWithASyntaxErrorIsReportedAndStays() throws IOException {
        Path file = Files.writeString(folder.resolve("A.rdsl"), "class A{\nint a=;}");
        Call call = Call.rdsl("format", file);

        assertTrue(call.status() == 1 && call.err().startsWith(file + ":2:"), call.toString());
        assertEquals("class A{\nint a=;}", Files.readString(file));
    }
}
