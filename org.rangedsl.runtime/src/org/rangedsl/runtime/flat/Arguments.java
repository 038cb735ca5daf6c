package org.rangedsl.runtime.flat;

/**
 * Storage for the arguments of a {@code params} call, on loan from the current thread.
 *
 * <p>Taking storage removes it from its pool, and releasing it puts it back. So nested and recursive calls never share
 * it, and storage that an exception keeps from being released is plain garbage, along with whatever it refers to.
 * It is handed back once, on the thread that took it.
 */
public abstract class Arguments implements AutoCloseable {
    /** Storage has at least this capacity, so that most calls can use the same. */
    static final int MINIMUM_CAPACITY = 8;

    private final Pool pool;
    private Arguments next;
    private boolean held;

    /** The idle storage of one thread for one element type. */
    static final class Pool {
        private Arguments first;

        /** Removes and returns idle storage, or null if there is none. */
        Arguments poll() {
            Arguments taken = first;
            if (taken != null) {
                first = taken.next;
                taken.next = null;
            }
            return taken;
        }
    }

    Arguments(Pool pool) {
        this.pool = pool;
    }

    /** Keeps the storage out of its pool until it is closed, however often it is released. */
    final void hold() {
        held = true;
    }

    /** Forgets the references stored. */
    void clear() {
        // Primitives keep nothing alive.
    }

    /** Ends a call: forgets the references stored, and hands the storage back unless it was taken for a loop. */
    public final void release() {
        clear();
        if (!held) {
            next = pool.first;
            pool.first = this;
        }
    }

    /** Ends a loop, and hands the storage back. */
    @Override
    public final void close() {
        held = false;
        release();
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
