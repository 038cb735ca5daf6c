package org.rangedsl.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslBuilder;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.SystemCompiler;
import org.rangedsl.tests.Program;

/** Edits to a small project, and what each makes the builder do. */
class IncrementalBuilderTest {
    private final Map<String, String> sources = new TreeMap<>(Map.of(
            "Base.rdsl", "package p; public class Base { int size() { return 1; } }",
            "Middle.java", "package p; class Middle extends Base { }",
            "User.rdsl", "package p; class User { int twice(Middle m) { return 2 * m.size(); } }",
            "Other.rdsl", "package q; class Other { }"));

    private final List<Path> classPath = new ArrayList<>(List.of(Program.RUNTIME));

    @TempDir
    private Path root;
    private Path output;
    private IncrementalBuilder builder;

    @BeforeEach
    void buildOnce() throws IOException {
        output = root.resolve("out");
        builder = new IncrementalBuilder(output, root.resolve("state"), "1");
        assertEquals(List.of("Base", "Other", "User"), translated(build()));
    }

    @Test
    void withoutAChangeNothingIsWritten() throws IOException {
        Files.setLastModifiedTime(root.resolve("state"), FileTime.fromMillis(0));
        assertEquals(BuildResult.UP_TO_DATE, build());
        assertEquals(0, Files.getLastModifiedTime(root.resolve("state")).toMillis());
    }

