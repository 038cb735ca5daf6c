package org.rangedsl.ide.lsp;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.FirstBuildRecord;
import org.rangedsl.io.SourceSetRecord;

/**
 * A module of a Maven or Gradle build, as its last build has recorded it.
 *
 * @param sets by their names; without a record, those that both tools have by convention
 */
record BuiltModule(Path folder, SortedMap<String, SourceSetRecord> sets, boolean isRecorded) {
    private static final List<String> SCRIPTS =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final int DEEPEST_MODULE = 3;

    /** Takes the encoding for a module without a record. */
    static BuiltModule at(Path folder, Charset encoding) throws IOException {
        SortedMap<String, SourceSetRecord> sets = BuildRecord.setsOf(folder);
        boolean isRecorded = !sets.isEmpty();
        for (String name : List.of(BuildRecord.MAIN, "test")) {
            if (!sets.containsKey(name)) {
                // 'mvn compile' has not come to the tests, which see at least what the main code does.
                Environment environment = isRecorded ? sets.get(sets.firstKey()).environment()
                        : Environment.of(new FirstBuildRecord(folder).classPath(name), List.of())
                                .with(BuildRecord.processorsOf(folder));
                Path sources = folder.resolve("src").resolve(name);
                sets.put(name, new SourceSetRecord("", List.of(sources.resolve("java"), sources.resolve("rdsl")),
                        isRecorded ? sets.get(sets.firstKey()).encoding() : encoding, environment, List.of()));
            }
        }
        return new BuiltModule(folder, sets, isRecorded);
    }

    /** The nearest module that has a file in one of its source folders, or at least below its {@code src}. */
    static Optional<BuiltModule> around(Path file, Charset encoding) throws IOException {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            // A project of Gradle's needs no script of its own.
            if (hasScript(folder) || Files.isDirectory(folder.resolve("build"))) {
                BuiltModule module = at(folder, encoding);
                if (module.isRecorded && module.setOf(file).isPresent()
                        || hasScript(folder) && file.startsWith(folder.resolve("src"))) {
                    return Optional.of(module);
                }
            }
        }
        return Optional.empty();
    }

    SourceSetRecord main() {
        return sets.get(BuildRecord.MAIN);
    }

    Optional<SourceSetRecord> setOf(Path file) {
        return sets.values().stream().filter(set -> set.roots().stream().anyMatch(file::startsWith)).findFirst();
    }

    /** The folders of the other modules. A build of this one alone has not seen them, so those nearby count too. */
    Set<Path> siblings() {
        Set<Path> folders = new LinkedHashSet<>(main().modules());
        Path top = folder;
        while (top.getParent() != null && hasScript(top.getParent())) {
            top = top.getParent();
        }
        addModules(top, DEEPEST_MODULE, folders);
        folders.removeIf(other -> other.equals(folder) || !Files.isDirectory(other));
        return folders;
    }

    /** Whether a source set of this module has the classes of another on its class path, or may have. */
    boolean uses(SourceSetRecord set, BuiltModule other) {
        Pattern jar = Pattern.compile(Pattern.quote(other.main().artifact()) + "(-\\d.*)?\\.jar");
        return !isRecorded || set.environment().classPath().stream().anyMatch(library ->
                other.holds(library) || jar.matcher(String.valueOf(library.getFileName())).matches());
    }

    /** Whether a path lies in this module, and in none of those within it. */
    private boolean holds(Path path) {
        return path.startsWith(folder) && Stream.iterate(path, inner -> !inner.equals(folder), Path::getParent)
                .noneMatch(BuiltModule::hasScript);
    }

    /** What makes the build write a record. */
    String command() {
        return Files.exists(folder.resolve("pom.xml")) ? "mvn test-compile" : "gradle testClasses";
    }

    private static void addModules(Path folder, int depth, Set<Path> found) {
        if (hasScript(folder)) {
            found.add(folder);
        }
        File[] below = depth == 0 ? null : folder.toFile().listFiles(file -> file.isDirectory()
                && !file.getName().startsWith(".") && !List.of("src", "target", "build").contains(file.getName()));
        Stream.ofNullable(below).flatMap(Stream::of).sorted()
                .forEach(child -> addModules(child.toPath(), depth - 1, found));
    }

    private static boolean hasScript(Path folder) {
        return SCRIPTS.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
    }
}
