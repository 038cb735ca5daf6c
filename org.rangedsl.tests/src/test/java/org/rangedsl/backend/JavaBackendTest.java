package org.rangedsl.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.JavacException;

/** The back end alone, on translations that put three lines before their source. */
class JavaBackendTest {
    private static final JavaBackend BACKEND = new JavaBackend(List.of(), List.of());

    @Test
    void reportsErrorsAtTheSourcePosition() {
        Translation translation = translate(source("A.rdsl", "class A {\n    int n = \"text\";\n    Nope m;\n}"));
        assertEquals(List.of(
                "A.rdsl:3:5: error: cannot find class Nope in class A [unresolved-name]",
                "A.rdsl:2:13: error: incompatible types: String cannot be converted to int [java]"),
                texts(BACKEND.check(translation, List.of())));
    }

    @Test
    void showsTheWarningsThatOptionsAskFor() {
        Translation translation = translate(source("A.rdsl", "class A {\n    int n = (int) 1;\n}"));
        assertEquals(List.of(), BACKEND.check(translation, List.of()));
        Compilation linted = new JavaBackend(List.of(), List.of("-Xlint:all")).compile(translation, List.of());
        assertEquals(List.of("A.rdsl:2:13: warning: redundant cast to int [java]"), texts(linted.diagnostics()));
        assertEquals(Set.of("A"), linted.classes().keySet());
    }

    @Test
    void stackTracesNameEachSourceAndItsLine() throws ReflectiveOperationException {
        Translation translation = translate(source("A.rdsl", """
                public class A {
                    public static void run() {
                        B.call(() -> {
                            throw new IllegalStateException();
                        });
                    }
                }"""));
        SourceFile java = source("B.java", "class B {\n    static void call(Runnable task) { task.run(); }\n}");
        Class<?> loaded = BACKEND.compile(translation, List.of(java)).classLoader(null).loadClass("A");
        Throwable thrown = assertThrows(InvocationTargetException.class, () -> loaded.getMethod("run").invoke(null));
        assertEquals(List.of("A.rdsl:4", "B.java:2", "A.rdsl:3"), List.of(thrown.getCause().getStackTrace()).stream()
                .limit(3).map(frame -> frame.getFileName() + ":" + frame.getLineNumber()).toList());
    }

    @Test
    void rewritesClassFilesOfVersionsToCome() {
        byte[] classFile = BACKEND.compile(new Translation(List.of(), List.of()),
                List.of(source("A.java", "package p; class A { }"))).classes().get("p.A");
        ByteBuffer.wrap(classFile).putShort(6, (short) 99);
        byte[] rewritten = new SourceLines("A.rdsl", List.of(7)).install(classFile);
        assertEquals("p/A.java", ClassFiles.sourcePath(classFile));
        assertEquals("p/A.rdsl", ClassFiles.sourcePath(rewritten));
        assertEquals(99, ByteBuffer.wrap(rewritten).getShort(6));
    }

    @Test
    void judgesOnlyFilesThatDoNotNeedAnUntranslatedOne() {
        SourceFile broken = source("Broken.rdsl", "class Broken { ^ } class Second { }");
        Translation others = translate(source("User.rdsl", "class User extends Second { }"),
                source("Far.rdsl", "class Far extends User { }"),
                source("Free.rdsl", "class Free { int n = true; }"));
        Diagnostic own = Diagnostic.error(broken, Region.at(15), DiagnosticCode.SYNTAX, "unexpected ^");
        Compilation result = BACKEND.compile(new Translation(others.files(), List.of(own)), List.of());
        assertEquals(List.of("Broken.rdsl", "Free.rdsl"),
                result.diagnostics().stream().map(found -> found.file().toString()).toList());
        assertTrue(result.classes().isEmpty());
    }

    @Test
    void aScriptMayHaveAnyName() {
        Translation translation = translate(source("my-script.rdsl", "public class Main { }"));
        assertTrue(BACKEND.compile(translation, List.of()).hasErrors());
        assertFalse(new JavaBackend(List.of(), List.of(), JavaBackend.FileNames.FREE)
                .compile(translation, List.of()).hasErrors());
    }

    @Test
    void compilesAModule() {
        Translation translation = translate(source("A.rdsl", "package p; public class A { }"));
        SourceFile module = source("module-info.java", "module m { exports p; }");
        Compilation result = BACKEND.compile(translation, List.of(module));
        assertEquals(Set.of("module-info", "p.A"), result.classes().keySet());
    }

    @Test
    void compilesChainsTooLongForAnOrdinaryStack() {
        String chain = "class A { Object o = new StringBuilder()" + ".reverse()".repeat(5000) + "; }";
        assertEquals(Set.of("A"), BACKEND.compile(translate(source("A.rdsl", chain)), List.of()).classes().keySet());
    }

    @Test
    void namesADamagedJar(@TempDir Path folder) throws IOException {
        JavaBackend backend = new JavaBackend(List.of(Files.writeString(folder.resolve("bad.jar"), "no")), List.of());
        Translation translation = translate(source("A.rdsl", "class A { }"));
        String message = assertThrows(JavacException.class, () -> backend.compile(translation, List.of())).getMessage();
        assertTrue(message.contains("bad.jar"), message);
    }

    private static SourceFile source(String name, String text) {
        return new SourceFile(Path.of(name), text);
    }

    private static List<String> texts(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::toString).toList();
    }

    private static Translation translate(SourceFile... sources) {
        return new Translation(List.of(sources).stream().map(JavaBackendTest::shifted).toList(), List.of());
    }

    private static GeneratedFile shifted(SourceFile source) {
        int length = source.text().length();
        Trace trace = new Trace(List.of(new Trace.Segment(new Region(0, 3), Region.at(0), Trace.Kind.WRITTEN),
                new Trace.Segment(new Region(3, 3 + length), new Region(0, length), Trace.Kind.COPIED)));
        return new GeneratedFile(source, "", List.of(source.baseName()), "\n\n\n" + source.text(), trace);
    }
}
