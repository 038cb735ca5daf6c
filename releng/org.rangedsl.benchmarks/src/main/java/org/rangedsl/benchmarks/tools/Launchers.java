package org.rangedsl.benchmarks.tools;

import static org.rangedsl.code.Invariant.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The commands that are compared: an unpacked distribution's, and the JDK's. */
record Launchers(Path home, Path scratch) {
    Path rdsl() {
        return home.resolve("bin/rdsl");
    }

    Path runtime() {
        return home.resolve("lib/org.rangedsl.runtime.jar");
    }

    static Path ofJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** {@code java} with all the options that {@code rdsl} gives it for a command, its archive of classes too. */
    List<Object> javaAsFor(String command) throws IOException, InterruptedException {
        String output = Timings.call(scratch, "env", "RDSL_JAVA_OPTS=-XX:+PrintCommandLineFlags", rdsl(), command,
                "--help");
        String flags = require(output.lines().filter(line -> line.startsWith("-XX:")).findFirst(), "the JVM's flags");
        List<Object> java = new ArrayList<>(
                List.of(ofJdk("java"), "-XX:+UnlockDiagnosticVMOptions", "-cp", home.resolve("lib/rdsl.jar")));
        Stream.of(flags.strip().split(" (?=-XX:)")).filter(flag -> !flag.contains("Print")).forEach(java::add);
        return java;
    }
}
