package org.rangedsl.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Output is written whole or not at all. */
class AtomicOutputTest {
    @TempDir
    private Path folder;

    @Test
    void writesOnlyWhatDiffers() throws IOException {
        Path same = Files.writeString(folder.resolve("same"), "a");
        Path fresh = folder.resolve("deep/er/fresh");
        assertEquals(List.of(fresh), AtomicOutput.write(Map.of(same, new byte[] {'a'}, fresh, new byte[] {'b'})));
        assertEquals("b", Files.readString(fresh));
    }

    @Test
    void aFailureLeavesEarlierOutputAndNoLitter() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a"), "earlier");
        Path obstacle = Files.writeString(folder.resolve("b"), "");
        Map<Path, byte[]> files = new TreeMap<>(Map.of(earlier, new byte[1], obstacle.resolve("c"), new byte[1]));
        IOException failure = assertThrows(IOException.class, () -> AtomicOutput.write(files));
        assertEquals(obstacle + ": not a folder", IoFailures.describe(failure));
        assertEquals("earlier", Files.readString(earlier));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(earlier, obstacle), left.sorted().toList());
        }
    }
}
