package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rangedsl.cli.Call.rdsl;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.io.ProjectSettings;

/** What each command writes, prints and returns. */
class CommandsTest {
    @TempDir
    private Path folder;

    @Test
    void compileWritesPackageFoldersAndCanBeRepeatedInsideItsSources() throws IOException {
        write("Any.rdsl", "package a.b; class Any { char last = \"xy\"[^1]; }");
        for (int round = 0; round < 2; round++) {
            assertEquals("", rdsl("compile", folder, "-d", folder.resolve("out")).err());
        }
        assertTrue(Files.readString(folder.resolve("out/a/b/Any.java")).contains("charAt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compile", "build"})
    void aFailureLeavesEarlierOutputIntact(String command) throws IOException {
        Path out = folder.resolve("out");
        write("src/A.rdsl", "class A { }");
        assertEquals(0, rdsl(command, folder.resolve("src"), "-d", out).status());
        Path result = list(out).get(0);
        byte[] earlier = Files.readAllBytes(result);
        write("src/A.rdsl", "class A { int changed; }");
        write("src/B.rdsl", "class B { int }");
        assertEquals(1, rdsl(command, folder.resolve("src"), "-d", out).status());
        assertEquals(List.of(result), list(out));
        assertArrayEquals(earlier, Files.readAllBytes(result));
    }

    @Test
    void compileNeverOverwritesASource() throws IOException {
        write("A.rdsl", "class A { }");
        Path java = write("A.java", "// by hand");
        assertEquals(2, rdsl("compile", folder, "-d", folder).status());
        assertEquals("// by hand", Files.readString(java));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void checkShowsTheLineAndACaret(String newline) throws IOException {
        Path file = write("A.rdsl", "\uFEFFclass A {\n\tString 名 = 1;\n}".replace("\n", newline));
        Call call = rdsl("check", file);
        assertEquals(file + ":2:13: error: incompatible types: int cannot be converted to String [java]\n"
                + "\tString 名 = 1;\n\t            ^\n1 error\n", call.err());
        assertEquals(List.of(1, "", List.of(file)), List.of(call.status(), call.out(), list(folder)));
    }

    @Test
    void theWholeRegionIsUnderlinedAndTheFindingsAreCounted() throws IOException {
        Call call = rdsl("check", write("A.rdsl", "class A {\nint m = missing;\nint n = ;\n}"));
        List<String> lines = call.err().lines().toList();
        assertEquals(List.of("        ^~~~~~~", "2 errors"), List.of(lines.get(2), lines.get(lines.size() - 1)));
    }

    @Test
    void anExtensionInCapitalsIsRead() throws IOException {
        write("src/Foo.RDSL", "public class Foo { char last = \"xy\"[^1]; }");
        assertEquals("", rdsl("build", folder.resolve("src"), "-d", folder.resolve("out")).err());
        assertEquals(List.of(folder.resolve("out/Foo.class")), list(folder.resolve("out")));
    }

    @Test
    void processorsRunOnlyFromTheirPath() throws IOException {
        write("tool/Maker.java", """
                import javax.annotation.processing.*;
                import javax.lang.model.element.TypeElement;
                @SupportedAnnotationTypes("*") @SupportedOptions("word")
                @SupportedSourceVersion(javax.lang.model.SourceVersion.RELEASE_17)
                public class Maker extends AbstractProcessor {
                    private boolean done;
                    public boolean process(java.util.Set<? extends TypeElement> found, RoundEnvironment round) {
                        if (done) { return false; }
                        done = true;
                        try (var out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
                            out.write("class Made { static String " + processingEnv.getOptions().get("word") + "; }");
                        } catch (java.io.IOException e) {
                            throw new IllegalStateException(e);
                        }
                        return false;
                    }
                }""");
        Path tool = folder.resolve("classes");
        assertEquals(0, rdsl("build", folder.resolve("tool"), "-d", tool).status());
        write("classes/META-INF/services/javax.annotation.processing.Processor", "Maker");
        Path user = write("A.rdsl", "class A { char last = Made.text[^1]; }");
        assertEquals(1, rdsl("check", user, "-cp", tool).status());
        assertEquals("", rdsl("check", user, "--processor-path", tool, "-Aword=text").err());
    }

    @Test
    void aFixFollowsTheCaret() throws IOException {
        Call call = rdsl("check", write("A.rdsl", "class A { Range of(int n) { return 1..n - 1; } }"));
        List<String> lines = call.err().lines().toList();
        assertTrue(lines.get(0).endsWith("[range-precedence]") && lines.get(3).startsWith("fix: "), call.err());
    }

    @Test
    void onlyPartOfAVeryLongLineIsShown() throws IOException {
        Call call = rdsl("check", write("A.rdsl", "class A {" + " ".repeat(5000) + "int n = true; }"));
        List<String> lines = call.err().lines().toList();
        assertEquals(lines.get(1).indexOf("true"), lines.get(2).indexOf('^'));
        assertTrue(lines.get(1).length() < 300);
    }

    @Test
    void aLegacyCodePageIsNamedAndKept() throws IOException {
        byte[] bytes = "class A { String s = \"café\"; }".getBytes(Charset.forName("windows-1252"));
        Path file = Files.write(folder.resolve("A.rdsl"), bytes);
        assertTrue(rdsl("check", file).err().lines().findFirst().orElseThrow().endsWith("[encoding]"));
        assertEquals(0, rdsl("compile", "--encoding", "windows-1252", file, "-d", folder).status());
        assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("A.java")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check ~/Missing.rdsl               | Missing.rdsl: no such file or folder
            check ~/bad.jar                    | bad.jar: not a .rdsl or .java file
            check ~/empty                      | no .rdsl or .java file in
            check ~/A.rdsl -cp ~/bad.jar       | bad.jar
            check ~/A.rdsl --encoding klingon  | is no encoding
            check ~/A.rdsl --release 11        | needs 17 or later
            check ~/A.rdsl --source 99         | the source level 99 is above the release
            build ~/A.rdsl                     | Missing required option
            build ~/A.rdsl -d ~/bad.jar        | bad.jar: not a folder
            run ~/A.rdsl                       | has no method
            run ~/empty                        | is a folder
            new ~                              | is not empty
            chek ~/A.rdsl                      | rdsl check
            """)
    void aWrongCallNamesItsCause(String call, String cause) throws IOException {
        write("A.rdsl", "class A { char last = \"xy\"[^1]; }");
        write("bad.jar", "no jar");
        Files.createDirectory(folder.resolve("empty"));
        Call result = rdsl(Stream.of(call.split(" ")).map(word -> word.replace("~", folder.toString())).toArray());
        assertTrue(result.err().startsWith("rdsl: error: ") && result.err().contains(cause), result.err());
        assertFalse(result.err().contains("\tat "), result.err());
        assertEquals(List.of(2, ""), List.of(result.status(), result.out()));
    }

    @Test
    void aNewProjectCompiles() throws IOException {
        Path project = folder.resolve("My 2. app");
        assertEquals(0, rdsl("new", project).status());
        assertTrue(Files.isRegularFile(project.resolve("src/test/rdsl/com/example/my2app/AppTest.rdsl")));
        assertEquals(OptionalInt.of(Runtime.version().feature()), ProjectSettings.sourceLevelIn(project));
        assertEquals("", rdsl("check", project, "-cp", System.getProperty("java.class.path")).err());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.sorted().toList();
        }
    }
}
