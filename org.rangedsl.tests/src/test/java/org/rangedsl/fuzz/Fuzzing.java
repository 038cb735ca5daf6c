package org.rangedsl.fuzz;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.tests.Program;

/** What the fuzzers share. {@code -Drdsl.fuzz.scale=N} runs N times the rounds, from {@code -Drdsl.fuzz.seed} on. */
final class Fuzzing {
    static final int SCALE = Integer.getInteger("rdsl.fuzz.scale", 1);
    static final long SEED = Long.getLong("rdsl.fuzz.seed", 1);
    static final List<Path> CLASS_PATH = List.of(Program.RUNTIME, Program.locationOf(Probe.class));
    static final JavaBackend JAVAC = new JavaBackend(CLASS_PATH, Program.LINT);

    private Fuzzing() {
    }

    static Translation translate(List<SourceFile> sources) {
        return new RangeDslCompiler().translate(CompileRequest.of(sources, CLASS_PATH));
    }

    static Path resource(String name) {
        try {
            return Path.of(Fuzzing.class.getResource("/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
