package org.rangedsl.io;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangedsl.compiler.Processors;

/**
 * What a build leaves in a module's build folder for editors: a file for each source set, with a key and a value on
 * each line. A record that was made for another folder is ignored, so that a downloaded project starts no processor.
 *
 * @param folder the one that has the files
 */
public record BuildRecord(Path module, Path folder) {
    /** A system property that tells the Maven plugin, under m2e, that Eclipse's builder writes the Java. */
    public static final String GENERATED_BY_ECLIPSE = "rangedsl.generatedByEclipse";
    public static final String MAIN = "main";

    private static final String EXTENSION = ".record";
    private static final String STYLE = "style";
    private static final String ORIGIN = "in";
    private static final Path BELOW_MAVEN = Path.of("maven-status", "rangedsl");
    private static final Path BELOW_GRADLE = Path.of("rangedsl", "records");

    public static BuildRecord ofMaven(Path module, Path buildFolder) {
        return new BuildRecord(module, buildFolder.resolve(BELOW_MAVEN));
    }

    /** The record of a module, whose build folder may have any name, and lie up to two levels down. */
    public static Optional<BuildRecord> find(Path module) throws IOException {
        Optional<BuildRecord> usual = in(List.of(module.resolve("target"), module.resolve("build")), module);
        if (usual.isPresent()) {
            return usual;
        }
        List<Path> below = foldersIn(module).toList();
        return in(Stream.concat(below.stream(), below.stream().flatMap(BuildRecord::foldersIn)).toList(), module);
    }

    /** Each source set of a module by its name; none if no build has recorded one. */
    public static SortedMap<String, SourceSetRecord> setsOf(Path module) throws IOException {
        Optional<BuildRecord> found = find(module);
        return found.isPresent() ? found.get().read() : new TreeMap<>();
    }

    /** The processors of all source sets of a module. */
    public static Processors processorsOf(Path module) throws IOException {
        Collection<SourceSetRecord> sets = setsOf(module).values();
        return sets.isEmpty() ? new FirstBuildRecord(module).processors()
                : sets.stream().map(set -> set.environment().processors()).reduce(Processors.NONE, Processors::and);
    }

    /** The style of formatting that the last build of a module was set to. */
    public static Optional<String> styleOf(Path module) throws IOException {
        Optional<Path> file = find(module).map(found -> found.folder.resolve(STYLE)).filter(Files::isRegularFile);
        return file.isPresent() ? Optional.of(Files.readString(file.get())) : Optional.empty();
    }

    public void writeStyle(String style) throws IOException {
        AtomicOutput.write(Map.of(folder.resolve(STYLE), style.getBytes(StandardCharsets.UTF_8)));
    }

    public void write(String sourceSet, SourceSetRecord set) throws IOException {
        StringBuilder text = new StringBuilder(ORIGIN + " " + module.toRealPath() + "\n");
        set.values().forEach((key, value) -> text.append(key).append(' ')
                .append(value.toString().replaceAll("\\R", " ")).append('\n'));
        AtomicOutput.write(
                Map.of(folder.resolve(sourceSet + EXTENSION), text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private SortedMap<String, SourceSetRecord> read() throws IOException {
        SortedMap<String, SourceSetRecord> sets = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            ListMultimap<String, String> values = ArrayListMultimap.create();
            if (file.getName().endsWith(EXTENSION)) {
                new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8).lines()
                        .map(line -> line.split(" ", 2)).filter(words -> words.length == 2)
                        .forEach(words -> values.put(words[0], words[1]));
            }
            if (values.containsEntry(ORIGIN, module.toRealPath().toString())) {
                try {
                    sets.put(file.getName().replace(EXTENSION, ""), SourceSetRecord.of(values));
                } catch (IllegalArgumentException e) {
                    throw new IOException(file + " is damaged; build the project again", e);
                }
            }
        }
        return sets;
    }

    private static Optional<BuildRecord> in(List<Path> buildFolders, Path module) throws IOException {
        for (Path buildFolder : buildFolders) {
            for (Path below : List.of(BELOW_MAVEN, BELOW_GRADLE)) {
                BuildRecord candidate = new BuildRecord(module, buildFolder.resolve(below));
                if (!candidate.read().isEmpty()) {
                    return Optional.of(candidate);
                }
            }
        }
        return Optional.empty();
    }

    private static Stream<Path> foldersIn(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles(file -> file.isDirectory() && !file.getName().equals("src")))
                .flatMap(Stream::of).map(File::toPath).sorted();
    }
}
