package org.rangedsl.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The {@link Blocks} of some lines of a file. It splits at the start of a line, and each part reads for itself. */
final class FileBlocks implements Spliterator<ByteBuffer> {
    private static final int PROBE_SIZE = 4096;

    private final Path file;
    private final FileChannel channel;
    /** How many parts have yet to reach their end. The last closes the channel. */
    private final AtomicInteger unfinished;
    private final long end;
    private long position;
    private BlockReader reader;
    private boolean isFinished;

    private FileBlocks(Path file, FileChannel channel, AtomicInteger unfinished, long start, long end) {
        this.file = file;
        this.channel = channel;
        this.unfinished = unfinished;
        this.position = start;
        this.end = end;
        unfinished.incrementAndGet();
    }

    static FileBlocks open(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        return new FileBlocks(file, channel, new AtomicInteger(), 0, channel.size());
    }

    @Override
    public boolean tryAdvance(Consumer<? super ByteBuffer> action) {
        reader = reader != null ? reader : new BlockReader(new Part(), file, false);
        boolean hasBlock = reader.tryAdvance(action);
        if (!hasBlock && !isFinished) {
            isFinished = true;
            if (unfinished.decrementAndGet() == 0) {
                close();
            }
        }
        return hasBlock;
    }

    @Override
    public Spliterator<ByteBuffer> trySplit() {
        try {
            long middle = reader != null || estimateSize() <= 2 ? end : startOfLineAfter((position + end) / 2);
            if (middle >= end) {
                return null;
            }
            FileBlocks first = new FileBlocks(file, channel, unfinished, position, middle);
            position = middle;
            return first;
        } catch (IOException e) {
            throw BlockReader.failure(file, e);
        }
    }

    private long startOfLineAfter(long from) throws IOException {
        ByteBuffer probe = ByteBuffer.allocate(PROBE_SIZE);
        for (long at = from; at - from <= BlockReader.LONGEST_LINE; at += probe.position() - 1) {
            if (at >= end || channel.read(probe.clear(), at) < 2) {
                return end;
            }
            ReadOnlyByteSpan text = ReadOnlyByteSpan.wrap(probe.array(), 0, probe.position());
            int lineEnd = text.endOfLine(0);
            // The last byte is read again, with the line feed that may follow it.
            if (lineEnd < text.length() - 1) {
                return at + text.afterLine(lineEnd);
            }
        }
        throw BlockReader.lineTooLong();
    }

    void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw BlockReader.failure(file, e);
        }
    }

    @Override
    public long estimateSize() {
        return (end - position) / BlockReader.SIZE + 1;
    }

    @Override
    public int characteristics() {
        return BlockReader.CHARACTERISTICS;
    }

    /** What remains of these lines. */
    private final class Part extends InputStream {
        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = position == end ? -1
                    : channel.read(ByteBuffer.wrap(target, offset, (int) Math.min(length, end - position)), position);
            position += Math.max(count, 0);
            return count;
        }

        @Override
        public int read() throws IOException {
            byte[] one = readNBytes(1);
            return one.length == 0 ? -1 : one[0] & 0xFF;
        }
    }
}
