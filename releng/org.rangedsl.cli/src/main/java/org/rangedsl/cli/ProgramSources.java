package org.rangedsl.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.UnreadableSourceException;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * Finds the files of a program from the one that is run, as the {@code java} launcher does: a class lies in the file of
 * its name, in the folder of its package.
 */
final class ProgramSources {
    private static final byte[] SCRIPT = {'#', '!'};

    private final SourceReader reader;
    private final Map<Path, Path> found = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();

    private ProgramSources(Charset encoding) {
        reader = new SourceReader(encoding, "--encoding");
    }

    /** The file itself, and then those that it uses, directly or through others. */
    static List<Path> of(Path main, Charset encoding) throws IOException {
        if (Files.isDirectory(main)) {
            throw new CommandFailure(main + " is a folder; run takes one file, and build takes folders");
        }
        if (!isScript(main)) {
            Job.find(List.of(main));
        }
        if (!Files.isRegularFile(main)) {
            throw new CommandFailure(main + ": not a regular file");
        }
        ProgramSources program = new ProgramSources(encoding);
        program.found.put(main.toRealPath(), main);
        Optional<Lexemes> tokens = program.scan(main);
        if (tokens.isPresent()) {
            program.addUsedBy(tokens.get(), rootOf(main, TopLevelTypes.of(tokens.get()).packageName()));
        }
        return List.copyOf(program.found.values());
    }

    private static boolean isScript(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream input = Files.newInputStream(file)) {
            return Arrays.equals(input.readNBytes(SCRIPT.length), SCRIPT);
        }
    }

    /** The folder of the unnamed package; empty if the file does not lie in the folder of its own. */
    private static Optional<Path> rootOf(Path main, String packageName) {
        Path folder = main.getParent() == null ? Path.of("") : main.getParent();
        if (packageName.isEmpty()) {
            return Optional.of(folder);
        }
        Path below = Path.of("", packageName.split("\\."));
        return Optional.of(folder.resolve("../".repeat(below.getNameCount())).normalize())
                .filter(root -> folder.toAbsolutePath().normalize().endsWith(below));
    }

    private void addUsedBy(Lexemes tokens, Optional<Path> root) throws IOException {
        TopLevelTypes own = TopLevelTypes.of(tokens);
        declared.addAll(own.qualifiedNames());
        Set<String> names = new TreeSet<>();
        Set<String> packages = new TreeSet<>(Set.of(own.packageName()));
        String dotted = "";
        for (int at = 0; at < tokens.size() && root.isPresent(); at++) {
            if (tokens.isName(at)) {
                dotted = (tokens.is(at - 1, ".") ? dotted + "." : "") + tokens.symbol(at);
                names.add(tokens.symbol(at));
                packages.add(tokens.is(at + 1, ".") ? dotted : own.packageName());
            }
        }
        for (String packageName : root.isPresent() ? packages : Set.<String>of()) {
            Optional<Path> folder = below(root.get(), packageName.replace('.', '/')).filter(Files::isDirectory);
            for (String name : folder.isPresent() ? names : Set.<String>of()) {
                add(folder.get(), packageName.isEmpty() ? name : packageName + "." + name, root);
            }
        }
    }

    /** A file that only has the name, and not the class, is none of the program's. */
    private void add(Path folder, String className, Optional<Path> root) throws IOException {
        String name = className.substring(className.lastIndexOf('.') + 1);
        Path file = Stream.of(SourceFile.EXTENSION, ".java").flatMap(type -> below(folder, name + type).stream())
                .filter(Files::isRegularFile).findFirst().orElse(null);
        if (file == null || declared.contains(className) || found.containsKey(file.toRealPath())) {
            return;
        }
        Optional<Lexemes> tokens = scan(file);
        if (tokens.isEmpty() || TopLevelTypes.of(tokens.get()).qualifiedNames().contains(className)) {
            found.put(file.toRealPath(), file);
            if (tokens.isPresent()) {
                addUsedBy(tokens.get(), root);
            }
        }
    }

    private static Optional<Path> below(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name));
        } catch (InvalidPathException e) {
            // The locale has no file name for it, so there is no such file.
            return Optional.empty();
        }
    }

    /** Empty if the file is no text, which compiling it reports. */
    private Optional<Lexemes> scan(Path file) throws IOException {
        try {
            return Optional.of(Scanner.scan(reader.read(file).text()));
        } catch (UnreadableSourceException e) {
            return Optional.empty();
        }
    }
}
