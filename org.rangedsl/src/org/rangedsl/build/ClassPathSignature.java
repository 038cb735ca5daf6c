package org.rangedsl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.rangedsl.io.Fingerprint;

/**
 * A fingerprint of what sources can see of a class path. It holds no path and no time.
 *
 * @param byContent the signature of each library, by the fingerprint of its content, to spare the next build the work
 */
public record ClassPathSignature(String fingerprint, Map<String, String> byContent) {
    /** Where Maven and Gradle put the jars that they make. */
    private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "libs");

    /** Takes what an earlier one has found out. */
    public static ClassPathSignature of(List<Path> classPath, Map<String, String> known) throws IOException {
        Map<String, String> byContent = new TreeMap<>();
        List<String> signatures = new ArrayList<>();
        for (Path library : classPath.stream().filter(Files::exists).toList()) {
            String content = Fingerprint.ofContent(library);
            if (mayBeRebuilt(library)) {
                byContent.put(content, known.containsKey(content) ? known.get(content) : signatureOf(library, content));
            }
            signatures.add(byContent.getOrDefault(content, content));
        }
        return new ClassPathSignature(Fingerprint.of(signatures.toString()), byContent);
    }

    /** Reading the classes of all other jars would cost each clean build seconds, and they hardly ever change. */
    private static boolean mayBeRebuilt(Path library) {
        Path folder = library.toAbsolutePath().getParent();
        return Files.isDirectory(library) || library.toString().contains("-SNAPSHOT")
                || OUTPUT_FOLDERS.contains(String.valueOf(folder.getFileName()));
    }

    private static String signatureOf(Path library, String content) throws IOException {
        Set<String> classes = new TreeSet<>();
        try {
            if (Files.isDirectory(library)) {
                for (Path file : Fingerprint.classFilesIn(library)) {
                    ClassSignature.of(Files.readAllBytes(file)).ifPresent(classes::add);
                }
            } else {
                try (ZipFile jar = new ZipFile(library.toFile())) {
                    for (ZipEntry entry : jar.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
                        ClassSignature.of(jar.getInputStream(entry).readAllBytes()).ifPresent(classes::add);
                    }
                }
            }
        } catch (ZipException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            // javac reports that, if a source needs the library.
            return content;
        }
        return Fingerprint.of(classes.toString());
    }
}
