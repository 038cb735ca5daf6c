package org.rangedsl.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.rangedsl.build.ProjectTemplate;
import org.rangedsl.io.AtomicOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rdsl new}. */
@Command(name = "new", description = "Creates a Maven or Gradle project with one class and its test.")
final class NewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder, which gives the project its name.")
    private Path folder;

    @Option(names = "--gradle", description = "Builds with Gradle, and not with Maven.")
    private boolean isGradle;

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> content = Files.list(folder)) {
                if (content.findAny().isPresent()) {
                    throw new CommandFailure(folder + " is not empty; name a new or empty folder");
                }
            }
        }
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        Map<Path, byte[]> files = new LinkedHashMap<>();
        ProjectTemplate.files(name, Installation.version(), Runtime.version().feature(),
                isGradle ? ProjectTemplate.Tool.GRADLE : ProjectTemplate.Tool.MAVEN)
                .forEach((path, text) -> files.put(folder.resolve(path), text.getBytes(StandardCharsets.UTF_8)));
        AtomicOutput.write(files);
        spec.commandLine().getErr().println("Created " + folder + ". Build and test it there with: "
                + (isGradle ? "gradle build" : "mvn verify"));
        return Rdsl.SUCCESS;
    }
}
