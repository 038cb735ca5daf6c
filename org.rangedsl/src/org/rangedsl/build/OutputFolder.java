package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.Fingerprint;

/** The folder of generated files, which are named by their paths below it. */
record OutputFolder(Path root) {

    /** Whether the files are there as they were written. */
    boolean holds(List<BuildState.Output> outputs) throws IOException {
        for (BuildState.Output output : outputs) {
            Path file = root.resolve(output.path());
            if (!Files.isRegularFile(file) || !Fingerprint.ofContent(file).equals(output.content())) {
                return false;
            }
        }
        return true;
    }

    List<Path> write(Map<String, byte[]> files) throws IOException {
        Map<Path, byte[]> resolved = new LinkedHashMap<>();
        files.forEach((path, content) -> resolved.put(root.resolve(path), content));
        return AtomicOutput.write(resolved);
    }

    Path touch(String path) throws IOException {
        return Files.setLastModifiedTime(root.resolve(path), FileTime.from(Instant.now()));
    }

    /** Deletes the files, and the package folders that this leaves empty. */
    List<Path> delete(Collection<String> paths) throws IOException {
        List<Path> deleted = new ArrayList<>();
        for (String path : paths) {
            Path file = root.resolve(path);
            if (Files.isRegularFile(file)) {
                Files.delete(file);
                deleted.add(file);
                for (Path folder = file.getParent(); !folder.equals(root) && isEmpty(folder);
                        folder = folder.getParent()) {
                    Files.delete(folder);
                }
            }
        }
        return deleted;
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> content = Files.list(folder)) {
            return content.findAny().isEmpty();
        }
    }
}
