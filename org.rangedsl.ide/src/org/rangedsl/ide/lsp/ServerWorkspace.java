package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.SourceSetRecord;
import org.rangedsl.io.Sources;
import org.rangedsl.io.UnreadableSourceException;

/** Finds the project of a file: its sources, from the editor or else from the disk, and how its build compiles them. */
final class ServerWorkspace {
    private final List<Path> roots;
    private final Environment defaults;
    private final Charset defaultEncoding;
    private final Consumer<String> hints;
    private final Map<Path, Saved> saved = new HashMap<>();
    private final Set<Path> hintedModules = new HashSet<>();

    /** Which sources count, besides those of the file's own source set. */
    enum Reach {
        /** Those that the file can use. */
        DEPENDENCIES,
        /** Also those that can use any of these, with their own dependencies. */
        USERS
    }

    private record Saved(FileTime time, long size, Charset encoding, SourceFile file) {
    }

    /** Takes what shows the user a hint. */
    ServerWorkspace(List<Path> roots, Environment defaults, Charset defaultEncoding, Consumer<String> hints) {
        this.roots = new ArrayList<>(roots);
        this.defaults = defaults;
        this.defaultEncoding = defaultEncoding;
        this.hints = hints;
    }

    void changeRoots(List<Path> added, List<Path> removed) {
        roots.removeAll(removed);
        roots.addAll(added);
    }

    /** What its build compiles the file with if it lies in a module, else its workspace folder, else the file. */
    Project projectOf(Path file, Map<Path, SourceFile> open, Reach reach) {
        try {
            Optional<BuiltModule> module = BuiltModule.around(file, defaultEncoding);
            List<SourceSetRecord> sets = module.isPresent() ? setsAround(file, module.get(), reach)
                    : List.of(new SourceSetRecord("", roots.stream().filter(file::startsWith)
                            .max(Comparator.comparingInt(Path::getNameCount)).stream().toList(), defaultEncoding,
                            defaults, List.of()));
            Map<Path, SourceFile> sources = new LinkedHashMap<>();
            for (SourceSetRecord set : sets) {
                addSources(set.roots(), set.encoding(), sources);
            }
            open.values().stream().filter(source -> source.path().equals(file) || sets.stream()
                    .flatMap(set -> set.roots().stream()).anyMatch(source.path()::startsWith))
                    .forEach(source -> sources.put(source.path(), source));
            return new Project(List.copyOf(sources.values()),
                    environmentOf(file, reach == Reach.USERS ? sets : sets.subList(0, 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file's own comes first. */
    private List<SourceSetRecord> setsAround(Path file, BuiltModule module, Reach reach) throws IOException {
        if (!module.isRecorded() && hintedModules.add(module.folder())) {
            hints.accept("RangeDSL does not know the libraries and settings of " + module.folder() + " yet. Run '"
                    + module.command() + "' there.");
        }
        List<BuiltModule> all = new ArrayList<>(List.of(module));
        for (Path sibling : module.siblings()) {
            all.add(BuiltModule.at(sibling, defaultEncoding));
        }
        SourceSetRecord own = module.setOf(file).orElse(module.main());
        List<BuiltModule> used = all.stream().filter(other -> other == module || module.uses(own, other)).toList();
        Set<SourceSetRecord> sets = new LinkedHashSet<>(List.of(own));
        used.forEach(other -> sets.add(other.main()));
        for (BuiltModule user : reach == Reach.USERS ? all : List.<BuiltModule>of()) {
            for (SourceSetRecord set : user.sets().values()) {
                if (used.stream().anyMatch(other -> other == user || user.uses(set, other))) {
                    sets.add(set);
                    all.stream().filter(other -> other == user || user.uses(set, other))
                            .forEach(other -> sets.add(other.main()));
                }
            }
        }
        return List.copyOf(sets);
    }

    /** What the server was started with comes first. */
    private Environment environmentOf(Path file, List<SourceSetRecord> sets) {
        Environment own = sets.get(0).environment();
        List<Path> classPath = Stream.concat(Stream.of(defaults), sets.stream().map(SourceSetRecord::environment))
                .flatMap(environment -> environment.classPath().stream()).distinct().toList();
        // This JDK knows no later release than its own.
        List<String> options = own.release() <= Runtime.version().feature() ? own.javacOptions() : List.of();
        return new Environment(classPath, options, sourceLevelOf(file, own),
                defaults.processors().isEmpty() ? own.processors() : defaults.processors());
    }

    private OptionalInt sourceLevelOf(Path file, Environment recorded) {
        OptionalInt ofProject = Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> Stream.of("pom.xml", ".settings").map(folder::resolve).anyMatch(Files::exists))
                .findFirst().map(ProjectSettings::sourceLevelIn).orElse(OptionalInt.empty());
        return Stream.of(defaults.sourceLevel(), ofProject, recorded.sourceLevel()).flatMapToInt(OptionalInt::stream)
                .findFirst();
    }

    /** The sources below all workspace folders, and the open documents. */
    List<SourceFile> allSources(Map<Path, SourceFile> open) {
        Map<Path, SourceFile> sources = new LinkedHashMap<>();
        try {
            addSources(roots, defaultEncoding, sources);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sources.putAll(open);
        return List.copyOf(sources.values());
    }

    private void addSources(List<Path> folders, Charset encoding, Map<Path, SourceFile> sources) throws IOException {
        for (Path path : Sources.find(folders.stream().filter(Files::isDirectory).toList())) {
            if (!isOutput(path)) {
                read(path, encoding).ifPresent(source -> sources.putIfAbsent(path, source));
            }
        }
    }

    private static boolean isOutput(Path path) {
        return path.endsWith("module-info.java") || path.toString().replace('\\', '/')
                .matches(".*/(generated-(test-)?sources|generated/sources)/rangedsl/.*");
    }

    /** A file that is not open. */
    Optional<SourceFile> read(Path path) {
        return read(path, saved.containsKey(path) ? saved.get(path).encoding() : defaultEncoding);
    }

    /** A file that is gone is left out, as its users' errors will show. */
    private Optional<SourceFile> read(Path path, Charset encoding) {
        try {
            Saved known = saved.get(path);
            FileTime time = Files.getLastModifiedTime(path);
            long size = Files.size(path);
            if (known == null || !known.equals(new Saved(time, size, encoding, known.file()))) {
                known = new Saved(time, size, encoding, decode(path, encoding));
                saved.put(path, known);
            }
            return Optional.of(known.file());
        } catch (IOException e) {
            saved.remove(path);
            return Optional.empty();
        }
    }

    /** A rename must not pass over a file for one bad byte. The editor makes the edits, so none is lost. */
    private static SourceFile decode(Path path, Charset encoding) throws IOException {
        try {
            return new SourceReader(encoding, "--encoding").read(path);
        } catch (UnreadableSourceException e) {
            return e.diagnostic().file();
        }
    }
}
