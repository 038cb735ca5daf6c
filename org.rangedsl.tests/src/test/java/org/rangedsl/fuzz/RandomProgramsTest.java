package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.fuzz.Grammar.Rule;
import org.rangedsl.tests.EclipseCompiler;
import org.rangedsl.tests.Program;

/** Random programs full of side effects must do, step by step, what their naive translations do. */
class RandomProgramsTest {
    private static final int CASES = 100;
    private static final int STATES = 6;
    private static final int SHOWN = Integer.getInteger("rdsl.fuzz.shown", 3);
    private static final String IMPORTS = "import java.util.*; import java.util.function.*; ";

    /** The generator does not know which patterns cover which; the compiler is right to refuse those. */
    private static final Set<DiagnosticCode> REFUSALS =
            Set.of(DiagnosticCode.PATTERN_SUBSUMED, DiagnosticCode.PATTERN_NEVER_MATCHES);

    static LongStream seeds() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + 2L * Fuzzing.SCALE);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void behaveLikeTheirNaiveTranslations(long seed) throws IOException {
        Random random = new Random(seed);
        ProgramGenerator generator = new ProgramGenerator(grammar(), random);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            cases.add(new Case("Case" + i, generator.generate("case", random.nextInt(5, 10))));
        }
        List<Fault> faults = new ArrayList<>();
        Program subjects = compileSubjects(cases, faults);
        Compilation inEclipse = EclipseCompiler.compile(subjects.translation().files(), Fuzzing.CLASS_PATH);
        Compilation references = Fuzzing.JAVAC.compile(new Translation(List.of(), List.of()),
                cases.stream().map(Case::reference).toList());
        assertEquals(List.of(), references.diagnostics().stream().filter(Diagnostic::isError)
                .map(error -> error + "\n" + error.file().text()).limit(1).toList());
        Compilation ejected = Fuzzing.JAVAC.compile(new Pipeline(Settings.of(Settings.Goal.TRANSLATION)
                .with(Settings.Optimisation.EJECTED)).run(CompileRequest.of(subjects.translation().files().stream()
                        .map(GeneratedFile::source).toList(), Fuzzing.CLASS_PATH)).translation(), List.of());
        cases.forEach(each -> isRejected(each, ejected, faults));
        for (Case each : cases) {
            if (!ejected.hasErrors()) {
                difference(each, ejected, references)
                        .ifPresent(fault -> faults.add(new Fault(each, "ejected: " + fault.symptom())));
            }
            difference(each, subjects.compilation(), references).ifPresent(faults::add);
            if (!isRejected(each, inEclipse, faults)) {
                difference(each, inEclipse, references)
                        .ifPresent(fault -> faults.add(new Fault(each, "in Eclipse: " + fault.symptom())));
            }
        }

        assertTrue(faults.isEmpty(), () -> faults.size() + " faults; the shortest:\n" + String.join("\n",
                faults.stream().sorted(Comparator.comparingInt(fault -> fault.program().code().rdsl().length()))
                        .limit(SHOWN).map(Fault::toString).toList()));
        assertFalse(ejected.hasErrors(), () -> ejected.diagnostics().toString());
        assertTrue(cases.size() > CASES * 3 / 4, "too many programs were refused");
    }

    private static Grammar grammar() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String name : List.of("expressions", "patterns", "statements", "positions")) {
            lines.addAll(Files.readAllLines(Fuzzing.resource("fuzz/" + name + ".rules")));
        }
        return new Grammar(lines);
    }

    /** Removes the cases that do not compile, so that one fault does not hide the others. */
    private static Program compileSubjects(List<Case> cases, List<Fault> faults) throws IOException {
        Path library = Fuzzing.resource("fuzz/Library.rdsl");
        while (true) {
            List<SourceFile> sources = new ArrayList<>(cases.stream().map(Case::subject).toList());
            sources.add(new SourceFile(library, Files.readString(library)));
            Translation translation = Fuzzing.translate(sources);
            Compilation compilation = Fuzzing.JAVAC.compile(translation, List.of());
            boolean removed = cases.removeIf(each -> isRejected(each, compilation, faults));
            if (!compilation.hasErrors()) {
                return new Program(translation, compilation);
            }
            assertTrue(removed, () -> compilation.diagnostics().toString());
        }
    }

    private static boolean isRejected(Case program, Compilation compilation, List<Fault> faults) {
        List<Diagnostic> complaints = compilation.diagnostics().stream()
                .filter(found -> found.file().baseName().equals(program.name()))
                .filter(found -> found.isError() || found.code() == DiagnosticCode.JAVA).toList();
        if (!complaints.isEmpty() && complaints.stream().noneMatch(found -> REFUSALS.contains(found.code()))) {
            faults.add(new Fault(program, complaints.get(0).toString()));
        }
        return !complaints.isEmpty();
    }

    private static Optional<Fault> difference(Case program, Compilation subjects, Compilation references) {
        for (int state = 0; state < STATES; state++) {
            String expected = Probe.trace(state, () -> run(program, references));
            String actual;
            try {
                actual = Probe.trace(state, () -> run(program, subjects));
            } catch (RuntimeException | LinkageError unexpected) {
                actual = unexpected.toString();
            }
            if (!expected.equals(actual)) {
                return Optional.of(new Fault(program, "expected " + expected + "\nbut got  " + actual));
            }
        }
        return Optional.empty();
    }

    /** Each run has its own loader, so that static initializers run again. */
    private static void run(Case program, Compilation classes) {
        try {
            Method run = classes.classLoader(Probe.class.getClassLoader()).loadClass(program.name())
                    .getDeclaredMethod("run");
            run.setAccessible(true);
            run.invoke(null);
        } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
            Throwable cause = thrown;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new RuntimeException(cause);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private record Case(String name, Rule code) {
        /** The probe tells exceptions apart, which an ejection must be able to see in the file. */
        SourceFile subject() {
            return new SourceFile(Path.of(name + ".rdsl"), IMPORTS + "class " + name + " extends Library {\n"
                    + code.rdsl() + "\nClass<?> noticed = IndexOutOfBoundsException.class;\n}\n");
        }

        SourceFile reference() {
            return new SourceFile(Path.of(name + ".java"),
                    IMPORTS + "class " + name + " extends org.rangedsl.fuzz.Naive {\n" + code.java() + "\n}\n");
        }
    }

    private record Fault(Case program, String symptom) {
        @Override
        public String toString() {
            return program.subject().text() + symptom + "\n";
        }
    }
}
