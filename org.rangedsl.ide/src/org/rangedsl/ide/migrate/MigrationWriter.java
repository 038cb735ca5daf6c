package org.rangedsl.ide.migrate;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.IoFailures;
import org.rangedsl.io.SourceReader;

/**
 * Carries a migration out on disk. All results are written under hidden names first, so that a full disk changes
 * nothing. Each then gets its name before its original goes, so that an interruption loses nothing.
 *
 * @param reader has read the originals
 */
public record MigrationWriter(SourceReader reader) {

    /** The files among some that can be replaced. A link would become a file, and no longer follow its target. */
    public static List<SourceFile> withoutLinks(List<SourceFile> files) {
        return files.stream().filter(file -> !Files.isSymbolicLink(file.path())).toList();
    }

    /** Throws if something is in the way, and writes nothing. */
    public void check(MigrationPlan plan) throws IOException {
        for (MigratedFile file : plan.files()) {
            contentOf(file);
        }
    }

    public void write(MigrationPlan plan) throws IOException {
        List<Path> staged = new ArrayList<>();
        try {
            for (MigratedFile file : plan.files()) {
                byte[] content = contentOf(file);
                staged.add(stagingPlace(file));
                stage(file, content);
            }
            for (MigratedFile file : plan.files()) {
                Files.move(stagingPlace(file), file.target(), StandardCopyOption.ATOMIC_MOVE);
                Files.delete(file.original().path());
            }
        } catch (IOException e) {
            staged.forEach(path -> discard(path, e));
            throw e;
        }
    }

    private byte[] contentOf(MigratedFile file) throws IOException {
        Path original = file.original().path();
        byte[] present = Files.readAllBytes(original);
        if (!Arrays.equals(present, reader.encodeLike(present, file.original().text()))) {
            throw new FileSystemException(original.toString(), null, "the file has changed meanwhile, or cannot be"
                    + " written again without loss in the encoding " + reader.encoding());
        }
        byte[] content = reader.encodeLike(present, file.result().text());
        if (Files.exists(file.target(), LinkOption.NOFOLLOW_LINKS)
                && !(Files.isRegularFile(file.target()) && Arrays.equals(Files.readAllBytes(file.target()), content))) {
            throw new FileSystemException(file.target().toString(), null,
                    "exists already, and would be overwritten; remove it, or " + original.getFileName());
        }
        return content;
    }

    /** The name is the same in each run, so that one run clears away what an interrupted one has left. */
    private static Path stagingPlace(MigratedFile file) {
        return file.target().resolveSibling("." + file.target().getFileName() + ".migrating");
    }

    private static void stage(MigratedFile file, byte[] content) throws IOException {
        Path place = stagingPlace(file);
        try {
            Files.deleteIfExists(place);
            Files.write(place, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE,
                    StandardOpenOption.DSYNC);
            AtomicOutput.keepPermissions(file.original().path(), place);
        } catch (IOException e) {
            throw new IOException("cannot write " + file.target() + ", so no file was changed: "
                    + IoFailures.describe(e), e);
        }
    }

    private static void discard(Path staged, IOException failure) {
        try {
            Files.deleteIfExists(staged);
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }
}
