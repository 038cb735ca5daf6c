package org.rangedsl.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a full disk or a read-only folder is met before any earlier output is replaced. */
public final class AtomicOutput {
    private AtomicOutput() {
    }

    /** Writes the files whose content differs, creating their folders, and returns those. */
    public static List<Path> write(Map<Path, byte[]> files) throws IOException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                if (!holds(file.getKey(), file.getValue())) {
                    Path temporary = temporarySibling(file.getKey());
                    staged.put(file.getKey(), temporary);
                    stage(temporary, file.getKey(), file.getValue());
                    keepPermissions(file.getKey(), temporary);
                }
            }
            for (Map.Entry<Path, Path> file : staged.entrySet()) {
                Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            return List.copyOf(staged.keySet());
        } catch (IOException e) {
            for (Path temporary : staged.values()) {
                discard(temporary, e);
            }
            throw e;
        }
    }

    /** Gives a file the permissions of another, if that exists. A script stays executable so. */
    public static void keepPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && from.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder is in the way");
        }
        return Files.isRegularFile(file) && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** Not {@code createTempFile}, whose files only their owner may read. */
    private static Path temporarySibling(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return folder.resolve(".rdsl-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void stage(Path temporary, Path file, byte[] content) throws IOException {
        try {
            Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            IOException named = new FileSystemException(file.toString(), null, IoFailures.reason(e));
            named.initCause(e);
            throw named;
        }
    }

    private static void discard(Path temporary, IOException failure) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
