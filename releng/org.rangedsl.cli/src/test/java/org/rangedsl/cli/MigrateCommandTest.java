package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code rdsl migrate} and {@code rdsl eject}. */
class MigrateCommandTest {

    private static final String JAVA = "class A {\r\n\t// é\r\n\tString f(String s) {"
            + " return \"é\" + s.substring(1) + \"!\"; }\r\n}";
    private static final String RDSL = JAVA.replace("\"é\" + s.substring(1) + \"!\"", "$\"é{s[1..]}!\"");
    private static final String PLAIN = "class B extends A { }\n";

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    private void assertRefused(int status, String reason, Object path) throws IOException {
        Map<String, String> before = files();
        Call call = Call.rdsl("migrate", path);
        assertTrue(call.status() == status && call.err().contains(reason), call.toString());
        assertEquals(before, files());
    }

    @Test
    void rewritesWhatGainsAndASecondRunChangesNothing() throws IOException {
        write("A.java", "\uFEFF" + JAVA);
        write("B.java", PLAIN);
        Call call = Call.rdsl("migrate", folder);
        assertTrue(call.out().startsWith("""
                Migrated 1 file to RangeDSL.
                      1  slice
                      1  interpolated string
                Left as Java, with too little to gain: 1 file.
                The build needs next:
                """), call.toString());
        assertEquals(Map.of("A.rdsl", "\uFEFF" + RDSL, "B.java", PLAIN), files());
        assertTrue(Call.rdsl("migrate", folder).out().startsWith("Nothing to migrate."));
        assertEquals(Map.of("A.rdsl", "\uFEFF" + RDSL, "B.java", PLAIN), files());
    }

    private Call migrateBelow(String script, String text, String... options) throws IOException {
        write(script, text);
        Files.createDirectories(folder.resolve("app/src/main/java"));
        write("app/src/main/java/A.java", JAVA);
        return Call.rdsl(Stream.concat(Stream.of("migrate", folder.resolve("app/src")), Stream.of(options)).toArray());
    }

    @ParameterizedTest
    @CsvSource({"build.gradle,Gradle", "settings.gradle.kts,Gradle", "build.xml,Ant", "pom.xml,Maven"})
    void aBuildThatWouldMissTheFilesIsNamed(String script, String tool) throws IOException {
        for (Call call : List.of(migrateBelow(script, "<!-- rangedsl-maven-plugin -->", "--dry-run"),
                migrateBelow(script, ""))) {
            assertTrue(call.err().contains("rdsl: warning: " + tool + " cannot compile .rdsl files")
                    && call.err().contains(folder.resolve(script).toString()), call.toString());
            assertEquals(tool.equals("Maven"), (call.out() + call.err()).contains("maven"), call.toString());
        }
    }

    @Test
    void aBuildWithThePluginGetsNoWarning() throws IOException {
        assertEquals("", migrateBelow("pom.xml", "<artifactId>rangedsl-maven-plugin</artifactId>").err());
    }

    @Test
    void neitherDoesOneWithGradlesPlugin() throws IOException {
        assertEquals("", migrateBelow("build.gradle.kts", "plugins { id(\"org.rangedsl\") }").err());
    }

    @Test
    void theChecksThatWouldMissTheFilesAreListedWithTheirLines() throws IOException {
        String spotless = "<plugin><groupId>com.diffplug.spotless</groupId>"
                + "<artifactId>spotless-maven-plugin</artifactId></plugin>";
        String err = migrateBelow("pom.xml", spotless, "--dry-run").err();
        assertTrue(err.contains("Spotless does not check .rdsl files") && err.contains("<goal>formatCheck"), err);
        assertEquals("", migrateBelow("pom.xml", spotless + "<plugin>rangedsl-maven-plugin formatCheck").err());
    }

    @Test
    void anUnknownKindOfRewriteIsRefused() throws IOException {
        write("A.java", JAVA);
        Call call = Call.rdsl("migrate", "--except", "slice,strings", folder);
        assertTrue(call.status() == 2 && call.err().contains("'strings' is no kind of rewrite"), call.toString());
    }

