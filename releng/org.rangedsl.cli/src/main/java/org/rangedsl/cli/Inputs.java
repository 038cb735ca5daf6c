package org.rangedsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sources that {@code compile}, {@code build}, {@code check} and {@code migrate} are given. */
final class Inputs {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = ".rdsl files, .java files, and folders of them.")
    private List<Path> paths;

    @Option(names = "--release", paramLabel = "N",
            description = "The Java version to compile for, 17 or later. Default: that of the running JDK.")
    private Integer release;

    @Mixin
    private SourceOptions options;

    Job job() throws IOException {
        return job(Job.find(paths));
    }

    /** Leaves out what an earlier call wrote to an output folder that lies inside a folder of sources. */
    Job jobWritingTo(Path output) throws IOException {
        Path folder = output.toAbsolutePath().normalize();
        boolean named = paths.stream().anyMatch(path -> path.toAbsolutePath().normalize().startsWith(folder));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new CommandFailure(output + ": not a folder");
        }
        return job(Job.find(paths).stream()
                .filter(file -> named || !file.toString().endsWith(".java")
                        || !file.toAbsolutePath().normalize().startsWith(folder))
                .toList());
    }

    private Job job(List<Path> files) throws IOException {
        int newest = Runtime.version().feature();
        if (release != null && (release < 17 || release > newest)) {
            throw new CommandFailure("--release " + release + " is not possible: RangeDSL needs 17 or later, and this"
                    + " JDK goes up to " + newest);
        }
        List<String> javacOptions = release == null ? List.of() : List.of("--release", release.toString());
        return Job.read(files, options, javacOptions);
    }
}
