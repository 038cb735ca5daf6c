package org.rangedsl.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Maps;
import com.sun.source.util.JavacTask;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.tests.Program;

/** Files that use each other are compiled in parts, and no run on all of them follows. */
class SplitCompilationTest {
    private static final String BASE = """
            import java.util.function.*;
            abstract class Base<T extends CharSequence> {
                static final int SIZE = 2 + 1;
                static final String NAME;
                static final int[] TABLE = { 1, 2 };
                static final IntSupplier NEXT = () -> { return new User().size(); };
                static { NAME = "base"; }
                final T value;
                Base(T value) { this(value, SIZE); }
                Base(T value, int size) { this.value = value; }
                /** The start of a text. */
                abstract T first(T text);
                String marks() { return "/** no comment */"; }
                int size() { return value[^1]; }
                class Inner { Inner(int size) { } }
                enum Kind { PLAIN(1) { int size() { return 1; } }; Kind(int size) { } int size() { return 0; } }
                record Pair(int left) { Pair { left++; } Pair() { this(0); } }
                sealed interface Shape { default int sides() { return 0; } record Dot() implements Shape { } }
            }""";
    private static final String USER = """
            class User extends Base<String> {
                static class Apart extends Base<String>.Inner { Apart(User outer) { outer.super(1); } }
                User() { super("user"); }
                @Override String first(String text) { return text[..1]; }
                int of(Kind kind, Shape shape, int size) {
                    return switch (size) { case SIZE -> 1; default -> 2; } + TABLE[^1] + new Pair().left()
                            + switch (kind) { case PLAIN -> NAME.length(); }
                            + switch (shape) { case Shape.Dot -> shape.sides(); };
                }
            }""";

    private final List<SourceFile> sources =
            List.of(Program.source("Base.rdsl", BASE), Program.source("User.rdsl", USER));
    private final Set<JavacTask> runs = ConcurrentHashMap.newKeySet();

    private Map<String, ByteBuffer> classes(int parts) {
        Translation translation =
                new RangeDslCompiler().translate(CompileRequest.of(sources, List.of(Program.RUNTIME)));
        JavaBackend.Review review = (file, task, unit) -> {
            runs.add(task);
            return List.of();
        };
        Compilation compilation = new SplitCompilation(new JavaBackend(List.of(Program.RUNTIME), List.of()), review,
                parts).compile(translation, sources);
        assertEquals(List.of(), compilation.diagnostics());
        return Maps.transformValues(compilation.classes(), ByteBuffer::wrap);
    }

    @Test
    void eachPartHasOneRunOfJavacAndTheClassesAreTheSame() {
        Map<String, ByteBuffer> split = classes(2);
        assertEquals(2, runs.size());
        assertEquals(classes(1), split);
    }

    @Test
    void theJavadocOfEachPartStillDeprecates() {
        List<SourceFile> files = List.of(Program.source("A.java", "/** @deprecated */ class A { }"),
                Program.source("B.java", "/** @\\u0064eprecated */ class B { }"));
        List<Diagnostic> warnings = new SplitCompilation(new JavaBackend(List.of(), List.of()),
                (file, task, unit) -> List.of(), 2).compile(new Translation(List.of(), List.of()), files).diagnostics();
        assertEquals(Collections.nCopies(2, "deprecated item is not annotated with @Deprecated"),
                warnings.stream().map(Diagnostic::message).toList());
    }

    @Test
    void doclintSeesTheJavadocOfEachPart() {
        List<SourceFile> files = List.of(Program.source("A.java", "/** See {@link Missing}. */ class A { }"),
                Program.source("B.java", "/** Has nothing wrong with it. */ class B { }"));
        List<Diagnostic> errors = new SplitCompilation(new JavaBackend(List.of(), List.of("-Xdoclint:reference")),
                (file, task, unit) -> List.of(), 2).compile(new Translation(List.of(), List.of()), files).diagnostics();
        assertEquals(List.of("reference not found"), errors.stream().map(Diagnostic::message).toList());
    }

    @Test
    void anErrorInTheStubsOfOnePartIsReportedAsByOneRun() {
        List<SourceFile> faulty = List.of(Program.source("A.java", "class A { Missing field; }"),
                Program.source("B.java", "class B extends A { int n; }"));
        Translation nothing = new Translation(List.of(), List.of());
        JavaBackend backend = new JavaBackend(List.of(), List.of());
        List<Diagnostic> errors = new SplitCompilation(backend, (file, task, unit) -> List.of(), 2)
                .compile(nothing, faulty).diagnostics();
        assertEquals(1, errors.size(), errors::toString);
        assertEquals(backend.compile(nothing, faulty).diagnostics(), errors);
    }
}
