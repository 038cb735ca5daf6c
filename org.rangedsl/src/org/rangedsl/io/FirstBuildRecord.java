package org.rangedsl.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.compiler.Processors;

/** Reads what earlier releases of the Maven plugin have left for editors, until the next build writes a record. */
public record FirstBuildRecord(Path module) {
    public boolean exists() {
        return Files.exists(file("main.classpath"));
    }

    /** Takes {@code main} or {@code test}. */
    public List<Path> classPath(String sourceSet) throws IOException {
        return linesOf(sourceSet + ".classpath").stream().map(Path::of).toList();
    }

    Processors processors() throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (String name : List.of("main.processors", "test.processors")) {
            List<String> recorded = linesOf(name);
            if (!recorded.isEmpty() && recorded.get(0).equals("in " + module.resolve("target").toRealPath())) {
                lines.addAll(recorded);
            }
        }
        return new Processors(valuesOf("path ", lines).stream().map(Path::of).toList(), valuesOf("name ", lines),
                valuesOf("option ", lines));
    }

    Optional<String> sourceLevel() throws IOException {
        return valuesOf("source=", linesOf("settings.properties")).stream().findFirst();
    }

    private static List<String> valuesOf(String key, Collection<String> lines) {
        return lines.stream().filter(line -> line.startsWith(key)).map(line -> line.substring(key.length())).toList();
    }

    private List<String> linesOf(String name) throws IOException {
        return Files.exists(file(name)) ? Files.readAllLines(file(name)) : List.of();
    }

    private Path file(String name) {
        return BuildRecord.ofMaven(module, module.resolve("target")).folder().resolve(name);
    }
}
