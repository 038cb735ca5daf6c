package org.rangedsl.gradle;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gradle.testkit.runner.BuildResult;
import org.gradle.testkit.runner.GradleRunner;

/** A Gradle build in a folder, which finds this checkout's plugin in its local Maven repository. */
record SampleBuild(Path folder) {
    static final String VERSION = System.getProperty("rangedsl.version");
    static final String SETTINGS = """
            pluginManagement { repositories { mavenLocal(); mavenCentral() } }
            dependencyResolutionManagement { repositories { mavenLocal(); mavenCentral() } }
            buildCache { local { directory = new File(rootDir, '../cache') } }
            """;

    /** In the text, {@code VERSION} stands for RangeDSL's. */
    SampleBuild with(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text.replace("VERSION", VERSION));
        return this;
    }

    String read(String path) throws IOException {
        return Files.readString(folder.resolve(path));
    }

    void edit(String path, String from, String to) throws IOException {
        assertTrue(read(path).contains(from), from);
        with(path, read(path).replace(from, to));
    }

    List<String> entriesOf(String jar) throws IOException {
        try (ZipFile file = new ZipFile(folder.resolve(jar).toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    /** With the configuration cache, and no deprecation allowed. */
    GradleRunner runner(String... arguments) throws IOException {
        Path installation = Path.of(System.getenv("GRADLE")).toRealPath().getParent().getParent();
        return GradleRunner.create().withGradleInstallation(installation.toFile())
                .withTestKitDir(new File(System.getProperty("gradle.userHome"))).withProjectDir(folder.toFile())
                .withArguments(Stream.concat(Stream.of("--configuration-cache", "--warning-mode=fail",
                        "-Dorg.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1",
                        "-Dmaven.repo.local=" + System.getProperty("rangedsl.repository")), Stream.of(arguments))
                        .toList());
    }

    BuildResult run(String... arguments) throws IOException {
        return runner(arguments).build();
    }
}
