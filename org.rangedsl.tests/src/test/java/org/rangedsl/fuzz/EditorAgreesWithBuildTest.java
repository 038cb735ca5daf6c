package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.Sources;
import org.rangedsl.tests.Program;

/** The editor sees one file at a time, a build all at once; both report the same. */
class EditorAgreesWithBuildTest {
    private static final int ROUNDS = 4;

    @TestFactory
    Stream<DynamicTest> randomClassFamilies() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + (long) ROUNDS * Fuzzing.SCALE).mapToObj(seed ->
                dynamicTest("seed " + seed, () -> compareAlsoWithErrors(
                        new ClassFamily(new Dice(seed)).stages().stream().flatMap(List::stream).toList())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../examples/logger", "../examples/sql", "../releng/rangedsl-maven-plugin/src/it/deletion",
        "../releng/rangedsl-maven-plugin/src/it/two-modules"})
    void projectsOfSeveralFiles(String folder) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        for (Path file : Sources.find(List.of(Path.of(folder).toRealPath()))) {
            if (!file.endsWith("module-info.java")) {
                files.add(new SourceFile(file, Files.readString(file)));
            }
        }
        assertTrue(files.size() > 1, files::toString);
        compareAlsoWithErrors(files);
    }

    private static void compareAlsoWithErrors(List<SourceFile> files) {
        compare(files);
        String faults = "String faultOfJava() { return 1; }\nint faultOfOurs(int n) { return n[^1]; }\n}\n";
        List<SourceFile> faulty = files.stream().map(file -> file.isJava() ? file : new SourceFile(file.path(),
                file.text().substring(0, file.text().lastIndexOf('}')) + faults)).toList();
        assertFalse(compare(faulty).isEmpty());
    }

    private static List<String> compare(List<SourceFile> files) {
        List<Path> classPath = List.of(Program.RUNTIME, Program.locationOf(Test.class));
        Project project = new Project(files, Environment.of(classPath, List.of()));
        List<String> built = describe(new Pipeline(Settings.of(Settings.Goal.COMPILATION))
                .run(CompileRequest.of(files, classPath)).translation().diagnostics().stream());
        assertEquals(built, describe(files.stream().filter(file -> !file.isJava())
                .flatMap(file -> Analysis.of(project, file, CancelIndicator.NullImpl).diagnostics().stream())));
        return built;
    }

    private static List<String> describe(Stream<Diagnostic> diagnostics) {
        return diagnostics.filter(found -> found.isError() && !found.file().isJava()).map(Object::toString).sorted()
                .toList();
    }
}
