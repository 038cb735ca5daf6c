package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.build.JavacArguments;
import org.rangedsl.build.UsedSources;
import org.rangedsl.compiler.Processors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sources that the commands which compile are given. */
final class Inputs {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = ".rdsl files, .java files, and folders of them.")
    private List<Path> paths;

    @Option(names = "--release", paramLabel = "N",
            description = "The Java version to compile for, 17 or later. Default: that of the running JDK.")
    private Integer release;

    @Mixin
    private SourceOptions options;

    Job job() throws IOException {
        return job(files(), List.of());
    }

    /** The sources, without what an earlier call wrote to an output folder that lies inside a folder of them. */
    List<Path> filesBeside(Path output) throws IOException {
        Path folder = output.toAbsolutePath().normalize();
        boolean named = paths.stream().anyMatch(path -> path.toAbsolutePath().normalize().startsWith(folder));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new CommandFailure(output + ": not a folder");
        }
        return files().stream().filter(file -> named || !file.toString().endsWith(".java")
                || !file.toAbsolutePath().normalize().startsWith(folder)).toList();
    }

    List<Path> files() throws IOException {
        return Job.find(paths);
    }

    /** A job that ends in class files. */
    Job job(List<Path> files, JavacOptions javac) throws IOException {
        JavacArguments arguments = javac.arguments();
        List<Path> all = Stream.concat(files.stream(), UsedSources.on(javac.sourcePath(), files).stream()).toList();
        // Only some JDKs know -proc:full, and the processors are chosen here.
        Job job = job(all, arguments.words().stream()
                .filter(word -> !word.equals("-proc:none") && !word.equals("-proc:full")).toList());
        Processors named = job.environment().processors();
        Optional<String> mode = arguments.processing();
        Processors processors = mode.isEmpty() ? named : mode.get().equals("none") ? Processors.NONE
                : !named.isEmpty() ? named : arguments.processors(job.environment().classPath(), List.of());
        if (mode.equals(Optional.of("only")) && processors.isEmpty()) {
            throw new CommandFailure("-proc:only needs an annotation processor, but there is none");
        }
        return new Job(job.sources(), job.encoding(), job.environment().with(processors));
    }

    Job job(List<Path> files, List<String> otherOptions) throws IOException {
        int newest = Runtime.version().feature();
        if (release != null && (release < 17 || release > newest)) {
            throw new CommandFailure("--release " + release + " is not possible: RangeDSL needs 17 or later, and this"
                    + " JDK goes up to " + newest);
        }
        List<String> javacOptions = release == null ? List.of() : List.of("--release", release.toString());
        return Job.read(files, options, Stream.concat(javacOptions.stream(), otherOptions.stream()).toList());
    }
}
