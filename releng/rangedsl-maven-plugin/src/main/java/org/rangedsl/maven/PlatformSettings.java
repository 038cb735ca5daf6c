package org.rangedsl.maven;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.rangedsl.compiler.Environment;

/** What an execution of maven-compiler-plugin says about the Java that it compiles. */
record PlatformSettings(CompilerExecution execution, JavacArguments arguments) {

    String encoding() throws MojoFailureException {
        Optional<String> name = arguments.last("-encoding").or(() -> execution.setting("encoding", "encoding"))
                .or(() -> execution.property("project.build.sourceEncoding"));
        if (name.isEmpty()) {
            return Charset.defaultCharset().name();
        }
        try {
            return Charset.forName(name.get()).name();
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("The source encoding '" + name.get() + "' is unknown", e);
        }
    }

    /** The options that decide which types and members the sources can see. */
    List<String> options() throws MojoFailureException {
        List<String> options = new ArrayList<>();
        Optional<String> release = arguments.last("--release").or(() -> execution.sharedSetting("release"));
        Optional<String> source = release.or(() -> arguments.last("-source", "--source"))
                .or(() -> execution.sharedSetting("source"));
        if (source.isPresent()) {
            if (!source.get().matches("\\d{2,3}") || Integer.parseInt(source.get()) < Environment.OLDEST_JAVA) {
                throw new MojoFailureException("RangeDSL needs Java " + Environment.OLDEST_JAVA + " or later, but this"
                        + " project is compiled for " + source.get() + "; set maven.compiler.release");
            }
            options.addAll(List.of(release.isPresent() ? "--release" : "-source", source.get()));
        }
        for (String option : List.of("--add-exports", "--add-modules", "--system")) {
            arguments.valuesOf(option).forEach(value -> options.addAll(List.of(option, value)));
        }
        if (arguments.has("--enable-preview") || execution.isOn("enablePreview", "maven.compiler.enablePreview")) {
            options.add("--enable-preview");
        }
        return options;
    }

    List<Path> classPath() throws DependencyResolutionRequiredException {
        return Stream.concat(execution.set().classPath(execution.project()).stream(), extraLibraries().stream())
                .toList();
    }

    /** The libraries that only the arguments name. */
    private List<Path> extraLibraries() {
        return pathsOf("--module-path", "-p", "--class-path", "-classpath", "-cp").stream().flatMap(entry -> {
            File[] jars = entry.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
            return Stream.concat(Stream.of(entry),
                    Stream.ofNullable(jars).flatMap(Stream::of).map(File::toPath).sorted());
        }).toList();
    }

    List<Path> pathsOf(String... spellings) {
        return arguments.valuesOf(spellings).stream().flatMap(path -> Stream.of(path.split(File.pathSeparator)))
                .map(execution::file).toList();
    }
}
