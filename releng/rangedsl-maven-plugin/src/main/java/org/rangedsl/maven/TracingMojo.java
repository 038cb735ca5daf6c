package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rangedsl.build.ClassFolder;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.Fingerprint;

/** Rewrites the classes of one source set so that they name their {@code .rdsl} files and lines. */
abstract class TracingMojo extends RangeDslMojo {
    TracingMojo(SourceSet set) {
        super(set);
    }

    @Override
    final void run(List<CompilerExecution> compilers) throws IOException {
        for (CompilerExecution compiler : compilers) {
            trace(compiler);
        }
    }

    private void trace(CompilerExecution compiler) throws IOException {
        Path classes = compiler.classes();
        Path stamp = compiler.state(".traced");
        if (!Files.isDirectory(compiler.generated())
                || Files.exists(stamp) && Arrays.equals(Files.readAllBytes(stamp), fingerprint(classes))) {
            return;
        }
        IncrementalBuilder builder = new IncrementalBuilder(compiler.generated(), compiler.state(".state"), "");
        int count = new ClassFolder(classes).install(builder.sourceLines()).size();
        AtomicOutput.write(Map.of(stamp, fingerprint(classes)));
        getLog().info("Mapped " + count + (count == 1 ? " class" : " classes") + " to .rdsl lines");
    }

    private static byte[] fingerprint(Path classes) throws IOException {
        return Fingerprint.ofClassPath(List.of(classes)).getBytes(StandardCharsets.US_ASCII);
    }
}
