package org.rangedsl.runtime.flat;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Storage for the arguments of a {@code params} call, on loan from the current thread. It is released once, on the
 * thread that took it.
 *
 * <p>For each element type a thread has one <em>current</em> storage, so a plain call only sets and resets a flag. A
 * nested call finds it busy and puts a spare in its place; storage that has been displaced becomes a spare when it is
 * released. So storage that an exception keeps from being released is simply forgotten.
 *
 * <p>The thread holds its storage weakly. Forgotten storage therefore keeps no argument alive, no class loader is
 * pinned, and the spares of a deep recursion need no limit.
 *
 * <p>A method may pass its span on to a receiver that keeps it. It calls {@link #retain} first, and the storage then
 * leaves the elements to that receiver.
 */
public abstract class Arguments implements AutoCloseable {
    /** Capacities are 11, 43, 75 and so on: most calls fit the first, and few other arrays have such a length. */
    private static final int FIRST_CAPACITY = 11;
    private static final int CAPACITY_STEP = 32;

    /** The storage of this thread that each array belongs to. */
    private static final ThreadLocal<Map<Object, WeakReference<Arguments>>> LENDERS = new ThreadLocal<>();

    private static final int IDLE = 0;
    private static final int BUSY = 1;
    private static final int DISPLACED = 2;
    private static final int HELD = 4;
    private static final int SPARE = 8;
    private static final int RETIRED = 16;

    /**
     * A shortcut to the current storage that is quicker than a thread-local variable. Threads race for its places,
     * which is harmless: a thread uses only what it owns.
     */
    private static final WeakReference<?>[] SHORTCUTS = new WeakReference<?>[1024];
    private static final int SHORTCUTS_PER_THREAD = 17;

    private final ThreadLocal<WeakReference<Arguments>> current;
    private final WeakReference<Arguments> handle = new WeakReference<>(this);
    private final Thread owner = Thread.currentThread();
    private int state;
    /** In the current storage the first spare, and in a spare the next. */
    private Arguments spare;

    Arguments(ThreadLocal<WeakReference<Arguments>> current) {
        this.current = current;
    }

    static int capacityFor(int count) {
        return count + Math.floorMod(FIRST_CAPACITY - count, CAPACITY_STEP);
    }

    /** Notes an array as this storage's own, and returns it. */
    final <A> A own(A array) {
        if (LENDERS.get() == null) {
            LENDERS.set(new WeakHashMap<>());
        }
        LENDERS.get().put(array, handle);
        return array;
    }

    /** Makes sure that the base of a span is never filled or cleared for another call. */
    public static void retain(Object base, int capacity) {
        if (base instanceof VariantArguments storage) {
            storage.abandon();
        } else if (capacity % CAPACITY_STEP == FIRST_CAPACITY && !(base instanceof String) && LENDERS.get() != null) {
            WeakReference<Arguments> lender = LENDERS.get().remove(base);
            Arguments storage = lender == null ? null : lender.get();
            if (storage != null) {
                storage.abandon();
            }
        }
    }

    /** Leaves the present elements as they are for good. */
    abstract void abandon();

    /** Returns the thread's current storage, busy or not, or null. */
    static Arguments peek(ThreadLocal<WeakReference<Arguments>> current) {
        WeakReference<Arguments> reference = current.get();
        return reference == null ? null : reference.get();
    }

    /** Returns what is probably this thread's current storage for an element type, but may be any, or null. */
    static Object shortcut(int elementKey) {
        WeakReference<?> reference = SHORTCUTS[place(Thread.currentThread(), elementKey)];
        return reference == null ? null : reference.get();
    }

    /** Makes this storage what {@link #shortcut} finds, unless another living thread has that place. */
    final void publish(int elementKey) {
        Arguments occupant = (Arguments) shortcut(elementKey);
        if (occupant == null || occupant.owner == owner || occupant.owner.getState() == Thread.State.TERMINATED) {
            SHORTCUTS[place(owner, elementKey)] = handle;
        }
    }

    private static int place(Thread thread, int elementKey) {
        return ((int) thread.getId() * SHORTCUTS_PER_THREAD + elementKey) & (SHORTCUTS.length - 1);
    }

    /** Marks this storage busy, if it is this thread's current one and idle. */
    final boolean claim() {
        if (owner != Thread.currentThread() || state != IDLE) {
            return false;
        }
        state = BUSY;
        return true;
    }

    /** Removes and returns a spare of this, the current storage, or null if there is none. */
    final Arguments pollSpare() {
        Arguments polled = spare;
        if (polled != null) {
            spare = polled.spare;
        }
        return polled;
    }

    /** Makes this storage busy and current, in the place of another, which may be null. */
    final void displace(Arguments previous) {
        spare = null;
        if (previous != null) {
            spare = previous.spare;
            previous.spare = null;
            previous.state |= DISPLACED;
        }
        state = BUSY;
        current.set(handle);
    }

    /** Keeps this storage busy until it is closed, however often it is released. */
    final void hold() {
        state |= HELD;
    }

    /** Keeps this storage busy for good, so that the next call takes another. */
    final void retire() {
        state |= RETIRED;
    }

    final boolean isRetired() {
        return (state & RETIRED) != 0;
    }

    /** Forgets the references stored. */
    void clear() {
        // Primitives keep nothing alive.
    }

    /** Ends a call: forgets the references stored, and hands the storage back unless it was taken for a loop. */
    public final void release() {
        clear();
        if (state == BUSY) {
            state = IDLE;
        } else if (state == (BUSY | DISPLACED)) {
            becomeSpare();
        }
    }

    /** Ends a loop, and hands the storage back. */
    @Override
    public final void close() {
        state &= ~HELD;
        release();
    }

    private void becomeSpare() {
        Arguments successor = peek(current);
        if (successor == null) {
            state = IDLE;
            current.set(handle);
        } else {
            state = SPARE;
            spare = successor.spare;
            successor.spare = this;
        }
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static boolean release(boolean result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static byte release(byte result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static short release(short result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static char release(char result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static int release(int result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static long release(long result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static float release(float result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static double release(double result, Arguments storage) {
        storage.release();
        return result;
    }

    /** Releases the storage of a call that has ended, and returns the call's result. */
    public static <R> R release(R result, Arguments storage) {
        storage.release();
        return result;
    }
}
