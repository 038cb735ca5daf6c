package org.rangedsl.runtime.templates

/** The reusable storage for {@code params} arguments that are kept in one array. */
final class ArgumentsTemplate {
    val extension Element element

    new(Element element) {
        this.element = element
    }

    def CharSequence source() '''
        package org.rangedsl.runtime.flat;

        import org.rangedsl.runtime.«writableClass»;

        /** Reusable storage for «description». */
        public final class «argumentsClass» extends Arguments {
            private final «erased»[] array;
            private «writableClass»«IF generic»<?>«ENDIF»[] spans;
            private int count;

            private «argumentsClass»(Pool pool, «erased»[] array) {
                super(pool);
                this.array = array;
            }

            «IF generic»
                /** Borrows storage for {@code count} arguments, in an array of the class that varargs would have. */
                public static ReferenceArguments take(Class<?> elementType, int count) {
                    Pool pool = Scratch.pool(elementType);
            «ELSE»
                /** Borrows storage for {@code count} arguments. */
                public static «argumentsClass» take(int count) {
                    Pool pool = Scratch.pool(«Element.ALL.indexOf(element)»);
            «ENDIF»
                «argumentsClass» storage = («argumentsClass») pool.poll();
                if (storage == null || storage.array.length < count) {
                    int capacity = Math.max(count, MINIMUM_CAPACITY);
                    storage = new «argumentsClass»(pool, «newArray»);
                }
                storage.count = count;
                return storage;
            }

            /** Borrows storage for the calls of one place in a loop, until it is closed. */
            public static «argumentsClass» takeForLoop(«IF generic»Class<?> elementType, «ENDIF»int count) {
                «argumentsClass» storage = take(«IF generic»elementType, «ENDIF»count);
                storage.hold();
                return storage;
            }

            /** Stores an argument. */
            public «typeParameters»«argumentsClass» put(int index, «type» value) {
                array[index] = value;
                return this;
            }

            /** Returns the base of the arguments, which start at offset 0. */
            public «erased»[] base() {
                return array;
            }

            /** Returns the arguments as an object, which is reused along with the storage. */
            «IF generic»
                @SuppressWarnings("unchecked")
            «ENDIF»
            public «typeParameters»«writable» span() {
                if (spans == null) {
                    spans = new «writableClass»«IF generic»<?>«ENDIF»[array.length + 1];
                }
                if (spans[count] == null) {
                    spans[count] = «writableClass».wrap(array, 0, count);
                }
                return «IF generic»(Span<T>) «ENDIF»spans[count];
            }
            «IF generic»

                @Override
                void clear() {
                    for (int index = 0; index < count; index++) {
                        array[index] = null;
                    }
                }
            «ENDIF»
        }
    '''

    private def String newArray() {
        if (generic) '(Object[]) java.lang.reflect.Array.newInstance(elementType, capacity)' else '''new «type»[capacity]'''
    }
}
