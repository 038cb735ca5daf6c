package org.rangedsl.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;

/** What a Maven build leaves in its build folder for editors, which cannot resolve dependencies. */
public record BuildRecord(Path buildFolder) {

    /** A system property that tells the Maven plugin, under m2e, that Eclipse's builder writes the Java. */
    public static final String GENERATED_BY_ECLIPSE = "rangedsl.generatedByEclipse";
    private static final List<String> SOURCE_SETS = List.of("main", "test");

    /** Takes {@code main} or {@code test} as the source set. */
    public void write(String sourceSet, Environment environment) throws IOException {
        Files.createDirectories(buildFolder);
        Processors processors = environment.processors();
        List<String> lines = new ArrayList<>(List.of(origin()));
        processors.path().forEach(entry -> lines.add("path " + entry));
        processors.names().forEach(name -> lines.add("name " + name));
        processors.options().forEach(option -> lines.add("option " + option));
        AtomicOutput.write(Map.of(file(sourceSet + ".classpath"), bytesOf(environment.classPath()),
                file(sourceSet + ".processors"), bytesOf(lines)));
    }

    /** Whether the plugin has run. */
    public boolean exists() {
        return Files.exists(file("main.classpath"));
    }

    /** The class path entries of both source sets; none before the first build. */
    public List<Path> classPath() throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (String sourceSet : SOURCE_SETS) {
            linesOf(sourceSet + ".classpath").forEach(line -> entries.add(Path.of(line)));
        }
        return List.copyOf(entries);
    }

    /**
     * The processors of both source sets. A record that was made in another folder is ignored, so that a downloaded
     * project starts no code.
     */
    public Processors processors() throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (String sourceSet : SOURCE_SETS) {
            List<String> recorded = linesOf(sourceSet + ".processors");
            if (!recorded.isEmpty() && recorded.get(0).equals(origin())) {
                lines.addAll(recorded);
            }
        }
        return new Processors(valuesOf("path ", lines).stream().map(Path::of).toList(), valuesOf("name ", lines),
                valuesOf("option ", lines));
    }

    private String origin() throws IOException {
        return "in " + buildFolder.toRealPath();
    }

    private static List<String> valuesOf(String key, Set<String> lines) {
        return lines.stream().filter(line -> line.startsWith(key)).map(line -> line.substring(key.length())).toList();
    }

    private static byte[] bytesOf(List<?> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining()).getBytes(StandardCharsets.UTF_8);
    }

    private List<String> linesOf(String name) throws IOException {
        return Files.exists(file(name)) ? Files.readAllLines(file(name)) : List.of();
    }

    private Path file(String name) {
        return buildFolder.resolve(Path.of("maven-status", "rangedsl", name));
    }
}
