package org.rangedsl.runtime.flat;

import org.rangedsl.runtime.VariantSpan;

/** Reusable storage for variants, as parallel arrays of their parts. It is itself the base of its spans. */
public final class VariantArguments extends Arguments {
    private static final int POOL = 8;

    private final Object[] refs;
    private final long[] bits;
    private VariantSpan[] spans;
    private int count;
    private Object attachment;

    private VariantArguments(Pool pool, int capacity) {
        super(pool);
        refs = new Object[capacity];
        bits = new long[capacity];
    }

    /** Borrows storage for {@code count} arguments. */
    public static VariantArguments take(int count) {
        Pool pool = Scratch.pool(POOL);
        VariantArguments storage = (VariantArguments) pool.poll();
        if (storage == null || storage.refs.length < count) {
            storage = new VariantArguments(pool, Math.max(count, MINIMUM_CAPACITY));
        }
        storage.count = count;
        return storage;
    }

    /** Borrows storage for the calls of one place in a loop, until it is closed. */
    public static VariantArguments takeForLoop(int count) {
        VariantArguments storage = take(count);
        storage.hold();
        return storage;
    }

    /** Stores an argument, given as its parts. */
    public VariantArguments put(int index, Object ref, long valueBits) {
        // A marker is often there from the last call, and reading is cheaper than the collector's write barrier.
        if (refs[index] != ref) {
            refs[index] = ref;
        }
        bits[index] = valueBits;
        return this;
    }

    /** Returns the base of the arguments, which start at offset 0. */
    public Object base() {
        return this;
    }

    /** Returns the arguments as an object, which is reused along with the storage. */
    public VariantSpan span() {
        if (spans == null) {
            spans = new VariantSpan[refs.length + 1];
        }
        if (spans[count] == null) {
            spans[count] = VariantSpan.wrap(this, 0, count);
        }
        return spans[count];
    }

    /** Returns what {@link #attach} was last given, or null. */
    public Object attachment() {
        return attachment;
    }

    /** Keeps an object that wraps this storage, so that it can be reused along with it. */
    public void attach(Object wrapper) {
        attachment = wrapper;
    }

    @Override
    void clear() {
        for (int index = 0; index < count; index++) {
            if (!Variants.isMarker(refs[index])) {
                refs[index] = null;
            }
        }
    }

    Object ref(int index) {
        return refs[index];
    }

    long bits(int index) {
        return bits[index];
    }

    int capacity() {
        return refs.length;
    }
}
