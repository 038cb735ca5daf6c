package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.maven.project.MavenProject;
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
    final void run(MavenProject project, SourceSet set, IncrementalBuilder builder) throws IOException {
        Path classes = set.classes(project);
        Path stamp = set.state(project, ".traced");
        if (!Files.isDirectory(set.generated(project))
                || Files.exists(stamp) && Arrays.equals(Files.readAllBytes(stamp), fingerprint(classes))) {
            return;
        }
        int count = new ClassFolder(classes).install(builder.sourceLines()).size();
        AtomicOutput.write(Map.of(stamp, fingerprint(classes)));
        getLog().info("Mapped " + count + (count == 1 ? " class" : " classes") + " to .rdsl lines");
    }

    private static byte[] fingerprint(Path classes) throws IOException {
        return Fingerprint.ofClassPath(List.of(classes)).getBytes(StandardCharsets.US_ASCII);
    }
}
