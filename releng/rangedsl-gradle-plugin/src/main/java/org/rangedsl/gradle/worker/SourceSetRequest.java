package org.rangedsl.gradle.worker;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.build.JavacArguments;
import org.rangedsl.build.Jdk;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.build.UsedSources;
import org.rangedsl.compiler.Environment;
import org.rangedsl.javac.JavacException;

/** What the plugin says about one source set. Only classes of the JDK pass between the two class loaders. */
record SourceSetRequest(Map<String, List<String>> values) {
    static final String ENCODING_SETTING = "options.encoding of the JavaCompile task";

    String text(String key) {
        return values.get(key).get(0);
    }

    List<String> texts(String key) {
        return values.get(key);
    }

    OptionalInt level() {
        return values.get("level").stream().mapToInt(Integer::parseInt).findFirst();
    }

    boolean isOn(String key) {
        return Boolean.parseBoolean(text(key));
    }

    Path path(String key) {
        return Path.of(text(key));
    }

    List<Path> paths(String key) {
        return values.get(key).stream().map(Path::of).toList();
    }

    Charset encoding() {
        try {
            return Charset.forName(text("encoding"));
        } catch (IllegalArgumentException e) {
            throw new JavacException("The source encoding '" + text("encoding") + "' is unknown", e);
        }
    }

    Jdk jdk() throws IOException {
        return Jdk.at(path("jdk"));
    }

    JavacArguments arguments() throws IOException {
        return JavacArguments.parse(values.get("argument"), path("base"));
    }

    /** Takes the options that choose the platform. */
    Environment environment(List<String> options) throws IOException {
        return new Environment(Stream.concat(paths("library").stream(), arguments().libraries().stream()).toList(),
                options, level(), arguments().processors(paths("processor-path"), List.of()));
    }

    TranslationJob.Platform platform() throws IOException {
        return TranslationJob.Platform.of(environment(arguments().platformOptions()));
    }

    /** Takes the test for the files that a job works on. It only reads the others. */
    TranslationJob.Inputs inputs(Predicate<Path> isOwn) throws IOException {
        Map<Boolean, List<Path>> byKind = paths("source").stream().sorted()
                .collect(Collectors.partitioningBy(file -> file.endsWith("module-info.java")));
        List<Path> sourcePath = Stream.concat(paths("source-path").stream(), arguments().sourcePath().stream())
                .filter(Files::isDirectory).toList();
        Map<Boolean, List<Path>> files = Stream
                .concat(byKind.get(false).stream(), UsedSources.on(sourcePath, byKind.get(false)).stream())
                .collect(Collectors.partitioningBy(isOwn));
        return new TranslationJob.Inputs(TranslationJob.files(files.get(true)), TranslationJob.files(files.get(false)),
                TranslationJob.files(byKind.get(true)), encoding().name(), ENCODING_SETTING);
    }
}
