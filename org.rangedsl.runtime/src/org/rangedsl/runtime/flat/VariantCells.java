package org.rangedsl.runtime.flat;

import org.rangedsl.runtime.Variant;

/** Reads and writes the base of a variant span: a {@code Variant[]}, where null counts as null held, or storage. */
final class VariantCells {
    private VariantCells() {
    }

    static int capacity(Object base) {
        return base instanceof VariantArguments storage ? storage.capacity() : ((Variant[]) base).length;
    }

    static Object ref(Object base, int position) {
        return base instanceof VariantArguments storage ? storage.ref(position) : get(base, position).ref();
    }

    static long bits(Object base, int position) {
        return base instanceof VariantArguments storage ? storage.bits(position) : get(base, position).bits();
    }

    static Variant get(Object base, int position) {
        if (base instanceof VariantArguments storage) {
            return Variant.wrap(storage.ref(position), storage.bits(position));
        }
        Variant value = ((Variant[]) base)[position];
        return value == null ? Variant.NULL : value;
    }

    static void set(Object base, int position, Object ref, long bits) {
        if (base instanceof VariantArguments storage) {
            storage.set(position, ref, bits);
        } else {
            ((Variant[]) base)[position] = Variant.wrap(ref, bits);
        }
    }

    static void swap(Object base, int left, int right) {
        if (base instanceof Variant[] array) {
            Variant held = array[left];
            array[left] = array[right];
            array[right] = held;
        } else {
            Object ref = ref(base, left);
            long bits = bits(base, left);
            set(base, left, ref(base, right), bits(base, right));
            set(base, right, ref, bits);
        }
    }

    static void copy(Object source, int from, Object target, int to, int count) {
        if (source instanceof Variant[] && target instanceof Variant[]) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int done = 0; done < count; done++) {
            int index = to > from ? count - 1 - done : done;
            set(target, to + index, ref(source, from + index), bits(source, from + index));
        }
    }
}
