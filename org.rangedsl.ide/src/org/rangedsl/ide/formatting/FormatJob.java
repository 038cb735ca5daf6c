package org.rangedsl.ide.formatting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/**
 * Formats files on disk.
 *
 * @param style without one, and without a profile, each file has that of its project
 * @param profile a formatter profile that Eclipse has exported; without one, each file has that of its project
 */
public record FormatJob(SourceReader reader, Optional<FormatStyle> style, Optional<Path> profile) {
    /** The new content of each file that changes, and why others cannot be formatted. */
    public record Result(Map<Path, byte[]> changed, List<Diagnostic> errors) {
        /** A link stays a link. */
        public void write() throws IOException {
            Map<Path, byte[]> files = new LinkedHashMap<>();
            for (Map.Entry<Path, byte[]> file : changed.entrySet()) {
                files.put(file.getKey().toRealPath(), file.getValue());
            }
            AtomicOutput.write(files);
        }
    }

    /** Writes nothing. */
    public Result run(List<Path> files) throws IOException {
        Sources sources = Sources.read(files, reader);
        Result result = new Result(new LinkedHashMap<>(), new ArrayList<>(sources.diagnostics()));
        Map<Path, SourceFormatter> byFolder = new HashMap<>();
        for (SourceFile file : sources.files()) {
            Path folder = file.path().getParent();
            if (!byFolder.containsKey(folder)) {
                byFolder.put(folder, formatterFor(file.path()));
            }
            try {
                String text = Edit.apply(file.text(), byFolder.get(folder).format(file));
                if (!text.equals(file.text())) {
                    result.changed.put(file.path(), reader.encodeLike(Files.readAllBytes(file.path()), text));
                }
            } catch (SourceFormatter.Refusal e) {
                result.errors.addAll(e.errors());
            }
        }
        return result;
    }

    public SourceFormatter formatterFor(Path file) throws IOException {
        return new SourceFormatter(
                style.isPresent() ? style.get() : profile.isPresent() ? FormatStyle.ECLIPSE : FormatStyle.around(file),
                profile.isPresent() ? StyleSettings.profileIn(profile.get())
                        : StyleSettings.profileFor(file).orElse(Map.of()));
    }
}
