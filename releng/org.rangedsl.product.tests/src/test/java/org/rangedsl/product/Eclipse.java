package org.rangedsl.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An Eclipse installation, which tests start as a process of its own on the given JDK. */
record Eclipse(Path installation, Path jdk) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    static final String FEATURE = "org.rangedsl.feature.feature.group";
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Copies a built product, because running one changes it. */
    static Eclipse copyOf(String product, Path folder) throws IOException {
        return copyOf(ROOT.resolve("releng/org.rangedsl.product/target/products").resolve(product), folder,
                Path.of(System.getProperty("java.home")));
    }

    static Eclipse copyOf(Path products, Path folder, Path jdk) throws IOException {
        Path home = find(products, "org.eclipse.equinox.launcher_").get(0).getParent().getParent();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(home.relativize(file)));
            }
        }
        return new Eclipse(folder, jdk);
    }

    /** The zip of the update site. */
    static Path site() throws IOException {
        return find(ROOT.resolve("releng/org.rangedsl.site/target"), "org.rangedsl.site-").get(0);
    }

    static List<Path> find(Path folder, String namePrefix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(namePrefix)).toList();
        }
    }

    /** The symbolic names of the bundles that the installation starts with. */
    List<String> bundles() throws IOException {
        return Files.readAllLines(bundleList()).stream().map(line -> line.split(",")[0]).toList();
    }

    List<String> versionsOf(String bundle) throws IOException {
        return Files.readAllLines(bundleList()).stream().map(line -> line.split(","))
                .filter(parts -> parts[0].equals(bundle)).map(parts -> parts[1]).toList();
    }

    /** Adds a bundle that no update site here has. */
    void add(Path jar, boolean started) throws IOException {
        try (JarFile bundle = new JarFile(jar.toFile())) {
            Attributes headers = bundle.getManifest().getMainAttributes();
            Files.writeString(bundleList(), String.join(",", headers.getValue("Bundle-SymbolicName").split(";")[0],
                    headers.getValue("Bundle-Version"), jar.toUri().toString(), started ? "2,true\n" : "4,false\n"),
                    StandardOpenOption.APPEND);
        }
    }

    private Path bundleList() {
        return installation.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    /** Its {@code user.home}. */
    Path home() {
        return installation.resolveSibling("home");
    }

    void director(Path workspace, String... arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("-application", "org.eclipse.equinox.p2.director"));
        all.addAll(List.of(arguments));
        run(workspace, all, List.of());
    }

    /** Waits for it to end with success, and returns what it printed. */
    String run(Path workspace, List<String> arguments, List<String> options) throws IOException, InterruptedException {
        Process process = start(workspace, arguments, options);
        try {
            assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "Eclipse did not finish");
            assertEquals(0, process.exitValue(), Files.readString(output()));
            return Files.readString(output());
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** Opens a new workspace, and waits until every example has a class file that names its {@code .rdsl} source. */
    void assertBuildsTheExamples(Path workspace) throws IOException, InterruptedException {
        Process process = start(workspace, List.of(), List.of());
        try {
            Instant deadline = Instant.now().plus(PATIENCE);
            while (!unbuilt(workspace).isEmpty() && process.isAlive() && Instant.now().isBefore(deadline)) {
                Thread.sleep(500);
            }
            Path log = workspace.resolve(".metadata/.log");
            assertEquals("", Files.exists(log) ? Files.readString(log) : "", "Eclipse's error log");
            assertEquals(List.of(), unbuilt(workspace), Files.readString(output()));
            assertTrue(process.isAlive(), Files.readString(output()));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static List<String> unbuilt(Path workspace) throws IOException {
        List<String> sources = new ArrayList<>(find(ROOT.resolve("examples"), "").stream()
                .map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".rdsl")).toList());
        assertFalse(sources.isEmpty(), "there are no examples");
        try {
            for (Path file : find(workspace.resolve("examples/bin"), "")) {
                String bytes = file.toString().endsWith(".class")
                        ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
                sources.removeIf(source -> bytes.contains(source) && !bytes.contains("Unresolved compilation problem"));
            }
        } catch (NoSuchFileException | UncheckedIOException building) {
            // Eclipse has not made the folder yet, or is filling it anew.
        }
        return sources;
    }

    private Process start(Path workspace, List<String> arguments, List<String> options) throws IOException {
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("releng/scripts/start-eclipse").toString(),
                installation.toString(), workspace.toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true)
                .redirectOutput(output().toFile());
        builder.environment().put("JAVA_HOME", jdk.toString());
        builder.environment().put("JDK_JAVA_OPTIONS",
                Stream.concat(Stream.of("-XX:TieredStopAtLevel=1", "-Duser.home=" + home()), options.stream())
                        .collect(Collectors.joining("\" \"", "\"", "\"")));
        return builder.start();
    }

    private Path output() {
        return installation.resolveSibling("output.txt");
    }
}
