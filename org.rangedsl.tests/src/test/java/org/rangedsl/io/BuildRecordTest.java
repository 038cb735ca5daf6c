package org.rangedsl.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;

/** Editors find what a build has recorded, wherever its build folder lies, and whichever release wrote it. */
class BuildRecordTest {
    @TempDir
    private Path module;

    private SourceSetRecord sample() {
        return new SourceSetRecord("shop", List.of(module.resolve("my sources")), StandardCharsets.ISO_8859_1,
                new Environment(List.of(module.resolve("a.jar")), List.of("--release", "21"), OptionalInt.of(21),
                        new Processors(List.of(module.resolve("b.jar")), List.of("p.Mapper"), List.of("-Aa=b c"))),
                List.of(module));
    }

    @ParameterizedTest
    @ValueSource(strings = {"target", "out", "out/maven"})
    void aRecordIsReadAsItWasWritten(String buildFolder) throws IOException {
        BuildRecord.ofMaven(module, module.resolve(buildFolder)).write("main", sample());
        assertEquals(Map.of("main", sample()), BuildRecord.setsOf(module));
        assertEquals(OptionalInt.of(21), ProjectSettings.sourceLevelIn(module));
    }

    @Test
    void oneThatWasMadeForAnotherFolderStartsNoProcessor(@TempDir Path other) throws IOException {
        BuildRecord.ofMaven(other, module.resolve("target")).write("main", sample());
        assertEquals(Processors.NONE, BuildRecord.processorsOf(module));
    }

    @Test
    void theFilesOfEarlierReleasesAreStillRead() throws IOException {
        Path folder = Files.createDirectories(module.resolve("target/maven-status/rangedsl"));
        Files.writeString(folder.resolve("main.classpath"), module.resolve("a.jar") + "\n");
        Files.writeString(folder.resolve("settings.properties"), "source=21\n");
        Files.writeString(folder.resolve("main.processors"), "in " + module.resolve("target").toRealPath() + "\npath "
                + module.resolve("b.jar") + "\nname p.Mapper\noption -Aa=b c\n");
        assertEquals(sample().environment(), new Environment(new FirstBuildRecord(module).classPath("main"),
                List.of("--release", "21"), ProjectSettings.sourceLevelIn(module), BuildRecord.processorsOf(module)));
    }
}
