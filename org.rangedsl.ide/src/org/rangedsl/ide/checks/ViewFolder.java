package org.rangedsl.ide.checks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.JavaText;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/**
 * The views of a module's {@code .rdsl} files, each below the path that its source has in the module. They do not lie
 * in the build folder, since many rule sets pass over all that does.
 */
public record ViewFolder(Path module, SourceReader reader, OptionalInt sourceLevel) {
    private static final String NAME = ".rangedsl/views";

    /** Where the views of the files in a source folder lie. */
    public Path placeOf(Path sources) {
        Path below = module.relativize(sources.toAbsolutePath().normalize());
        return module.resolve(NAME).resolve(below.toString().replace("..", "up"));
    }

    /** Leaves the views of some files of a source folder in a place, and nothing else. */
    public void write(Path sources, List<Path> files, Path place) throws IOException {
        Map<Path, byte[]> views = new LinkedHashMap<>();
        Sources read = Sources.read(files, reader);
        if (!read.diagnostics().isEmpty()) {
            throw new IOException(read.diagnostics().get(0).toString());
        }
        for (SourceFile file : read.files()) {
            views.put(place.resolve(sources.relativize(file.path())).resolveSibling(file.baseName() + ".java"),
                    JavaText.encode(JavaView.of(file, sourceLevel), reader.encoding()));
        }
        for (Path old : Files.isDirectory(place) ? Sources.find(List.of(place)) : List.<Path>of()) {
            if (!views.containsKey(old)) {
                Files.delete(old);
            }
        }
        if (!views.isEmpty()) {
            views.put(module.resolve(NAME).resolveSibling(".gitignore"), "*\n".getBytes(StandardCharsets.US_ASCII));
            AtomicOutput.write(views);
        }
    }
}
