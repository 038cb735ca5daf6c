package org.rangedsl.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;
import org.rangedsl.build.Jdk;

/** Finds the JDK whose javac an execution of maven-compiler-plugin runs. */
record Toolchains(ToolchainManager manager, MavenSession session) {
    Jdk jdkOf(CompilerExecution execution) throws IOException {
        Map<String, String> wanted = new HashMap<>();
        execution.children("jdkToolchain")
                .forEach(wish -> execution.valueOf(wish).ifPresent(value -> wanted.put(wish.getName(), value)));
        Optional<Path> javac = execution.setting("executable", "maven.compiler.executable")
                .filter(any -> execution.isOn("fork", "maven.compiler.fork"))
                .or(() -> Optional.of(wanted).filter(any -> !wanted.isEmpty())
                        .flatMap(any -> manager.getToolchains(session, "jdk", wanted).stream().findFirst())
                        .or(() -> Optional.ofNullable(manager.getToolchainFromBuildContext("jdk", session)))
                        .map(toolchain -> toolchain.findTool("javac")))
                .map(execution::file).filter(Files::isRegularFile);
        return javac.isPresent() ? Jdk.at(javac.get().toRealPath().getParent().getParent()) : Jdk.running();
    }
}
