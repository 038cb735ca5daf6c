package org.rangedsl.processing;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.rangedsl.compiler.Processors;

/**
 * The processors of one run of javac, and a temporary folder for what they write. The folder is a real one, since many
 * processors make paths of their files' names.
 */
public final class ProcessorRun implements AutoCloseable {

    private static final String SOURCES = "sources";
    private static final String RESOURCES = "resources";

    private final Processors processors;
    private final Optional<Path> folder;

    /** Does nothing if there are no processors. */
    public ProcessorRun(Processors processors, StandardJavaFileManager files) throws IOException {
        this.processors = processors;
        folder = processors.isEmpty() ? Optional.empty() : Optional.of(Files.createTempDirectory("rangedsl"));
        if (folder.isPresent()) {
            files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT,
                    List.of(Files.createDirectory(folder.get().resolve(SOURCES))));
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT,
                    List.of(Files.createDirectory(folder.get().resolve(RESOURCES))));
            // Lombok and others look for their own extensions there.
            files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, processors.path());
        }
    }

    /** The options that javac needs to run the processors. */
    public List<String> options() {
        return processors.isEmpty() ? List.of("-proc:none") : processors.options();
    }

    public void installIn(JavacTask task) {
        if (!processors.isEmpty()) {
            task.setProcessors(ProcessorPath.of(processors).instantiate());
        }
    }

    /** The texts of the Java files that the processors have written. */
    List<String> sources() throws IOException {
        return filesIn(SOURCES).entrySet().stream().filter(file -> file.getKey().endsWith(".java"))
                .map(file -> new String(file.getValue(), StandardCharsets.UTF_8)).toList();
    }

    /** What the processors have written for the class folder, by its path there, and if asked their sources too. */
    public SortedMap<String, byte[]> results(boolean withSources) throws IOException {
        SortedMap<String, byte[]> files = filesIn(RESOURCES);
        files.putAll(withSources ? filesIn(SOURCES) : Map.of());
        return files;
    }

    private SortedMap<String, byte[]> filesIn(String part) throws IOException {
        SortedMap<String, byte[]> found = new TreeMap<>();
        if (folder.isPresent()) {
            Path root = folder.get().resolve(part);
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    found.put(root.relativize(file).toString().replace(File.separatorChar, '/'),
                            Files.readAllBytes(file));
                }
            }
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        if (folder.isPresent()) {
            MoreFiles.deleteRecursively(folder.get(), RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
