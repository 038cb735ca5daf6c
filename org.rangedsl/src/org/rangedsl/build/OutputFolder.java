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

    /** Whether the file is there as it was written. */
    boolean holds(BuildState.Output output) throws IOException {
        Path file = root.resolve(output.path());
        return Files.isRegularFile(file) && Fingerprint.of(Files.readAllBytes(file)).equals(output.content());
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
