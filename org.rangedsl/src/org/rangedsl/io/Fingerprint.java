package org.rangedsl.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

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

    /** Covers the order of the entries, and the name, size and time of each jar and class file. */
    public static String ofClassPath(Collection<Path> entries) throws IOException {
        StringBuilder description = new StringBuilder();
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
                        describe(file, description);
                    }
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
