package org.rangedsl.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.Program;

/** Blocks hold whole lines, and together they are the input. */
class BlocksTest {
    private static final int BLOCK = BlockReader.SIZE;
    private static final int LONGEST_LINE = 64 << 20;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreNeverCut(String lineEnd) throws IOException {
        Windowed make = new Windowed(new Random(29));
        List<String> pieces = List.of(lineEnd, lineEnd, "x", "y".repeat(BLOCK - 1), "z".repeat(BLOCK - 2),
                ("ab" + lineEnd).repeat(BLOCK / 3), "\r\n".repeat(BLOCK / 2));
        for (int round = 0; round < 25; round++) {
            String text = make.text(pieces, round / 2);
            Path file = Files.writeString(folder.resolve("text"), text, ISO_8859_1);
            check(text, Blocks.of(file));
            check(text, Blocks.of(new ByteArrayInputStream(text.getBytes(ISO_8859_1)) {
                @Override
                public synchronized int read(byte[] target, int offset, int length) {
                    return super.read(target, offset, Math.min(length, 1000));
                }
            }));
        }
    }

    private static void check(String text, Stream<ByteBuffer> stream) {
        List<String> blocks = stream.toList().stream().map(block -> ReadOnlySpan.of(block).toString(ISO_8859_1))
                .toList();
        assertTrue(text.equals(String.join("", blocks)) && !blocks.contains(""));
        assertEquals(text.lines().count(), blocks.stream().flatMap(String::lines).count());
    }

    @Test
    void aLineMayHave64MebibytesAndNoMore() throws IOException {
        assertEquals(LONGEST_LINE + 2, Blocks.of(sparse(LONGEST_LINE + 2, LONGEST_LINE + 1))
                .mapToInt(ByteBuffer::remaining).sum());
        Path file = sparse(LONGEST_LINE + 3, LONGEST_LINE + 2);
        for (Stream<ByteBuffer> blocks : List.of(Blocks.of(file), Blocks.of(file).sequential())) {
            try (blocks) {
                String message = assertThrows(UncheckedIOException.class, blocks::count).getMessage();
                assertTrue(message.contains("a line is longer than 64 MiB") && message.contains("sparse"), message);
            }
        }
    }

    @Test
    void aFailureNamesItsCause() {
        InputStream broken = new SequenceInputStream(new ByteArrayInputStream(new byte[9]), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("cable cut");
            }
        });
        assertTrue(assertThrows(UncheckedIOException.class, Blocks.of(broken)::count).getMessage().contains("cable"));
        assertTrue(assertThrows(UncheckedIOException.class, () -> Blocks.of(folder.resolve("none"))).getMessage()
                .contains("NoSuchFile"));
        assertThrows(UncheckedIOException.class, () -> Blocks.of(folder).count());
    }

    @Test
    void aFileOfOver2GibibytesNeedsLittleMemory() throws IOException, InterruptedException {
        long size = (2L << 30) + 12_345;
        Path program = Files.writeString(folder.resolve("Sum.java"), """
                public class Sum {
                    public static void main(String[] args) {
                        var blocks = org.rangedsl.runtime.Blocks.of(java.nio.file.Path.of(args[0]));
                        System.out.print(blocks.isParallel() + " " + blocks.mapToLong(b -> b.remaining()).sum());
                    }
                }
                """);
        Process java = new ProcessBuilder(String.join(File.separator, System.getProperty("java.home"), "bin", "java"),
                "-Xmx128m", "-cp", Program.RUNTIME.toString(), program.toString(), sparse(size, 100_000).toString())
                .redirectErrorStream(true).start();
        assertEquals("true " + size, new String(java.getInputStream().readAllBytes(), ISO_8859_1));
        assertEquals(0, java.waitFor());
    }

    /** Zeros, which take no room on most disks, with a line feed at the end of each stretch. */
    private Path sparse(long size, int stretch) throws IOException {
        Path file = Files.createTempFile(folder, "sparse", "");
        try (RandomAccessFile output = new RandomAccessFile(file.toFile(), "rw")) {
            output.setLength(size);
            for (long at = stretch - 1; at < size; at += stretch) {
                output.seek(at);
                output.write('\n');
            }
        }
        return file;
    }
}
