package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codehaus.plexus.util.SelectorUtils;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Sources;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * The files of an execution of maven-compiler-plugin, if {@code .rdsl} files were Java.
 *
 * @param files all {@code .java} files, and the {@code .rdsl} files that are compiled
 * @param included those among them that the includes and excludes take
 */
record SourceSelection(List<Path> files, List<Path> included, Optional<Path> moduleDescriptor) {

    /** Takes the folders that hold generated Java, which are no sources. */
    static SourceSelection of(CompilerExecution execution, List<Path> outputs) throws IOException {
        SourceSet set = execution.set();
        Set<Path> roots = new LinkedHashSet<>(execution.ownRoots().orElse(set.sourceRoots(execution.project())));
        if (execution.suffix().isEmpty()) {
            roots.add(set.ownSources(execution.project()));
        }
        List<String> includes = execution.list(execution.nameForSet("includes"));
        List<String> excludes = execution.list(execution.nameForSet("excludes"));
        Set<Path> files = new LinkedHashSet<>();
        Set<Path> included = new LinkedHashSet<>();
        Set<Path> excluded = new LinkedHashSet<>();
        Optional<Path> descriptor = Optional.empty();
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            for (Path file : Sources.find(List.of(root))) {
                Path below = root.relativize(file);
                if (file.endsWith("module-info.java")) {
                    descriptor = Optional.of(file);
                } else if (outputs.stream().noneMatch(file::startsWith)) {
                    boolean isTaken = (includes.isEmpty() || matches(includes, below)) && !matches(excludes, below);
                    (isTaken || !Sources.isRangeDsl(file) ? files : excluded).add(file);
                    if (isTaken) {
                        included.add(file);
                    }
                }
            }
        }
        addUsed(excluded, files, includes.isEmpty() ? excludes : List.of(), roots);
        return new SourceSelection(List.copyOf(files), List.copyOf(included), descriptor);
    }

    private static boolean matches(List<String> patterns, Path file) {
        List<String> names = List.of(file.toString(), file.toString().replaceFirst("(?i)\\.rdsl$", ".java"));
        return patterns.stream().map(pattern -> pattern.replace('\\', '/').replaceFirst("/$", "/**")
                        .replace('/', File.separatorChar))
                .anyMatch(pattern -> names.stream().anyMatch(name -> SelectorUtils.matchPath(pattern, name)));
    }

    /** javac also compiles an excluded file if a compiled one uses it. */
    private static void addUsed(Set<Path> excluded, Set<Path> files, List<String> excludes, Set<Path> roots)
            throws IOException {
        Deque<Path> users = new ArrayDeque<>(excluded.isEmpty() ? List.of() : files);
        users.removeIf(user -> roots.stream().anyMatch(root -> user.startsWith(root)
                && matches(excludes, root.relativize(user))));
        while (!users.isEmpty() && !excluded.isEmpty()) {
            Path user = users.pop();
            Lexemes tokens = Scanner.scan(Files.readString(user, StandardCharsets.ISO_8859_1));
            Set<String> names = IntStream.range(0, tokens.size()).mapToObj(tokens::symbol).collect(Collectors.toSet());
            for (Path file : List.copyOf(excluded)) {
                if (names.contains(new SourceFile(file, "").baseName()) && (file.getParent().equals(user.getParent())
                        || names.contains(file.getParent().getFileName().toString()))) {
                    excluded.remove(file);
                    files.add(file);
                    users.add(file);
                }
            }
        }
    }
}
