package org.rangedsl.ide.lsp;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.rangedsl.io.UnreadableSourceException;

/** Finds the project of a file: its sources, from the editor or else from the disk, and its class path. */
final class ServerWorkspace {
    private final List<Path> roots;
    private final Environment defaults;
    private final SourceReader reader;
    private final Map<Path, Saved> saved = new HashMap<>();

    private final Reactor reactor = new Reactor();

    private record Saved(FileTime time, long size, SourceFile file) {
    }

    ServerWorkspace(List<Path> roots, Environment defaults, SourceReader reader) {
        this.roots = new ArrayList<>(roots);
        this.defaults = defaults;
        this.reader = reader;
    }

    void changeRoots(List<Path> added, List<Path> removed) {
        roots.removeAll(removed);
        roots.addAll(added);
    }

    /** A Maven module with others of its build if the file lies in one, else its workspace folder, else the file. */
    Project projectOf(Path file, Map<Path, SourceFile> open, Reactor.Reach reach) {
        Optional<Path> module = Stream.iterate(file.getParent(), folder -> folder != null, Path::getParent)
                .filter(folder -> file.startsWith(folder.resolve("src")) && Files.exists(folder.resolve("pom.xml")))
                .findFirst();
        try {
            List<Path> modules = new ArrayList<>(module.stream().toList());
            if (module.isPresent() && reach == Reactor.Reach.USERS) {
                // What is used here may be declared in a dependency, and used by any module that has it.
                for (Path used : Sets.union(Set.of(module.get()), reactor.dependenciesOf(module.get()))) {
                    modules.add(used);
                    modules.addAll(reactor.usersOf(used));
                }
            }
            Set<Path> folders = new LinkedHashSet<>();
            for (Path each : modules) {
                folders.add(each.resolve("src"));
                reactor.dependenciesOf(each).forEach(used -> folders.add(used.resolve(Path.of("src", "main"))));
            }
            roots.stream().filter(root -> module.isEmpty() && file.startsWith(root))
                    .max(Comparator.comparingInt(Path::getNameCount)).ifPresent(folders::add);
            Map<Path, SourceFile> sources = new LinkedHashMap<>();
            for (Path path : Sources.find(folders.stream().filter(Files::isDirectory).toList())) {
                if (!isOutput(path)) {
                    read(path).ifPresent(source -> sources.put(path, source));
                }
            }
            open.values().stream()
                    .filter(source -> source.path().equals(file)
                            || folders.stream().anyMatch(source.path()::startsWith))
                    .forEach(source -> sources.put(source.path(), source));
            Set<Path> entries = new LinkedHashSet<>(defaults.classPath());
            Processors processors = defaults.processors();
            for (Path each : modules) {
                BuildRecord built = new BuildRecord(each.resolve("target"));
                entries.addAll(built.classPath());
                processors = processors.isEmpty() ? built.processors() : processors;
            }
            return new Project(List.copyOf(sources.values()),
                    new Environment(List.copyOf(entries), defaults.javacOptions(), sourceLevelOf(file), processors));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sources below all workspace folders, and the open documents. */
    List<SourceFile> allSources(Map<Path, SourceFile> open) {
        Map<Path, SourceFile> sources = new LinkedHashMap<>();
        try {
            Sources.find(roots.stream().filter(Files::isDirectory).toList()).stream().filter(path -> !isOutput(path))
                    .forEach(path -> read(path).ifPresent(source -> sources.put(path, source)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sources.putAll(open);
        return List.copyOf(sources.values());
    }

    /** The level that the server was started with, or else that of the Eclipse or Maven project around a file. */
    private OptionalInt sourceLevelOf(Path file) {
        return defaults.sourceLevel().isPresent() ? defaults.sourceLevel()
                : Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                        .filter(folder -> Stream.of("pom.xml", ".settings").map(folder::resolve)
                                .anyMatch(Files::exists))
                        .findFirst().map(ProjectSettings::sourceLevelIn).orElse(OptionalInt.empty());
    }

    private static boolean isOutput(Path path) {
        return path.endsWith("module-info.java")
                || path.toString().replace('\\', '/').matches(".*/target/generated-(test-)?sources/rangedsl/.*");
    }

    /** A file that cannot be read is left out, as its users' errors will show. */
    Optional<SourceFile> read(Path path) {
        try {
            Saved known = saved.get(path);
            FileTime time = Files.getLastModifiedTime(path);
            long size = Files.size(path);
            if (known == null || !known.time().equals(time) || known.size() != size) {
                known = new Saved(time, size, reader.read(path));
                saved.put(path, known);
            }
            return Optional.of(known.file());
        } catch (IOException | UnreadableSourceException e) {
            saved.remove(path);
            return Optional.empty();
        }
    }
}
