package org.rangedsl.runtime.flat;

import java.lang.ref.WeakReference;
import java.util.IdentityHashMap;
import java.util.Map;

import org.rangedsl.runtime.flat.Arguments.Pool;

/**
 * One thread's pools of argument storage. The thread holds them weakly: they pin no class loader, need no size limit,
 * and cost an idle thread nothing after the next collection.
 */
final class Scratch {
    /** One for each primitive type, and one for variants. */
    private static final int FIXED_POOLS = 9;
    private static final ThreadLocal<WeakReference<Scratch>> CURRENT = new ThreadLocal<>();

    private final Pool[] fixed = new Pool[FIXED_POOLS];
    private Map<Class<?>, Pool> byElementType;

    private Scratch() {
    }

    /** Returns the current thread's pool for a primitive type or for variants. */
    static Pool pool(int number) {
        Pool[] pools = current().fixed;
        Pool pool = pools[number];
        if (pool == null) {
            pool = new Pool();
            pools[number] = pool;
        }
        return pool;
    }

    /** Returns the current thread's pool for a reference type. */
    static Pool pool(Class<?> elementType) {
        Scratch scratch = current();
        if (scratch.byElementType == null) {
            scratch.byElementType = new IdentityHashMap<>(2);
        }
        Pool pool = scratch.byElementType.get(elementType);
        if (pool == null) {
            pool = new Pool();
            scratch.byElementType.put(elementType, pool);
        }
        return pool;
    }

    private static Scratch current() {
        WeakReference<Scratch> reference = CURRENT.get();
        Scratch scratch = reference == null ? null : reference.get();
        return scratch == null ? install() : scratch;
    }

    private static Scratch install() {
        Scratch scratch = new Scratch();
        CURRENT.set(new WeakReference<>(scratch));
        return scratch;
    }
}
