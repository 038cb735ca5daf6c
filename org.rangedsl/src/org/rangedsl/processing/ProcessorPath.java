package org.rangedsl.processing;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import org.rangedsl.compiler.Processors;
import org.rangedsl.io.Fingerprint;

/** Loads annotation processors. The classes of a path are kept until it changes, since loading them takes a second. */
public final class ProcessorPath {

    private static final String SERVICES = "META-INF/services/javax.annotation.processing.Processor";
    private static final int KEPT_PATHS = 4;
    private static final Cache<String, ProcessorPath> LOADED = CacheBuilder.newBuilder().concurrencyLevel(1)
            .maximumSize(KEPT_PATHS).build();

    private final String fingerprint;
    private final List<String> names;
    private final URLClassLoader loader;

    private ProcessorPath(Processors processors, String fingerprint) throws IOException {
        this.fingerprint = fingerprint;
        names = namesOf(processors);
        List<URL> urls = new ArrayList<>();
        for (Path entry : processors.path()) {
            urls.add(entry.toUri().toURL());
        }
        // The platform loader finds javac's classes too, and none of the compiler's own libraries.
        loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    public static ProcessorPath of(Processors processors) {
        try {
            String fingerprint = processors.path() + " " + processors.names()
                    + Fingerprint.ofClassPath(processors.path());
            ProcessorPath path = LOADED.getIfPresent(fingerprint);
            if (path == null) {
                path = new ProcessorPath(processors, fingerprint);
                LOADED.put(fingerprint, path);
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The classes of the processors, found without running any code of theirs. */
    public static List<String> namesOf(Processors processors) throws IOException {
        if (!processors.names().isEmpty()) {
            return processors.names();
        }
        StringBuilder declarations = new StringBuilder();
        for (Path entry : processors.path()) {
            declarations.append(servicesIn(entry)).append('\n');
        }
        return declarations.toString().lines().map(line -> line.replaceFirst("#.*", "").strip())
                .filter(name -> !name.isEmpty()).distinct().toList();
    }

    private static String servicesIn(Path entry) throws IOException {
        if (!Files.isRegularFile(entry)) {
            return Files.exists(entry.resolve(SERVICES)) ? Files.readString(entry.resolve(SERVICES)) : "";
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            ZipEntry services = jar.getEntry(SERVICES);
            return services == null ? ""
                    : new String(jar.getInputStream(services).readAllBytes(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            // A class path may have other files, which javac passes over or reports.
            return "";
        }
    }

    /** Lombok changes the classes that it is given. Every other processor can only write new files. */
    public static boolean isLombok(String processor) {
        return processor.startsWith("lombok.");
    }

    /** Changes whenever the processors do. */
    String fingerprint() {
        return fingerprint;
    }

    boolean hasLombok() {
        return names.stream().anyMatch(ProcessorPath::isLombok);
    }

    /** New instances, for one run of javac. */
    List<Processor> instantiate() {
        return names.stream().<Processor>map(name -> new GuardedProcessor(name, loader)).toList();
    }

    /** The same processors, without those that write new files. */
    public static Processors onlyLombok(Processors processors) {
        List<String> lombok = of(processors).names.stream().filter(ProcessorPath::isLombok).toList();
        return lombok.isEmpty() ? Processors.NONE : new Processors(processors.path(), lombok, processors.options());
    }
}
