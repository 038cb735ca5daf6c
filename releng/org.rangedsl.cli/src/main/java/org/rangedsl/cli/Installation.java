package org.rangedsl.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.rangedsl.io.Fingerprint;

/** Where this copy of RangeDSL and its files are. */
final class Installation {
    private Installation() {
    }

    /** The jar or folder that holds the command line. */
    static Path code() {
        return Path.of(URI.create(Installation.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The runtime library: beside the command line's jar, unless the property {@code rdsl.runtime} names it. */
    static Path runtime() {
        String override = System.getProperty("rdsl.runtime");
        Path runtime = override != null ? Path.of(override) : code().resolveSibling("org.rangedsl.runtime.jar");
        if (!Files.exists(runtime)) {
            throw new CommandFailure("the runtime library " + runtime + " is missing; install RangeDSL again");
        }
        return runtime.toAbsolutePath();
    }

    /** Asks without naming a class of the compiler, which could not even be loaded. */
    static void requireCompiler() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new CommandFailure("the Java runtime at " + System.getProperty("java.home")
                    + " has no compiler; set JAVA_HOME to a JDK, version 17 or later");
        }
    }

    /** The folder for what is kept between runs. The launch scripts choose it, since they use it too. */
    static Path cache() {
        String chosen = System.getProperty("rdsl.cache");
        return chosen != null ? Path.of(chosen) : Path.of(System.getProperty("user.home"), ".cache", "rangedsl");
    }

    /** The file in which builds remember what they wrote to a folder. Without a cache, they remember nothing. */
    static Path stateOf(Path classes) throws IOException {
        File builds = cache().resolve("builds").toFile();
        String name = Fingerprint.of(classes.toAbsolutePath().normalize().toString());
        if ((builds.isDirectory() || builds.mkdirs()) && builds.canWrite()) {
            return builds.toPath().resolve(name);
        }
        Path scratch = Files.createTempFile("rangedsl", ".state");
        scratch.toFile().deleteOnExit();
        return scratch;
    }

    static String version() {
        return resource("version.txt").strip();
    }

    static String resource(String name) {
        try (InputStream input = Objects.requireNonNull(Installation.class.getResourceAsStream(name), name)) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
