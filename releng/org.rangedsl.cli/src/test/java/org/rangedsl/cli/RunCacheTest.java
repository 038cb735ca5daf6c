package org.rangedsl.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.Environment;

/** A cached program is used only when it is whole, and made from the same inputs. */
class RunCacheTest {
    private static final CompiledProgram PROGRAM = new CompiledProgram("A", Map.of("A", new byte[] {1, 2, 3}),
            "a warning");

    @TempDir
    private Path folder;

    @Test
    void theKeyCoversContentEncodingAndClassPathButNotTheSourcesTime() throws IOException {
        Path source = Files.writeString(folder.resolve("A.rdsl"), "one");
        List<Path> classPath = List.of(folder);
        RunCache.Slot first = RunCache.slotOf(List.of(source), UTF_8, Environment.of(classPath, List.of()));
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));
        assertEquals(first, RunCache.slotOf(List.of(source), UTF_8, Environment.of(classPath, List.of())));
        assertNotEquals(first, RunCache.slotOf(List.of(source), ISO_8859_1, Environment.of(classPath, List.of())));
        Files.setLastModifiedTime(Files.writeString(source, "two"), FileTime.fromMillis(0));
        RunCache.Slot second = RunCache.slotOf(List.of(source), UTF_8, Environment.of(classPath, List.of()));
        assertNotEquals(first, second);
        Files.writeString(folder.resolve("Library.class"), "");
        assertNotEquals(second, RunCache.slotOf(List.of(source), UTF_8, Environment.of(classPath, List.of())));
    }

    @Test
    void aCutFileGivesTheWholeProgramOrNothing() throws IOException {
        RunCache.Slot slot = new RunCache.Slot(folder.resolve("slot"), "key");
        assertTrue(slot.store(PROGRAM));
        assertEquals("a warning", slot.load().orElseThrow().warnings());
        assertEquals(Optional.empty(), new RunCache.Slot(slot.file(), "another key").load());
        byte[] whole = Files.readAllBytes(slot.file());
        for (int length = 0; length < whole.length; length++) {
            Files.write(slot.file(), Arrays.copyOf(whole, length));
            slot.load().ifPresent(program -> assertArrayEquals(new byte[] {1, 2, 3}, program.files().get("A")));
        }
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoFailure() throws IOException {
        assertFalse(new RunCache.Slot(Files.createFile(folder.resolve("file")).resolve("slot"), "key").store(PROGRAM));
    }
}
