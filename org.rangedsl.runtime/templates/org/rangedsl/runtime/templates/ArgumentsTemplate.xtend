package org.rangedsl.runtime.templates

/** The reusable storage for {@code params} arguments that are kept in one array. */
final class ArgumentsTemplate {
    static val String SLOT = 'ThreadLocal<WeakReference<Arguments>>'

    val extension Element element

    new(Element element) {
        this.element = element
    }

    def CharSequence source() '''
        package org.rangedsl.runtime.flat;

        import java.lang.ref.WeakReference;

        import org.rangedsl.runtime.«writableClass»;

        /** Reusable storage for «description». */
        public final class «argumentsClass» extends Arguments {
            «IF generic»
                private static final ClassValue<«SLOT»> CURRENT = new ClassValue<>() {
                    @Override
                    protected «SLOT» computeValue(Class<?> elementType) {
                        return new ThreadLocal<>();
                    }
                };
            «ELSE»
                private static final «SLOT» CURRENT = new ThreadLocal<>();
            «ENDIF»

            private «erased»[] array;
            private «writableClass»«IF generic»<?>«ENDIF»[] spans;
            private int count;

            private «argumentsClass»(«typeParameter»int capacity) {
                super(«slot»);
                array = own(«newArray»);
            }

            /** Borrows storage for {@code count} arguments«IF generic», in an array of the class that varargs would have«ENDIF». */
            public static «argumentsClass» take(«typeParameter»int count) {
                «argumentsClass» storage = shortcut(«key») instanceof «argumentsClass» found
                        «IF generic»
                            && found.array.getClass().getComponentType() == elementType
                        «ENDIF»
                        && found.array.length >= count && found.claim() ? found : search(«typeArgument»count);
                storage.count = count;
                return storage;
            }

            private static «argumentsClass» search(«typeParameter»int count) {
                «argumentsClass» storage = («argumentsClass») peek(«slot»);
                if (storage == null || storage.array.length < count || !storage.claim()) {
                    storage = replace(storage, «typeArgument»count);
                }
                storage.publish(«key»);
                return storage;
            }

            private static «argumentsClass» replace(«argumentsClass» previous, «typeParameter»int count) {
                «argumentsClass» storage = previous == null ? null : («argumentsClass») previous.pollSpare();
                if (storage == null || storage.array.length < count) {
                    storage = new «argumentsClass»(«typeArgument»capacityFor(count));
                }
                storage.displace(previous);
                return storage;
            }

            /** Borrows storage for the calls of one place in a loop, until it is closed. */
            public static «argumentsClass» takeForLoop(«typeParameter»int count) {
                «argumentsClass» storage = take(«typeArgument»count);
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

            @Override
            void abandon() {
                array = own(array.clone());
                spans = null;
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

    private def String key() { if (generic) 'elementType.hashCode()' else Element.ALL.indexOf(element).toString }

    private def String slot() { if (generic) 'CURRENT.get(elementType)' else 'CURRENT' }

    private def String typeParameter() { if (generic) 'Class<?> elementType, ' else '' }

    private def String typeArgument() { if (generic) 'elementType, ' else '' }

    private def String newArray() {
        if (generic) {
            '(Object[]) java.lang.reflect.Array.newInstance(elementType, capacity)'
        } else {
            '''new «type»[capacity]'''
        }
    }
}
