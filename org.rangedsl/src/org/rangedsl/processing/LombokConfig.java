package org.rangedsl.processing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.Sources;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;

/** Finds Lombok's settings, which it reads from the folder of each source and from the folders above. */
public final class LombokConfig {

    public static final String FILE_NAME = "lombok.config";

    private LombokConfig() {
    }

    /**
     * The place to show javac for a source. Lombok looks for settings only beside a file that exists, and javac names
     * the class of a compact source file after it.
     */
    public static URI placeOf(SourceFile source) {
        boolean keepsName = source.isJava() || source.text().contains("lombok")
                && !TopLevelTypes.of(Scanner.scan(source.text())).typeNames().isEmpty();
        return (keepsName ? source.path() : source.path().resolveSibling(source.className() + ".java")).toUri();
    }

    /** The files that apply in a folder, the outermost first. */
    private static List<Path> above(Path folder) {
        List<Path> files = Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .map(each -> each.resolve(FILE_NAME)).filter(Files::isRegularFile).collect(Collectors.toList());
        Collections.reverse(files);
        return files;
    }

    /** Changes whenever the settings of one of the sources do. */
    public static String fingerprint(List<SourceFile> sources) throws IOException {
        List<String> contents = new ArrayList<>();
        for (Path folder : sources.stream().map(source -> source.path().toAbsolutePath().getParent()).distinct()
                .sorted().toList()) {
            for (Path file : above(folder)) {
                contents.add(folder.relativize(file) + Fingerprint.ofContent(file));
            }
        }
        return Fingerprint.of(contents.stream().distinct().toList().toString());
    }

    /**
     * Gives a generated file the settings of its source.
     *
     * @return the text of a settings file for the generated file's folder; empty if it needs none
     */
    public static Optional<String> forwarding(Path source, Path generatedFolder) {
        List<Path> own = above(source.toAbsolutePath().getParent());
        Path target = generatedFolder.toAbsolutePath().normalize();
        return own.stream().allMatch(file -> target.startsWith(file.getParent())) ? Optional.empty()
                : Optional.of(own.stream().dropWhile(file -> own.stream().anyMatch(
                        inner -> own.indexOf(inner) > own.indexOf(file) && stopsBubbling(inner)))
                        .map(file -> "import " + Sources.relative(target, file) + "\n")
                        .collect(Collectors.joining("", "", "config.stopBubbling = true\n")));
    }

    private static boolean stopsBubbling(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1).lines()
                    .anyMatch(line -> line.matches("(?i)\\s*config\\.stopBubbling\\s*=\\s*true\\s*"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
