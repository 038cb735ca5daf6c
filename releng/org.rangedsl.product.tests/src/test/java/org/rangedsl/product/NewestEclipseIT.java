package org.rangedsl.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.build.ProjectTemplate;
import java.util.regex.Pattern;

/** The update site in Eclipse 2026-06 on Java 25, which has a newer Xtext than the site. */
@EnabledIfSystemProperty(named = "rangedsl.test.newest", matches = "true",
        disabledReason = "left out: ./test builds that Eclipse only with JDK 25, on Linux for x86-64")
class NewestEclipseIT {
    private static final List<String> M2E = List.of("org.eclipse.m2e.core", "org.eclipse.m2e.jdt",
            "org.eclipse.m2e.maven.runtime", "org.eclipse.m2e.workspace.cli", "org.apache.commons.cli",
            "org.apache.commons.commons-codec", "com.google.gson", "jakarta.inject.jakarta.inject-api",
            "jakarta.annotation-api", "slf4j.api", "ch.qos.logback.core");

    @TempDir
    private Path folder;
    private Eclipse eclipse;

    @BeforeEach
    void installTheSite() throws Exception {
        eclipse = Eclipse.copyOf(Eclipse.ROOT.resolve("releng/org.rangedsl.newest/target/products"),
                folder.resolve("eclipse"), Path.of(System.getenv("JDK25")));
        eclipse.director(folder.resolve("scratch"), "-repository", "jar:" + Eclipse.site().toUri() + "!/",
                "-installIU", Eclipse.FEATURE);
    }

    private void assertPasses(String test, String... options) throws IOException, InterruptedException {
        eclipse.add(Eclipse.find(Eclipse.ROOT.resolve("org.rangedsl.ui.tests/target"), "org.rangedsl.ui.tests-")
                .get(0), false);
        String printed = eclipse.run(folder.resolve("workspace"), List.of(),
                Stream.concat(Stream.of("-Drangedsl.test.run=" + test), Stream.of(options)).toList());
        assertTrue(Pattern.compile("(?m)^([1-9]\\d*) of \\1 tests passed").matcher(printed).find(), printed);
    }

    @Test
    void itBuildsRunsAndDebugsKeepsTheNewerXtextAndUninstalls() throws Exception {
        assertXtextIsTheNewerOne();
        assertPasses("LaunchTest");

        eclipse.director(folder.resolve("scratch"), "-uninstallIU", Eclipse.FEATURE);
        assertFalse(eclipse.bundles().contains("org.rangedsl.ui"));
        assertXtextIsTheNewerOne();
    }

    @Test
    void whatRestsOnTheInternalsOfTheJavaToolsWorks() throws Exception {
        assertPasses("PasteTest,JavaTemplatesTest,SourceMenuTest,ExplorerTest");
    }

    private void assertXtextIsTheNewerOne() throws IOException {
        assertEquals(List.of("2.43"), eclipse.versionsOf("org.eclipse.xtext").stream()
                .map(version -> version.substring(0, 4)).toList());
    }

    @Test
    void aProjectThatM2eImportsNeedsNoFurtherStep() throws Exception {
        assumeTrue(System.getenv("JDTLS") != null, "left out: set JDTLS to the folder of conda-forge's jdtls");
        // The Maven plugin's own test with m2e has fetched all that the project needs.
        Path repository = Eclipse.ROOT.resolve("releng/rangedsl-maven-plugin/target/it-repository");
        assumeTrue(Files.isDirectory(repository), "left out: the Maven plugin's tests have not run");
        Path plugins = Path.of(System.getenv("JDTLS"), "libexec/jdtls/plugins");
        for (String bundle : M2E) {
            eclipse.add(Eclipse.find(plugins, bundle + "_").get(0), false);
        }
        // SLF4J finds its provider only among the bundles that have started.
        eclipse.add(Eclipse.find(plugins, "ch.qos.logback.classic_").get(0), true);
        write(eclipse.home().resolve(".m2/settings.xml"),
                "<settings><offline>true</offline><localRepository>" + repository + "</localRepository></settings>");
        Path hosts = write(folder.resolve("hosts"), "127.0.0.1 localhost");
        String version = Eclipse.site().getFileName().toString().replaceAll("^org.rangedsl.site-|\\.zip$", "");
        for (Map.Entry<String, String> file : ProjectTemplate.files("shop", version, 17).entrySet()) {
            write(folder.resolve("shop").resolve(file.getKey()), file.getValue());
        }

        assertPasses("MavenImportTest", "-Drangedsl.test.mavenProject=" + folder.resolve("shop"),
                "-Djdk.net.hosts.file=" + hosts, "-Daether.enhancedLocalRepository.trackingFilename=none");
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
