package org.rangedsl.runtime.flat;

import java.nio.ByteBuffer;

/** The parts of a span of what remains of a buffer. Null is an empty one. */
public final class Buffers {
    private Buffers() {
    }

    /**
     * Returns the base.
     *
     * @throws IllegalArgumentException if the buffer does not give its array away
     */
    public static byte[] base(ByteBuffer buffer) {
        if (buffer != null && !buffer.hasArray()) {
            throw new IllegalArgumentException("A span needs a heap buffer that is not read-only, so read this buffer"
                    + " into one: ByteBuffer.allocate(buffer.remaining()).put(buffer).flip()");
        }
        return ByteSpans.orEmpty(buffer == null ? null : buffer.array());
    }

    /** Returns the offset. */
    public static int offset(ByteBuffer buffer) {
        return buffer == null ? 0 : buffer.arrayOffset() + buffer.position();
    }

    /** Returns the length. */
    public static int length(ByteBuffer buffer) {
        return buffer == null ? 0 : buffer.remaining();
    }
}
