package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.Sources;

/** {@code rdsl build} stands in for javac, and does only what a change calls for. */
class BuildCommandTest {
    private static final String UNCHECKED = """
            class A {
                void add(java.util.List<?> all, String text) {
                    ((java.util.List<Character>) all).add(text[^1]);
                }
            }""";

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Call build(String sources, Object... options) {
        return Call.rdsl(Stream.concat(Stream.of("build", folder.resolve(sources), "-d", folder.resolve("out")),
                Stream.of(options)).toArray());
    }

    private List<String> classes() throws IOException {
        Path out = folder.resolve("out");
        return !Files.exists(out) ? List.of()
                : Fingerprint.classFilesIn(out).stream().map(file -> Sources.relative(out, file)).toList();
    }

    private String classFile(String name) throws IOException {
        return Files.readString(folder.resolve("out/" + name + ".class"), StandardCharsets.ISO_8859_1);
    }

    @Test
    void notesAndWarningsAreJavacs() throws IOException {
        Path source = write("src/A.rdsl", UNCHECKED);
        assertEquals("Note: " + source + " uses unchecked or unsafe operations.\n"
                + "Note: Recompile with -Xlint:unchecked for details.\n", build("src").err());
        Call linted = build("src", "-Xlint:unchecked");
        assertEquals(0, linted.status());
        assertTrue(linted.err().startsWith(source + ":3:38: warning: unchecked cast"), linted.err());
    }

    @Test
    void withWerrorAWarningFailsEachTimeAndWritesNothing() throws IOException {
        write("src/A.rdsl", UNCHECKED);
        for (int round = 0; round < 2; round++) {
            Call call = build("src", "-Xlint", "-Werror");
            assertEquals(1, call.status());
            assertTrue(call.err().contains("error: warnings found and -Werror specified"), call.err());
        }
        assertEquals(List.of(), classes());
        assertEquals(1, Call.rdsl("check", folder.resolve("src"), "-Xlint:all", "-Werror").status());
    }

    @Test
    void nowarnAlsoSilencesRangeDsl() throws IOException {
        write("src/A.rdsl", "class A { int size(String text) { return text?.length(); } }");
        assertTrue(build("src").err().contains("[null-unboxed]"));
        assertEquals("", build("src", "-nowarn", "-Werror").err());
    }

    @Test
    void debugOptionsReachTheClasses() throws IOException {
        write("src/A.rdsl", "class A { char last(String words) { return words[^1]; } }");
        assertEquals("", build("src", "-g", "-parameters").err());
        assertTrue(classFile("A").contains("LocalVariableTable") && classFile("A").contains("MethodParameters"));
        assertEquals("", build("src", "-g:none").err());
        assertFalse(classFile("A").contains("LineNumberTable") || classFile("A").contains("words"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xplugin:ErrorProne", "-implicit:none", "-proc:some", "--enable-preview",
            "-Xlint:nothing"})
    void anyOtherOptionIsRefusedByName(String option) throws IOException {
        write("src/A.rdsl", "class A { }");
        Call call = build("src", option);
        assertEquals(2, call.status());
        assertTrue(call.err().contains(option), call.err());
    }

    @Test
    void whatIsUsedOnTheSourcePathIsCompiled() throws IOException {
        write("src/A.rdsl", "class A { char last = v.Lib.name()[^1]; }");
        write("vendor/v/Lib.rdsl",
                "package v; public class Lib { public static String name() { return \"ab\"[1..]; } }");
        write("vendor/v/Broken.java", "package v; class Broken {");
        assertEquals("", build("src", "-sourcepath", folder.resolve("vendor")).err());
        assertEquals(List.of("A.class", "v/Lib.class"), classes());
    }

    @Test
    void modulesKeepTheirRules() throws IOException {
        write("lib/module-info.java", "module lib { exports open; }");
        write("lib/open/Open.java", "package open; public class Open { public static String name = \"a\"; }");
        write("lib/shut/Shut.java", "package shut; public class Shut { public static String name; static int size; }");
        Path modules = folder.resolve("modules");
        assertEquals("", Call.rdsl("build", folder.resolve("lib"), "-d", modules.resolve("lib")).err());

        write("app/A.rdsl", "class A { String name = open.Open.name[1..] + shut.Shut.name[^1]; }");
        assertTrue(build("app", "--module-path", modules, "--add-modules", "lib").err()
                .contains("shut is not visible"));
        assertEquals("", build("app", "--module-path", modules, "--add-modules", "lib", "--add-exports",
                "lib/shut=ALL-UNNAMED").err());

        write("tests/shut/Probe.rdsl", "package shut; class Probe { String size = $\"{Shut.size:D3}\"; }");
        assertEquals("", build("tests", "--module-path", modules, "--patch-module", "lib=" + folder.resolve("tests"))
                .err());
        assertEquals(List.of("A.class", "shut/Probe.class"), classes());
    }

    @Test
    void procChoosesWhetherProcessorsOnTheClassPathRun() throws IOException {
        write("tool/Maker.java", """
                @javax.annotation.processing.SupportedAnnotationTypes("*")
                public class Maker extends javax.annotation.processing.AbstractProcessor {
                    private boolean isDone;
                    public javax.lang.model.SourceVersion getSupportedSourceVersion() {
                        return javax.lang.model.SourceVersion.latest();
                    }
                    public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all,
                            javax.annotation.processing.RoundEnvironment round) {
                        try (var out = isDone ? null : processingEnv.getFiler().createSourceFile("Made").openWriter()) {
                            if (!isDone) { out.write("class Made { static String name; }"); }
                        } catch (java.io.IOException e) {
                            throw new java.io.UncheckedIOException(e);
                        }
                        isDone = true;
                        return false;
                    }
                }""");
        Path tool = folder.resolve("classes");
        assertEquals("", Call.rdsl("build", folder.resolve("tool"), "-d", tool).err());
        write("classes/META-INF/services/javax.annotation.processing.Processor", "Maker");
        write("src/A.rdsl", "class A { char last() { return Made.name[^1]; } }");
        assertEquals(1, build("src", "--processor-path", tool, "-proc:none").status());
        assertEquals("", build("src", "-cp", tool, "-proc:only").err());
        assertEquals(List.of(), classes());
        assertTrue(Files.exists(folder.resolve("out/Made.java")));
        assertEquals("", build("src", "-cp", tool, "-proc:full").err());
        assertEquals(List.of("A.class", "Made.class"), classes());
    }

    @Test
    void theClassesOfADeletedSourceGoAndThoseOfAnotherCallStay() throws IOException {
        write("lib/Lib.rdsl", "class Lib { }");
        write("src/A.rdsl", "class A { class Inner { } }");
        write("src/B.java", "class B { }");
        assertEquals("", build("lib").err() + build("src").err());
        Files.delete(folder.resolve("src/A.rdsl"));
        assertEquals("", build("src").err());
        assertEquals(List.of("B.class", "Lib.class"), classes());
    }
}
