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
import org.rangedsl.io.JavaText;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/**
 * Carries a migration out on disk. All results are written under hidden names first, so that a full disk changes
 * nothing. A file then gets its new name and its new text in the order that has it be Java in a {@code .rdsl} file
 * in between. Java is RangeDSL, so wherever that is interrupted, each class has one source, and the project compiles.
 */
public final class MigrationWriter {

    private MigrationWriter() {
    }

    /**
     * The Java files among some, and those that an interrupted run has only renamed. A link is left out, since it would
     * become a file, and no longer follow its target.
     */
    static List<SourceFile> replaceable(List<SourceFile> files) {
        return files.stream().filter(file -> !Files.isSymbolicLink(file.path()) && (file.isJava()
                || Files.exists(stagingPlace(file.path())) && !Files.exists(file.path()
                        .resolveSibling(file.baseName() + ".java")))).toList();
    }

    /** Takes the reader that has read the originals. Throws if something is in the way, and writes nothing. */
    public static List<Replacement> prepare(MigrationPlan plan, SourceReader reader) throws IOException {
        List<Replacement> replacements = new ArrayList<>();
        for (MigratedFile file : plan.files()) {
            Path original = file.original().path();
            byte[] present = Files.readAllBytes(original);
            if (!Arrays.equals(present, reader.encodeLike(present, file.original().text()))) {
                throw new FileSystemException(original.toString(), null, "the file has changed meanwhile, or cannot be"
                        + " written again without loss in the encoding " + reader.encoding());
            }
            // javac refuses a byte-order mark.
            Replacement replacement = new Replacement(original.toFile(), present, file.target().toFile(),
                    file.result().isJava() ? JavaText.encode(file.result().text(), reader.encoding())
                            : reader.encodeLike(present, file.result().text()));
            checkTarget(replacement);
            replacements.add(replacement);
        }
        return replacements;
    }

    public static void write(List<Replacement> replacements) throws IOException {
        stageAll(replacements);
        for (Replacement file : replacements) {
            Path target = file.target().toPath();
            Path original = file.original().toPath();
            if (Sources.isRangeDsl(target)) {
                Files.move(original, target, StandardCopyOption.ATOMIC_MOVE);
                Files.move(stagingPlace(target), target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(stagingPlace(target), original, StandardCopyOption.ATOMIC_MOVE);
                Files.move(original, target, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static void stageAll(List<Replacement> replacements) throws IOException {
        try {
            for (Replacement file : replacements) {
                stage(file);
            }
            // Long may have passed since the files were read.
            for (Replacement file : replacements) {
                if (!holds(file.original().toPath(), file.before())) {
                    throw new FileSystemException(file.original().toString(), null, "the file has changed meanwhile");
                }
                checkTarget(file);
            }
        } catch (IOException e) {
            replacements.stream().filter(file -> !file.original().equals(file.target()))
                    .forEach(file -> discard(stagingPlace(file.target().toPath()), e));
            throw e;
        }
    }

    private static void checkTarget(Replacement file) throws IOException {
        Path target = file.target().toPath();
        if (!file.target().equals(file.original()) && Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                && !holds(target, file.after())) {
            throw new FileSystemException(target.toString(), null,
                    "exists already, and would be overwritten; remove it, or " + file.original().getName());
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** The name is the same in each run, so that one run finds what an interrupted one has left. */
    private static Path stagingPlace(Path target) {
        return target.resolveSibling("." + target.getFileName() + ".migrating");
    }

    private static void stage(Replacement file) throws IOException {
        Path place = stagingPlace(file.target().toPath());
        try {
            Files.createDirectories(place.toAbsolutePath().getParent());
            Files.deleteIfExists(place);
            Files.write(place, file.after(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE,
                    StandardOpenOption.DSYNC);
            AtomicOutput.keepPermissions(file.original().toPath(), place);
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
