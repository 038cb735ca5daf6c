package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.tests.EclipseCompiler;

/** On a damaged fixture the compiler neither throws nor hangs, and what it accepts, both Java compilers accept. */
class MutatedProgramsTest {
    /** Only there to turn a hang into a failure. */
    private static final Duration HANG = Duration.ofMinutes(2);

    static LongStream seeds() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + 100L * Fuzzing.SCALE);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void getDiagnosticsOrCompile(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws IOException {
        // Neighbouring seeds would give Random nearly the same first number.
        Random random = new Random(new Random(seed).nextLong());
        List<Path> fixtures = fixtures();
        Path fixture = fixtures.get(random.nextInt(fixtures.size()));
        SourceFile mutant = new SourceFile(folder.resolve(fixture.getFileName().toString()),
                new Mutator(random).mutate(Files.readString(fixture)));
        try {
            assertTimeoutPreemptively(HANG, () -> check(mutant));
        } catch (RuntimeException | LinkageError | AssertionError fault) {
            fail(Files.writeString(mutant.path(), mutant.text()) + ": " + fault, fault);
        }
    }

    private static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(Fuzzing.resource("fixtures"))) {
            return files.filter(file -> file.toString().endsWith(SourceFile.EXTENSION)).sorted().toList();
        }
    }

    private static void check(SourceFile mutant) throws ClassNotFoundException {
        Translation translation = Fuzzing.translate(List.of(mutant));
        List<Diagnostic> diagnostics = Fuzzing.JAVAC.check(translation, List.of());
        for (Diagnostic found : diagnostics) {
            assertTrue(found.code() != DiagnosticCode.INTERNAL, found::toString);
            assertTrue(found.region().start() >= 0 && found.region().length() >= 0
                    && found.region().end() <= mutant.text().length(), found::toString);
        }
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            verify(Fuzzing.JAVAC.compile(translation, List.of()));
            verify(EclipseCompiler.compile(translation.files(), Fuzzing.CLASS_PATH));
        }
    }

    private static void verify(Compilation compilation) throws ClassNotFoundException {
        assertEquals(List.of(), compilation.diagnostics().stream().filter(Diagnostic::isError).toList());
        ClassLoader loader = compilation.classLoader(Probe.class.getClassLoader());
        for (String name : compilation.classes().keySet()) {
            // Reflection links a class, and so verifies it, without running any of it.
            Class.forName(name, false, loader).getDeclaredMethods();
        }
    }
}
