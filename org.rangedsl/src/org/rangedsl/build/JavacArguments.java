package org.rangedsl.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.javac.JavacException;
import org.rangedsl.processing.ProcessorPath;

/**
 * The arguments that a build passes to javac, with each option and each value as a word of its own.
 *
 * @param base the folder that relative paths start from
 */
public record JavacArguments(List<String> words, Path base) {
    /** With a value, these decide which types and members the sources can see. */
    private static final List<String> PLATFORM =
            List.of("--add-exports", "--add-modules", "--limit-modules", "--system", "--upgrade-module-path");
    private static final Pattern WORD_IN_FILE = Pattern.compile("\"([^\"]*)\"|'([^']*)'|#.*|(\\S+)");

    /** An option and its value may be one argument, and {@code @FILE} stands for the arguments in that file. */
    public static JavacArguments parse(List<String> given, Path base) throws IOException {
        List<String> arguments = new ArrayList<>();
        for (String argument : given) {
            arguments.addAll(!argument.startsWith("@") ? List.of(argument)
                    : WORD_IN_FILE.matcher(Files.readString(base.resolve(argument.substring(1)))).results()
                            .flatMap(word -> Stream.of(word.group(1), word.group(2), word.group(3)))
                            .filter(Objects::nonNull).toList());
        }
        return of(arguments, base);
    }

    static JavacArguments of(List<String> arguments, Path base) {
        return new JavacArguments(arguments.stream().flatMap(JavacArguments::wordsOf).toList(), base);
    }

    private static Stream<String> wordsOf(String argument) {
        return argument.startsWith("-A") || !argument.startsWith("-") ? Stream.of(argument)
                : Stream.of(argument.split(argument.startsWith("--") ? "[=\\s]+" : "\\s+", 2));
    }

    public boolean has(String flag) {
        return words.contains(flag);
    }

    /** The value of each use of an option, which may have several spellings. */
    public List<String> valuesOf(String... spellings) {
        return IntStream.range(1, words.size()).filter(at -> List.of(spellings).contains(words.get(at - 1)))
                .mapToObj(words::get).toList();
    }

    public Optional<String> last(String... spellings) {
        return valuesOf(spellings).stream().reduce((earlier, later) -> later);
    }

    /** What follows {@code -proc:}. */
    public Optional<String> processing() {
        return startingWith("-proc:").reduce((earlier, later) -> later).map(word -> word.substring("-proc:".length()));
    }

    public boolean isForOlderJava() {
        return javaVersion().filter(version -> !version.matches("\\d{2,3}")
                || Integer.parseInt(version) < Environment.OLDEST_JAVA).isPresent();
    }

    private Optional<String> javaVersion() {
        return last("--release").or(() -> last("-source", "--source"));
    }

    /** The options that decide which types and members of the JDK the sources can see. */
    public List<String> platformOptions() {
        List<String> options = new ArrayList<>();
        for (String version : javaVersion().stream().toList()) {
            if (isForOlderJava()) {
                throw new JavacException("RangeDSL needs Java " + Environment.OLDEST_JAVA + " or later, but this"
                        + " project is compiled for " + version + "; set maven.compiler.release, or Gradle's"
                        + " options.release");
            }
            options.addAll(List.of(has("--release") ? "--release" : "-source", version));
        }
        PLATFORM.forEach(option -> valuesOf(option).forEach(value -> options.addAll(List.of(option, value))));
        words.stream().filter(List.of("--enable-preview", "-XDignore.symbol.file")::contains).distinct()
                .forEach(options::add);
        return options;
    }

    /** The jars and class folders that only the arguments name. */
    public List<Path> libraries() {
        List<Path> libraries = new ArrayList<>(pathsOf("--class-path", "-classpath", "-cp"));
        valuesOf("--patch-module").forEach(patch -> libraries.addAll(pathsIn(patch.replaceFirst("^[^=]*=", ""))));
        for (Path entry : pathsOf("--module-path", "-p")) {
            File[] modules = entry.toFile().listFiles(file -> file.getName().endsWith(".jar")
                    || new File(file, "module-info.class").exists());
            libraries.add(entry);
            Stream.ofNullable(modules).flatMap(Stream::of).map(File::toPath).sorted().forEach(libraries::add);
        }
        return libraries;
    }

    /** The folders in which javac looks for the sources that it is not given. */
    public List<Path> sourcePath() {
        return pathsOf("-sourcepath", "--source-path").stream().filter(Files::isDirectory).toList();
    }

    /** Takes the processors that the build tool has been told of in its own way. The arguments override those. */
    public Processors processors(List<Path> path, List<String> names) throws IOException {
        List<Path> ownPath = pathsOf("-processorpath", "--processor-path", "--processor-module-path");
        Processors processors = new Processors(ownPath.isEmpty() ? path : ownPath,
                last("-processor").map(list -> List.of(list.split(","))).orElse(names), startingWith("-A").toList());
        return processing().equals(Optional.of("none")) || ProcessorPath.namesOf(processors).isEmpty()
                ? Processors.NONE : processors;
    }

    private Stream<String> startingWith(String prefix) {
        return words.stream().filter(word -> word.startsWith(prefix));
    }

    private List<Path> pathsOf(String... spellings) {
        return valuesOf(spellings).stream().flatMap(path -> pathsIn(path).stream()).toList();
    }

    private List<Path> pathsIn(String path) {
        return Stream.of(path.split(File.pathSeparator)).map(entry -> base.resolve(entry).normalize()).toList();
    }
}
