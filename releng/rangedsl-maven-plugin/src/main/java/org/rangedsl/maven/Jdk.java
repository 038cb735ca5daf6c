package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;

/** The JDK whose javac an execution of maven-compiler-plugin runs. */
record Jdk(Path home, String version) {

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"([^\"]+)\"");

    static Jdk of(CompilerExecution execution, ToolchainManager toolchains, MavenSession session) throws IOException {
        Map<String, String> wanted = new HashMap<>();
        execution.children("jdkToolchain")
                .forEach(wish -> execution.valueOf(wish).ifPresent(value -> wanted.put(wish.getName(), value)));
        Optional<Path> javac = execution.setting("executable", "maven.compiler.executable")
                .filter(any -> execution.isOn("fork", "maven.compiler.fork"))
                .or(() -> Optional.of(wanted).filter(any -> !wanted.isEmpty())
                        .flatMap(any -> toolchains.getToolchains(session, "jdk", wanted).stream().findFirst())
                        .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)))
                        .map(toolchain -> toolchain.findTool("javac")))
                .map(execution::file).filter(Files::isRegularFile);
        if (javac.isPresent()) {
            Path home = javac.get().toRealPath().getParent().getParent();
            Matcher version = VERSION.matcher(Files.exists(home.resolve("release"))
                    ? Files.readString(home.resolve("release"), StandardCharsets.ISO_8859_1) : "");
            if (version.find()) {
                return new Jdk(home, version.group(1));
            }
        }
        return new Jdk(running(), Runtime.version().toString());
    }

    private static Path running() throws IOException {
        return Path.of(System.getProperty("java.home")).toRealPath();
    }

    boolean isRunning() throws IOException {
        return home.equals(running());
    }

    int feature() {
        return Integer.parseInt(version.replaceFirst("^1\\.", "").replaceFirst("\\D.*", ""));
    }
}
