package org.rangedsl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Sources;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/** Finds the sources that javac would compile without being given them, since a file that it compiles uses them. */
public final class UsedSources {
    private UsedSources() {
    }

    /**
     * The candidates that some files use, directly or through other candidates. It goes by names, and errs towards yes.
     *
     * @param roots the folders of the candidates' unnamed package
     */
    public static Set<Path> among(Collection<Path> candidates, Collection<Path> users, Collection<Path> roots)
            throws IOException {
        Set<Path> unused = new LinkedHashSet<>(candidates);
        Set<Path> used = new LinkedHashSet<>();
        Deque<Path> pending = new ArrayDeque<>(users);
        while (!pending.isEmpty() && !unused.isEmpty()) {
            Path user = pending.pop();
            Lexemes tokens = Scanner.scan(Files.readString(user, StandardCharsets.ISO_8859_1));
            Set<String> names = IntStream.range(0, tokens.size()).mapToObj(tokens::symbol).collect(Collectors.toSet());
            for (Path file : List.copyOf(unused)) {
                Path folder = file.getParent();
                boolean seesPackage = folder.equals(user.getParent())
                        || names.contains(String.valueOf(folder.getFileName()))
                        || roots.contains(folder) && !names.contains("package");
                if (seesPackage && names.contains(new SourceFile(file, "").baseName())) {
                    unused.remove(file);
                    used.add(file);
                    pending.add(file);
                }
            }
        }
        return used;
    }

    /** Those on a source path that some files use, and that are none of these. */
    public static Set<Path> on(List<Path> sourcePath, List<Path> files) throws IOException {
        if (sourcePath.isEmpty()) {
            return Set.of();
        }
        Set<Path> given = new HashSet<>();
        for (Path file : files) {
            given.add(file.toRealPath());
        }
        List<Path> candidates = new ArrayList<>();
        for (Path file : Sources.find(sourcePath)) {
            if (!given.contains(file.toRealPath())) {
                candidates.add(file);
            }
        }
        return among(candidates, files, sourcePath);
    }
}
