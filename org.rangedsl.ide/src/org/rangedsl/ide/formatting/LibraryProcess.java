package org.rangedsl.ide.formatting;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;

/**
 * The JVM in which Google's and Palantir's formatters run. They need javac's internals, which only an option of a JVM
 * opens, and we cannot give one to Eclipse, Maven or Gradle. It ends with this JVM, or when it has long been idle.
 */
final class LibraryProcess {
    private static final List<String> JARS = List.of("google-java-format", "palantir-java-format",
            "palantir-java-format-spi", "functionaljava", "guava", "failureaccess");
    private static final List<String> JAVAC_PACKAGES = List.of("api", "code", "file", "main", "parser", "tree", "util");
    private static final String SERVER = LibraryProcess.class.getPackageName() + ".LibraryServer";
    private static final Executor AFTER_A_WHILE = CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES);

    private static Path libraries;
    private static LibraryProcess running;

    private final Process process;
    private final ObjectOutputStream requests;
    private final ObjectInputStream answers;
    private long uses;

    /** The formatted text, or else why there is none. */
    record Answer(boolean isFormatted, String text) {
    }

    private LibraryProcess() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
                "-Xss64m", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-cp",
                libraries + File.pathSeparator + libraries + File.separator + "*"));
        JAVAC_PACKAGES.forEach(name -> command.add("--add-exports=jdk.compiler/com.sun.tools.javac." + name
                + "=ALL-UNNAMED"));
        command.add(SERVER);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(libraries.resolve("errors").toFile());
        // An agent or a log that the environment asks for could write into the answers.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
        requests = new ObjectOutputStream(process.getOutputStream());
        requests.flush();
        answers = new ObjectInputStream(process.getInputStream());
    }

    static synchronized Answer format(FormatStyle style, String java, List<Region> regions) throws IOException {
        if (libraries == null || !Files.isDirectory(libraries)) {
            libraries = unpack();
        }
        try {
            if (running == null || !running.process.isAlive()) {
                running = new LibraryProcess();
            }
            return running.ask(style, java, regions);
        } catch (IOException | ClassNotFoundException ended) {
            stop();
            return new Answer(false, Files.readString(libraries.resolve("errors"), StandardCharsets.ISO_8859_1).lines()
                    .findFirst().orElse(ended.toString()));
        }
    }

    private Answer ask(FormatStyle style, String java, List<Region> regions)
            throws IOException, ClassNotFoundException {
        long use = ++uses;
        AFTER_A_WHILE.execute(() -> stopIfIdle(this, use));
        requests.write(1);
        requests.writeUTF(style.name());
        requests.writeObject(java);
        requests.writeObject(regions.stream().flatMapToInt(part -> IntStream.of(part.start(), part.end())).toArray());
        requests.reset();
        requests.flush();
        return new Answer(answers.readBoolean(), (String) answers.readObject());
    }

    private static synchronized void stopIfIdle(LibraryProcess server, long lastUse) {
        if (running == server && server.uses == lastUse) {
            stop();
        }
    }

    private static void stop() {
        if (running != null) {
            running.process.destroy();
            running = null;
        }
    }

    private static Path unpack() throws IOException {
        Path folder = Files.createTempDirectory("rangedsl-formatters");
        for (String jar : JARS) {
            copy("libraries/" + jar + ".jar", folder.resolve(jar + ".jar"));
        }
        copy("LibraryServer.class", folder.resolve(SERVER.replace('.', '/') + ".class"));
        Files.createFile(folder.resolve("errors"));
        try (Stream<Path> all = Files.walk(folder)) {
            all.forEach(file -> file.toFile().deleteOnExit());
        }
        return folder;
    }

    private static void copy(String resource, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (InputStream input = LibraryProcess.class.getResourceAsStream(resource)) {
            Files.copy(input, file);
        }
    }
}
