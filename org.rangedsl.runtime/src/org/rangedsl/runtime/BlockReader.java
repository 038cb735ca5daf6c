package org.rangedsl.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;

/** Cuts an input into {@link Blocks}, one after the other. */
final class BlockReader implements Spliterator<ByteBuffer> {
    /** A block stays in the processor's cache while it is parsed, and is an ordinary object to every collector. */
    static final int SIZE = 448 << 10;
    static final int LONGEST_LINE = 64 << 20;
    static final int CHARACTERISTICS = ORDERED | NONNULL;

    /** Searches read whole words, and take a slower way near the end of an array. */
    private static final int MARGIN = 64;

    private final InputStream input;
    private final Object name;
    private final boolean ownsInput;
    /** What has been read after the last block; null at the end. */
    private byte[] rest = {};

    BlockReader(InputStream input, Object name, boolean ownsInput) {
        this.input = input;
        this.name = name;
        this.ownsInput = ownsInput;
    }

    static UncheckedIOException failure(Object name, IOException cause) {
        return new UncheckedIOException("Cannot read " + name + ": " + cause, cause);
    }

    static IOException lineTooLong() {
        return new IOException("a line is longer than 64 MiB");
    }

    @Override
    public boolean tryAdvance(Consumer<? super ByteBuffer> action) {
        ByteBuffer block;
        try {
            block = rest == null ? null : next();
        } catch (IOException e) {
            close();
            throw failure(name, e);
        }
        if (rest == null) {
            close();
        }
        if (block == null || !block.hasRemaining()) {
            return false;
        }
        action.accept(block);
        return true;
    }

    private ByteBuffer next() throws IOException {
        List<ByteBuffer> pieces = new ArrayList<>();
        int size = 0;
        while (true) {
            byte[] buffer = Arrays.copyOf(rest, SIZE + MARGIN);
            int filled = fill(buffer, rest.length);
            boolean isLast = filled < SIZE;
            // A line feed may follow a carriage return.
            int settled = !isLast && buffer[filled - 1] == '\r' ? filled - 1 : filled;
            int afterLines = isLast ? filled : afterLastLine(buffer, settled);
            if (size > 0 && size + ReadOnlyByteSpan.wrap(buffer, 0, settled).endOfLine(0) > LONGEST_LINE) {
                throw lineTooLong();
            }
            int end = afterLines > 0 ? afterLines : settled;
            rest = isLast ? null : Arrays.copyOfRange(buffer, end, filled);
            pieces.add(ByteBuffer.wrap(buffer, 0, end).slice());
            size += end;
            if (isLast || afterLines > 0) {
                return pieces.size() == 1 ? pieces.get(0) : joined(pieces, size);
            }
        }
    }

    /** Not {@code readNBytes}, which a subclass of {@code ByteArrayInputStream} may end early. */
    private int fill(byte[] buffer, int from) throws IOException {
        int filled = from;
        int count;
        while (filled < SIZE && (count = input.read(buffer, filled, SIZE - filled)) >= 0) {
            filled += count;
        }
        return filled;
    }

    private static int afterLastLine(byte[] buffer, int count) {
        int end = count;
        while (end > 0 && buffer[end - 1] != '\n' && buffer[end - 1] != '\r') {
            end--;
        }
        return end;
    }

    private static ByteBuffer joined(List<ByteBuffer> pieces, int size) {
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        return whole.flip();
    }

    void close() {
        rest = null;
        try {
            if (ownsInput) {
                input.close();
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** The JDK's way would read ever more blocks ahead. */
    @Override
    public Spliterator<ByteBuffer> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return CHARACTERISTICS;
    }
}