    @Test
    void aChangedBodyConcernsNoOtherFile() throws IOException {
        edit("Base.rdsl", "return 1", "return 2");
        BuildResult result = build();
        assertEquals(List.of("Base"), translated(result));
        assertEquals(List.of(output.resolve("p/Base.java")), result.written());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"public class|/** A comment. */ public  class",
        "return 1|return $\"{1:D3}\".length()", "p; public|p; import java.util.List; public"})
    void neitherDoesACommentOrWhatABodyImports(String from, String to) throws IOException {
        edit("Base.rdsl", from, to);
        assertEquals(List.of("Base"), translated(build()));
    }

    @Test
    void aCommentThatDeprecatesReachesTheUsers() throws IOException {
        edit("Base.rdsl", "int size", "/** @deprecated too small */ int size");
        assertEquals(List.of("Base", "User"), translated(build()));
    }

    @Test
    void aChangedSignatureStopsAtAFileThatUsesItOnlyInBodies() throws IOException {
        sources.put("Inner.rdsl", "package p; class Inner { int size() { return new Base().size(); } }");
        sources.put("Outer.rdsl", "package p; class Outer extends Inner { }");
        build();
        edit("Base.rdsl", "int size", "int added; int size");
        assertEquals(List.of("Base", "Inner", "User"), translated(build()));
    }

    @Test
    void aHoleInAConstantIsPartOfTheSignature() throws IOException {
        edit("Base.rdsl", "int size", "static final String A = \"a\", B = \"b\", C = $\"{A}!\"; int size");
        build();
        edit("Base.rdsl", "{A}", "{B}");
        assertEquals(List.of("Base", "User"), translated(build()));
    }

    @Test
    void onlyTheSignaturesOfALibraryCount() throws IOException {
        classPath.add(root.resolve("library"));
        String library = "public class Lib { static int sum(params ReadOnlySpan<int> all) { return 0; } }";
        assertEquals(3, withLibrary(library).translated().size());
        assertEquals(BuildResult.UP_TO_DATE, withLibrary(library.replace("return 0;",
                "Runnable r = () -> new Object() { }; assert r != null; return sum(1, 2);")));
        assertEquals(3, withLibrary(library.replace("int sum", "long sum")).translated().size());
    }

    private BuildResult withLibrary(String text) throws IOException {
        assertTrue(new RangeDslBuilder(root.resolve("library"), root.resolve("library.state")).compile(
                CompileRequest.of(List.of(new SourceFile(root.resolve("Lib.rdsl"), text)), List.of(Program.RUNTIME)))
                .isSuccess());
        return build();
    }

    @Test
    void aProjectThatIsMovedStaysUpToDate(@TempDir Path elsewhere) throws IOException {
        Path moved = Files.createDirectory(elsewhere.resolve("deeper"));
        Files.move(root.resolve("state"), moved.resolve("state"));
        Files.move(output, moved.resolve("out"));
        root = moved;
        builder = new IncrementalBuilder(moved.resolve("out"), moved.resolve("state"), "1");
        assertEquals(BuildResult.UP_TO_DATE, build());
    }

    @Test
    void theStateOfEarlierReleasesStillSaysWhatToDelete() throws IOException {
        Files.writeString(output.resolve("p/Gone.java"), "package p; class Gone { }");
        try (DataOutputStream state =
                new DataOutputStream(new GZIPOutputStream(Files.newOutputStream(root.resolve("state"))))) {
            state.writeInt(1);
            state.writeUTF("environment");
            state.writeInt(1);
            state.writeUTF("p/Gone.java");
            state.writeInt(1);
            for (String text : List.of(root.resolve("Gone.rdsl").toString(), "content", "signature")) {
                state.writeUTF(text);
            }
            state.writeInt(0);
            state.writeBoolean(true);
            for (String text : List.of("p/Gone.java", "content", "Gone.rdsl")) {
                state.writeUTF(text);
            }
            state.writeInt(1);
            state.writeInt(7);
        }
        assertEquals(Map.of("p/Gone.java", new SourceLines("Gone.rdsl", List.of(7))), builder.sourceLines());
        assertEquals(List.of(output.resolve("p/Gone.java")), build().deleted());
    }

    @Test
    void aChangedSignatureReachesUsersThroughJavaFilesUntilItIsMended() throws IOException {
        edit("Base.rdsl", "int size", "long size");
        for (int round = 0; round < 2; round++) {
            BuildResult result = build();
            assertEquals(List.of("Base", "User"), translated(result));
            assertEquals(List.of("User"), result.diagnostics().stream().map(found -> found.file().baseName()).toList());
        }
        edit("Base.rdsl", "long size", "int size");
        assertFalse(build().hasErrors());
        assertEquals(BuildResult.UP_TO_DATE, build());
    }

    @Test
    void aDeletedJavaFileIsMissedByItsUsers() throws IOException {
        sources.remove("Middle.java");
        assertTrue(build().hasErrors());
    }

    @Test
    void outputFollowsItsSourceAndForeignFilesStay() throws IOException {
        Files.writeString(output.resolve("p/Foreign.java"), "");
        sources.remove("User.rdsl");
        edit("Other.rdsl", "package q", "package r");
        build();
        assertEquals(List.of("p", "p/Base.java", "p/Foreign.java", "r", "r/Other.java"), content());
        builder.clean();
        assertEquals(List.of("p", "p/Foreign.java"), content());
    }

    @Test
    void aSourceThatMovesWithinItsPackageKeepsItsOutput() throws IOException {
        sources.put("moved/Other.rdsl", sources.remove("Other.rdsl"));
        assertEquals(List.of(), build().deleted());
        assertTrue(content().contains("q/Other.java"));
    }

    @Test
    void aSyntaxErrorLeavesTheEarlierOutput() throws IOException {
        String earlier = Files.readString(output.resolve("p/Base.java"));
        edit("Base.rdsl", "return 1;", "return 1");
        assertEquals(List.of("syntax"), build().diagnostics().stream().map(found -> found.code().id()).toList());
        assertEquals(earlier, Files.readString(output.resolve("p/Base.java")));
    }

    @Test
    void damagedOutputAndDamagedStateAreNotTrusted() throws IOException {
        Files.writeString(output.resolve("q/Other.java"), "package q; cla");
        assertEquals(List.of(output.resolve("q/Other.java")), build().written());
        Files.write(root.resolve("state"), new byte[] {0x1f, (byte) 0x8b, 8});
        assertEquals(List.of("Base", "Other", "User"), translated(build()));
    }

    @Test
    void aBuildThatIsCutShortIsMadeUpFor() throws IOException {
        edit("Other.rdsl", "package q", "package r");
        Path obstacle = Files.writeString(output.resolve("r"), "");
        assertThrows(IOException.class, this::build);
        Files.delete(obstacle);
        edit("Other.rdsl", "package r", "package q");
        build();
        assertEquals(List.of("p", "p/Base.java", "p/User.java", "q", "q/Other.java"), content());
    }

    @Test
    void twoSourcesCannotShareAnOutput() throws IOException {
        sources.put("again/Other.rdsl", "package q; class Second { }");
        assertEquals(List.of(true), build().diagnostics().stream().map(Diagnostic::isError).toList());
    }

    @Test
    void anotherCompilerTranslatesEverything() throws IOException {
        builder = new IncrementalBuilder(output, root.resolve("state"), "2");
        BuildResult result = build();
        assertEquals(List.of("Base", "Other", "User"), translated(result));
        assertEquals(List.of(), result.written());
    }

    @Test
    void compiledClassesAreMappedOnce() throws IOException {
        Path classes = root.resolve("classes");
        assertEquals(0, SystemCompiler.get().run(null, null, null, "-d", classes.toString(),
                output.resolve("q/Other.java").toString()));
        Path classFile = classes.resolve("q/Other.class");
        assertEquals(List.of(classFile), new ClassFolder(classes).install(builder.sourceLines()));
        assertEquals("q/Other.rdsl", ClassFiles.sourcePath(Files.readAllBytes(classFile)));
        assertEquals(List.of(), new ClassFolder(classes).install(builder.sourceLines()));
    }

    @Test
    void anEditIsNotLostWhenJavacCrashesOnAnotherFile() throws IOException {
        build(JavaCheck.NONE);
        edit("Other.rdsl", "{ }", "{ int added; }");
        edit("Base.rdsl", "int size", "@Span.of(new int[1]) int size");
        assertEquals(List.of(), build(JavaCheck.NONE).generated());
        edit("Base.rdsl", "@Span.of(new int[1]) ", "");
        assertEquals(List.of(), build(JavaCheck.NONE).diagnostics());
        assertEquals(sources.get("Other.rdsl"), Files.readString(output.resolve("q/Other.java")));
    }

    private BuildResult build() throws IOException {
        return build(JavaCheck.FAIL);
    }

    private BuildResult build(JavaCheck check) throws IOException {
        List<SourceFile> files = sources.entrySet().stream()
                .map(source -> new SourceFile(root.resolve(source.getKey()), source.getValue())).toList();
        return builder.build(new BuildRequest(files, List.of(), Environment.of(classPath, List.of()),
                Optional.empty(), StandardCharsets.UTF_8, check, CancelIndicator.NullImpl));
    }

    private void edit(String name, String from, String to) {
        assertTrue(sources.get(name).contains(from));
        sources.put(name, sources.get(name).replace(from, to));
    }

    private static List<String> translated(BuildResult result) {
        return result.translated().stream().map(SourceFile::baseName).sorted().toList();
    }

    private List<String> content() throws IOException {
        try (Stream<Path> files = Files.walk(output)) {
            return files.skip(1).map(file -> output.relativize(file).toString().replace('\\', '/')).sorted().toList();
        }
    }
}
