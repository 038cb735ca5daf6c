package org.rangedsl.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads text in heap buffers that each hold whole lines, with their line ends. Together they are the input, in order,
 * and none is overwritten later. Lines end as for {@link String#lines()}, in an encoding that agrees with ASCII.
 *
 * <p>A line of more than 64 MiB, or a failed read, ends a stream with an {@link UncheckedIOException}.
 */
public final class Blocks {
    private Blocks() {
    }

    /**
     * Returns a <em>parallel</em> stream of a file's blocks. Use {@code collect} on it, or make it {@code sequential()}
     * first. The file is closed at its end, or when the stream is.
     *
     * @throws UncheckedIOException if the file cannot be opened
     */
    public static Stream<ByteBuffer> of(Path file) {
        try {
            // A pipe has no positions, and the files that describe a system have no size.
            if (!Files.isRegularFile(file) || Files.size(file) == 0) {
                BlockReader whole = new BlockReader(Files.newInputStream(file), file, true);
                return StreamSupport.stream(whole, true).onClose(whole::close);
            }
            FileBlocks blocks = FileBlocks.open(file);
            return StreamSupport.stream(blocks, true).onClose(blocks::close);
        } catch (IOException e) {
            throw BlockReader.failure(file, e);
        }
    }

    /** Returns a sequential stream of the blocks of an input, which it leaves open. */
    public static Stream<ByteBuffer> of(InputStream input) {
        return StreamSupport.stream(new BlockReader(Objects.requireNonNull(input), "the input", false), false);
    }
}
