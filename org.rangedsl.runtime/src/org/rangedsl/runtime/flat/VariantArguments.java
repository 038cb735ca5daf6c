package org.rangedsl.runtime.flat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.rangedsl.runtime.VariantSpan;

/** Reusable storage for variants, as parallel arrays of their parts. It is itself the base of its spans. */
public final class VariantArguments extends Arguments {
    private static final int KEY = 8;
    private static final ThreadLocal<WeakReference<Arguments>> CURRENT = new ThreadLocal<>();

    private final Object[] refs;
    private final long[] bits;
    /** Bit {@code n} is set if an element at {@code n} modulo 64 may be a reference. Markers can stay. */
    private long references;
    private VariantSpan[] spans;
    private int count;
    private Object attachment;

    private VariantArguments(int capacity) {
        super(CURRENT);
        refs = new Object[capacity];
        bits = new long[capacity];
    }

    /** Borrows storage for {@code count} arguments. */
    public static VariantArguments take(int count) {
        VariantArguments storage = shortcut(KEY) instanceof VariantArguments found && found.fits(count) && found.claim()
                ? found
                : search(count);
        storage.count = count;
        return storage;
    }

    private boolean fits(int wanted) {
        return refs.length >= wanted;
    }

    private static VariantArguments search(int count) {
        VariantArguments storage = (VariantArguments) peek(CURRENT);
        if (storage == null || !storage.fits(count) || !storage.claim()) {
            storage = replace(storage, count);
        }
        storage.publish(KEY);
        return storage;
    }

    private static VariantArguments replace(VariantArguments previous, int count) {
        VariantArguments storage = previous == null ? null : (VariantArguments) previous.pollSpare();
        if (storage == null || !storage.fits(count)) {
            storage = new VariantArguments(capacityFor(count));
        }
        storage.displace(previous);
        return storage;
    }

    /** Borrows storage for the calls of one place in a loop, until it is closed. */
    public static VariantArguments takeForLoop(int count) {
        VariantArguments storage = take(count);
        storage.hold();
        return storage;
    }

    /** Stores an argument that is a variant, any other object, or null. */
    public VariantArguments put(int index, Object value) {
        return put(index, Variants.refOf(value), Variants.bitsOf(value));
    }

    /** Stores an argument, given as its parts. The next goes to the storage that this returns. */
    public VariantArguments put(int index, Object ref, long valueBits) {
        VariantArguments storage = index == 0 && isRetired() ? substitute() : this;
        storage.set(index, ref, valueBits);
        return storage;
    }

    /** A loop goes on using the storage that it took, even after a receiver has kept it. */
    private VariantArguments substitute() {
        VariantArguments storage = new VariantArguments(count);
        storage.count = count;
        return storage;
    }

    void set(int index, Object ref, long valueBits) {
        if (!Variants.isMarker(ref)) {
            references |= 1L << index;
            refs[index] = ref;
        } else if (refs[index] != ref) {
            // It is often there from the last call, and reading is cheaper than the collector's write barrier.
            refs[index] = ref;
        }
        bits[index] = valueBits;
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
    void abandon() {
        if (!isRetired()) {
            retire();
        }
    }

    @Override
    void clear() {
        if (isRetired()) {
            return;
        }
        if (count > Long.SIZE) {
            Arrays.fill(refs, null);
        }
        for (long left = references; left != 0; left &= left - 1) {
            refs[Long.numberOfTrailingZeros(left)] = null;
        }
        references = 0;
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