    @Test
    void ejectingGivesTheJavaBackInAFormThatJavacReads() throws IOException {
        write("A.rdsl", "\uFEFF" + RDSL);
        write("B.java", PLAIN);
        Map<String, String> before = files();
        assertTrue(Call.rdsl("eject", "--dry-run", folder).out().contains("+\tString f(String s) { return \"é\" + s"));
        assertEquals(before, files());
        assertEquals(new Call(0, "Ejected 1 file to Java.\nNo ejected file needs the runtime library.\n", "",
                Optional.empty()), Call.rdsl("eject", folder));
        assertEquals(Map.of("A.java", JAVA, "B.java", PLAIN), files());
        assertEquals("Nothing to eject.\n", Call.rdsl("eject", folder).out());
    }

    @Test
    void ejectingEscapesWhatTheEncodingLacks() throws IOException {
        Files.writeString(folder.resolve("A.rdsl"), "class A { String s = $\"é\\u20ac{1}\"; }",
                StandardCharsets.ISO_8859_1);
        assertEquals(0, Call.rdsl("eject", "--encoding", "ISO-8859-1", folder).status());
        assertEquals("class A { String s = \"é\\u20ac\" + 1; }",
                Files.readString(folder.resolve("A.java"), StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Z.rdsl|class Z { int z = \"z\"[..1]; }|Z.rdsl:1:",
            "A.java|class Mine { }|exists",
        "Z.java|class Z { int z = \"z\"; }|Z.java:1:"})
    void nothingIsEjectedIfSomethingIsInTheWay(String name, String text, String reason) throws IOException {
        write("A.rdsl", RDSL);
        write(name, text);
        Map<String, String> before = files();
        Call call = Call.rdsl("eject", folder);
        assertTrue(call.status() == 1 && call.err().contains(reason), call.toString());
        assertEquals(before, files());
    }

    @Test
    void allRenamesEveryFileButTheDescriptors() throws IOException {
        write("C.java", "package p; class C { }");
        write("package-info.java", "package p;");
        write("module-info.java", "module p { }");
        Call call = Call.rdsl("migrate", "--all", folder);
        assertTrue(call.out().contains("requires org.rangedsl.runtime;"), call.toString());
        assertEquals(Map.of("C.rdsl", "package p; class C { }", "package-info.java", "package p;",
                "module-info.java", "module p { }"), files());
    }

    @Test
    void keepsAnotherEncoding() throws IOException {
        Files.writeString(folder.resolve("A.java"), JAVA, StandardCharsets.ISO_8859_1);
        assertEquals(1, Call.rdsl("migrate", folder).status());
        assertEquals(0, Call.rdsl("migrate", "--encoding", "ISO-8859-1", folder).status());
        assertEquals(RDSL, Files.readString(folder.resolve("A.rdsl"), StandardCharsets.ISO_8859_1));
    }

    @Test
    void aDryRunPrintsOnlyADiff() throws IOException {
        write("A.java", "class A {\n    char f(String s) { return s.charAt(s.length() - 1); }\n}");
        Map<String, String> before = files();
        Call call = Call.rdsl("migrate", "--dry-run", "--only", "from-end", folder);
        assertEquals("""
                diff --git a/A.java b/A.rdsl
                rename from A.java
                rename to A.rdsl
                --- a/A.java
                +++ b/A.rdsl
                @@ -1,3 +1,3 @@
                 class A {
                -    char f(String s) { return s.charAt(s.length() - 1); }
                +    char f(String s) { return s[^1]; }
                 }
                \\ No newline at end of file
                """, call.out().replaceAll("(?m)( [ab]/|^rename \\w+ )\\S*/", "$1"));
        assertTrue(call.err().startsWith("Would migrate 1 file"), call.err());
        assertEquals(before, files());
    }

    @Test
    void inputThatDoesNotCompileIsReportedAndStays() throws IOException {
        write("A.java", JAVA);
        write("B.java", "class B {\n int b = \"\"; }");
        assertRefused(1, "B.java:2:10: error: incompatible types", folder);
        write("B.java", "class B {\n char b = \"b\"[^1]; }");
        assertRefused(1, "B.java:2:", folder);
        write("B.java", "public class C { String c = \"c\".substring(1); }");
        assertRefused(1, "B.java:1:", folder);
    }

    @Test
    void aTargetIsNeverOverwritten() throws IOException {
        Path java = write("A.java", JAVA);
        write("A.rdsl", "class Mine { }");
        assertRefused(1, "exists already", folder);
        assertRefused(2, "exists already", java);
    }

    @Test
    void aFileThatCannotBeWrittenLeavesAllAsTheyWere() throws IOException {
        write("A.java", JAVA);
        write("Z.java", JAVA.replace("class A", "class Z"));
        Files.createDirectories(folder.resolve(".Z.rdsl.migrating/in-the-way"));
        assertRefused(2, "no file was changed", folder);
    }

    @Test
    void finishesAnInterruptedRun() throws IOException {
        write("A.java", JAVA);
        write("A.rdsl", RDSL);
        write("Z.java", JAVA.replace("class A", "class Z"));
        write(".Z.rdsl.migrating", "class Z {");
        assertEquals(0, Call.rdsl("migrate", folder).status());
        assertEquals(Map.of("A.rdsl", RDSL, "Z.rdsl", RDSL.replace("class A", "class Z")), files());
    }

    @Test
    void finishesAFileThatWasOnlyRenamedUnlessItWasEditedSince() throws IOException {
        String edited = JAVA.replace("class A", "class E").replace("substring(1)", "substring(1)[..^1]");
        String byHand = JAVA.replace("class A", "class H");
        write("A.rdsl", JAVA);
        write(".A.rdsl.migrating", RDSL);
        write("E.rdsl", edited);
        write(".E.rdsl.migrating", "class E { }");
        write("H.rdsl", byHand);
        assertEquals(0, Call.rdsl("migrate", folder).status());
        assertEquals(Map.of("A.rdsl", RDSL, "E.rdsl", edited, "H.rdsl", byHand), files());
    }

    @ParameterizedTest
    @CsvSource({"requires transitive org.rangedsl .runtime;, false", "/* requires org.rangedsl.runtime; */, true"})
    void asksForTheRuntimeModuleOnlyIfItIsMissing(String directive, boolean isMissing) throws IOException {
        write("C.java", "package p; class C { }");
        write("module-info.java", "module p { " + directive + " }");
        Call call = Call.rdsl("migrate", "--all", folder);
        assertEquals(0, call.status(), call.toString());
        assertEquals(isMissing, call.out().contains("module-info.java"), call.toString());
    }

    @Test
    void aFileWhoseCallsCouldReachAnotherOverloadStaysJava() throws IOException {
        write("Log.rdsl", """
                class Log {
                    interface Message { ValueFormattableString get(); }
                    static class Sink<T> { void put(T value) { } }
                    static class Messages extends Sink<FormattableString> { void put(CharSequence value) { } }
                    static class Base { Base(Object... all) { } Base(params ReadOnlySpan<int> all) { } }
                    static void to(Object... all) { }
                    static void to(params ReadOnlySpan<int> all) { }
                    static void list(Object... all) { }
                    static void list(String first, params java.util.List<String> rest) { }
                    static void lazy(Message message) { }
                    static void lazy(java.util.function.Supplier<Object> message) { }
                }
                """);
        String gain = " s.substring(1).substring(1).length(); } }";
        write("A.java", "class A { void f(String s) { Log.to(1, 2);" + gain);
        write("B.java", "class B { void f(String s) { Log.list(s, s);" + gain);
        write("C.java", "class C extends Log.Base { void f(String s) {" + gain);
        write("D.java", "class D { void f(String s) { Log.lazy(() -> s + 1);" + gain);
        write("E.java", "class E { void f(String s, Log.Messages all) { all.put(s);" + gain);
        Map<String, String> before = files();
        assertEquals(0, Call.rdsl("migrate", folder).status());
        assertEquals(before, files());
    }
}
