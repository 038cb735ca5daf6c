package org.rangedsl.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.ZipFile;
import javax.lang.model.SourceVersion;

/**
 * Short texts that differ when their subject does. Two checksums with different polynomials make 64 bits, and unlike a
 * message digest they are at full speed in a JVM that has just started. They do not withstand forgery.
 */
public final class Fingerprint {
    private Fingerprint() {
    }

    public static String of(byte[] bytes) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return HexFormat.of().toHexDigits(first.getValue() << Integer.SIZE | second.getValue());
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Of a file, or of the class files below a folder, wherever that lies. */
    public static String ofContent(Path entry) throws IOException {
        if (!Files.isDirectory(entry)) {
            return of(Files.readAllBytes(entry));
        }
        StringBuilder description = new StringBuilder();
        for (Path file : classFilesIn(entry)) {
            description.append(of(Files.readAllBytes(file)));
        }
        return of(description.toString());
    }

    /** Tells the versions of a plugin apart by the checksums in its jar, which is too large to read in each build. */
    public static String ofPlugin(Path jar) throws IOException {
        if (Files.isDirectory(jar)) {
            return ofContent(jar);
        }
        try (ZipFile archive = new ZipFile(jar.toFile())) {
            ByteBuffer checksums = ByteBuffer.allocate(archive.size() * Long.BYTES);
            archive.stream().forEach(entry -> checksums.putLong(entry.getCrc()));
            return of(checksums.array());
        }
    }

    /** Like javac, it looks only into folders that can be packages, and passes over what it cannot read. */
    public static List<Path> classFilesIn(Path folder) throws IOException {
        Set<Path> found = new TreeSet<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return inner.equals(folder) || SourceVersion.isIdentifier(inner.getFileName().toString())
                        ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".class") && Files.isReadable(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        });
        return List.copyOf(found);
    }

    /** Covers the order of the entries, and the name, size and time of each jar and class file. */
    public static String ofClassPath(Collection<Path> entries) throws IOException {
        StringBuilder description = new StringBuilder();
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                for (Path file : classFilesIn(entry)) {
                    describe(file, description);
                }
            } else if (Files.exists(entry)) {
                describe(entry, description);
            }
        }
        return of(description.toString());
    }

    private static void describe(Path file, StringBuilder description) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        description.append(file.toAbsolutePath()).append('\n').append(attributes.size()).append('\n')
                .append(attributes.lastModifiedTime().toMillis()).append('\n');
    }
}
