package org.rangedsl.runtime.templates

import java.io.IOException
import java.nio.file.Files
import java.nio.file.Path
import java.util.List

/** Writes the span classes of every element type. This file has the classes that users see. */
final class SpanTemplate {
    public static val List<String> SEARCHES = #['indexOf', 'lastIndexOf', 'contains', 'startsWith', 'endsWith']

    val extension Element element

    private new(Element element) {
        this.element = element
    }

    /** Takes the source folder to write to. */
    def static void main(String[] arguments) throws IOException {
        val Path folder = Path.of(arguments.get(0), 'org', 'rangedsl', 'runtime')
        val Path flat = folder.resolve('flat')
        Files.createDirectories(flat)
        for (Element element : Element.ALL) {
            write(folder, element.readOnlyClass, new SpanTemplate(element).readOnlySource)
            write(folder, element.writableClass, new SpanTemplate(element).writableSource)
            write(flat, element.staticsClass, new StaticsTemplate(element).source)
            if (!element.variant) {
                write(flat, element.argumentsClass, new ArgumentsTemplate(element).source)
                write(folder, element.prefix + 'Out', new SpanTemplate(element).outSource)
            }
        }
    }

    /** Leaves an unchanged file alone, so that nothing is compiled again for it. */
    private def static void write(Path folder, String name, CharSequence source) throws IOException {
        val Path file = folder.resolve(name + '.java')
        val String text = source.toString.replace('\r\n', '\n')
        if (!Files.exists(file) || Files.readString(file) != text) {
            Files.writeString(file, text)
        }
    }

    def static String resultOf(String search) { if (search.endsWith('ndexOf')) 'int' else 'boolean' }

    private def static String summary(String search, String what) {
        switch search {
            case 'indexOf': '''Returns where «what» first occurs in this span, or -1.'''
            case 'lastIndexOf': '''Returns where «what» last occurs in this span, or -1.'''
            case 'contains': '''Tells whether «what» occurs in this span.'''
            case 'startsWith': '''Tells whether this span starts with «what».'''
            case 'endsWith': '''Tells whether this span ends with «what».'''
            default: '''Tells whether this span has just the elements of «what».'''
        }
    }

    private def CharSequence header() '''
        package org.rangedsl.runtime;

        import org.rangedsl.runtime.flat.Arguments;
        «IF generic»
            import org.rangedsl.runtime.flat.Buffers;
        «ENDIF»
        import org.rangedsl.runtime.flat.«staticsClass»;
        «IF variant»
            import org.rangedsl.runtime.flat.Variants;
        «ENDIF»
        import org.rangedsl.runtime.flat.Windows;

    '''

    private def CharSequence readOnlySource() '''
        «header»
        /**
         * A read-only window on «description»: RangeDSL's {@code ReadOnlySpan<«type»>}. No method reads outside the
         * window, and elements are compared as by {@code equals}. A static method that is given a span must not keep it.
         «IF generic»
         *
         * @param <T> the type of the elements
         «ENDIF»
         */
        public sealed class «readOnly» permits «writableClass» {
            final «readOnlyBase» base;
            final int offset;
            final int length;

            «readOnlyClass»(«readOnlyBase» base, int offset, int length) {
                this.base = base;
                this.offset = offset;
                this.length = length;
            }

            «factories('ReadOnly', readOnlyBase)»
            «IF text»
                /** Returns a window on a whole string, which is empty for null. */
                public static ReadOnlyCharSpan of(String text) {
                    return new ReadOnlyCharSpan(CharSpans.orEmpty(text), 0, CharSpans.lengthOf(text));
                }

            «ELSEIF generic»
                /** Returns a window on a whole string, which is empty for null. */
                public static ReadOnlyCharSpan of(String text) {
                    return ReadOnlyCharSpan.of(text);
                }

                «FOR Element other : Element.ALL»
                    /** Returns the same window, typed as read-only. */
                    public static «other.typeParameters»«other.readOnly» of(«other.readOnly» span) {
                        return span;
                    }

                «ENDFOR»
            «ENDIF»
            /** Returns what this span is a window on. For generated code, which never writes to it. */
            public «readOnlyBase» base() {
                return base;
            }

            /** Returns where the window starts in its base. For generated code. */
            public final int offset() {
                return offset;
            }

            /** Returns the number of elements. */
            public final int length() {
                return length;
            }

            /** Tells whether there are no elements. */
            public final boolean isEmpty() {
                return length == 0;
            }

            /** Returns an element, or throws {@link IndexOutOfBoundsException}. */
            public final «type» get(int index) {
                return «staticsClass».get(base, offset, length, index);
            }

            «views('ReadOnly', 'base')»
            «searches»
            «new SearchTemplate(element).members»
            «new SplitTemplate(element).members»
            /** Copies the elements to the start of a span that is long enough. The two may overlap. */
            public final void copyTo(«IF generic»Span<? super T>«ELSE»«writable»«ENDIF» target) {
                «staticsClass».copyTo(base, offset, length, target.base(), target.offset, target.length);
            }

            /** Returns the elements in a new array«IF generic» of the same class as the one viewed«ENDIF». */
            public final «type»[] toArray() {
                return «staticsClass».toArray(base, offset, length);
            }

            «IF generic»
                /** Returns the elements in a new array of the given class. */
                public final <A> A[] toArray(Class<A[]> arrayType) {
                    return Spans.toArray(base, offset, length, arrayType);
                }

            «ELSEIF bytes»
                «BytesTemplate.readers»
            «ENDIF»
            «IF parsed»
                «new TextTemplate(element).members»
            «ENDIF»
            /** Tells whether the other object is a span, writable or not, of the same element type and contents. */
            @Override
            public final boolean equals(Object other) {
                return other instanceof «readOnlyClass»«IF generic»<?>«ENDIF» span
                        && «staticsClass».contentEquals(base, offset, length, span.base, span.offset, span.length);
            }

            /** Returns the hash code that a list of the elements has. */
            @Override
            public final int hashCode() {
                int hash = 1;
                for (int index = 0; index < length; index++) {
                    hash = 31 * hash + «hashOf('get(index)')»;
                }
                return hash;
            }

            /** Returns «IF text»the text«ELSE»the elements as a list shows them«ENDIF». */
            @Override
            public final String toString() {
                return «staticsClass».toString(base, offset, length);
            }

            «holder('ReadOnly', readOnlyBase)»
        }
    '''

    private def CharSequence outSource() '''
        package org.rangedsl.runtime;

        /**
         * What a caller passes for an {@code out «type»} parameter. The method stores its result here.
         «IF generic»
         *
         * @param <T> the type of the parameter
         «ENDIF»
         */
        public final class «prefix»Out«typeArguments» {
            private «type» value;

            /** Creates a holder. */
            public «prefix»Out() {
            }

            /** Makes this holder as new, and returns it. For generated code. */
            public «prefix»Out«typeArguments» reset() {
                value = «zero»;
                return this;
            }

            /** Returns the value held. */
            public «type» get() {
                return value;
            }

            /** Replaces the value held, and returns the new one. */
            public «type» set(«type» newValue) {
                value = newValue;
                return newValue;
            }
        }
    '''

    private def CharSequence searches() '''
        «FOR String search : SEARCHES»
            /** «summary(search, 'an element')» */
            public final «resultOf(search)» «search»(«type» value) {
                return «staticsClass».«search»(base, offset, length, «valueParts»);
            }

        «ENDFOR»
        «FOR String search : SEARCHES + #['contentEquals']»
            /** «summary(search, 'a sequence')» */
            public final «resultOf(search)» «search»(«readOnlyClass»«IF generic»<? extends T>«ENDIF» other) {
                return «staticsClass».«search»(base, offset, length, other.base, other.offset, other.length);
            }

            «IF text»
                /** «summary(search, 'a string')» Null counts as empty. */
                public final «resultOf(search)» «search»(String text) {
                    return CharSpans.«search»(base, offset, length, text);
                }

            «ENDIF»
        «ENDFOR»
    '''

    private def CharSequence writableSource() '''
        «header»
        /**
         * A window on an array of «description»: RangeDSL's {@code Span<«type»>}. Writes go to the array.
         «IF generic»
         *
         * @param <T> the type of the elements
         «ENDIF»
         */
        public final class «writable» extends «readOnly» {
            private «writableClass»(«writableBase» base, int offset, int length) {
                super(base, offset, length);
            }

            «factories('', writableBase)»
            «IF text»
                @Override
                public char[] base() {
                    return (char[]) base;
                }

            «ENDIF»
            «views('', 'base()')»
            /** Replaces an element and returns the new value, or throws {@link IndexOutOfBoundsException}. */
            public «type» set(int index, «type» value) {
                «staticsClass».set(base(), offset, length, index, «valueParts»);
                return value;
            }

            /** Sets every element to one value. */
            public void fill(«type» value) {
                «staticsClass».fill(base(), offset, length, «valueParts»);
            }

            /** Reverses the order of the elements. */
            public void reverse() {
                «staticsClass».reverse(base(), offset, length);
            }

            /** Sorts the elements into their natural order. */
            public void sort() {
                «staticsClass».sort(base(), offset, length);
            }

            «IF generic»
                /** Sorts the elements. Equal ones keep their order. */
                public void sort(java.util.Comparator<? super T> order) {
                    Spans.sort(base, offset, length, order);
                }

            «ELSEIF bytes»
                «BytesTemplate.writers»
            «ENDIF»
            «IF parsed»
                «new TextTemplate(element).writers»
            «ENDIF»
            «holder('', writableBase)»
        }
    '''

    private def CharSequence factories(String access, String baseType) '''
        /** Returns a window on a whole array, which is empty for null. */
        public static «typeParameters»«access»«writable» of(«type»[] array) {
            return new «access»«writableClass»«diamond»(«staticsClass».orEmpty(array), 0, «staticsClass».lengthOf(array));
        }

        «IF generic»
            «FOR Element other : Element.ALL.filter[Element candidate|!candidate.generic]»
                /** Returns a window on a whole array, which is empty for null. */
                public static «access»«other.writable» of(«other.type»[] array) {
                    return «access»«other.writable».of(array);
                }

            «ENDFOR»
            «BytesTemplate.factory(access)»
        «ENDIF»
        /** Returns the span, or an empty one for null. For generated code. */
        public static «typeParameters»«access»«writable» orEmpty(«access»«writable» span) {
            return span != null ? span : wrap(«staticsClass».orEmpty((«erased»[]) null), 0, 0);
        }

        /** Returns a span of the arguments: how Java calls a {@code params} method. */
        «IF generic»
            @SafeVarargs
            @SuppressWarnings("varargs")
        «ENDIF»
        public static «typeParameters»«access»«writable» pack(«type»... elements) {
            return of(elements);
        }

        /** Returns a window on part of a base, or throws {@link IndexOutOfBoundsException}. For generated code. */
        public static «typeParameters»«access»«writable» wrap(«baseType» base, int offset, int length) {
            return new «access»«writableClass»«diamond»(base, Windows.slice(0, «staticsClass».capacity(base), offset, length), length);
        }

    '''

    private def CharSequence views(String access, String base) '''
        /** Returns this span, having made sure that no later {@code params} call reuses its elements. */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writable» retained() {
            Arguments.retain(base, «staticsClass».capacity(base));
            return this;
        }

        /** Returns a window on {@code count} elements from {@code start}, or throws {@link IndexOutOfBoundsException}. */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writable» slice(int start, int count) {
            return new «access»«writableClass»«diamond»(«base», Windows.slice(offset, length, start, count), count);
        }

        «new SplitTemplate(element).splits(access)»
        «IF parsed»
            «new TrimTemplate(element).members(access, base)»
            «new TextTemplate(element).lines(access)»
        «ENDIF»
    '''

    private def CharSequence holder(String access, String baseType) '''
        /**
         * What a caller passes for an {@code out} parameter of this type. It starts as an empty span.
         «IF generic»
         *
         * @param <T> the type of the elements
         «ENDIF»
         */
        public static final class Out«typeArguments» {
            /** The base of the span held. For generated code. */
            public «baseType» base = «staticsClass».orEmpty((«erased»[]) null);
            /** Its offset. For generated code. */
            public int offset;
            /** Its length. For generated code. */
            public int length;

            /** Creates a holder. */
            public Out() {
            }

            /** Empties this holder, and returns it. For generated code. */
            public Out«typeArguments» reset() {
                set(«staticsClass».orEmpty((«erased»[]) null), 0, 0);
                return this;
            }

            /** Returns the span held. */
            public «access»«writable» get() {
                return wrap(base, offset, length);
            }

            /** Replaces the span held, and returns the new one. */
            public «access»«writable» set(«access»«writable» span) {
                «access»«writable» held = orEmpty(span);
                set(held.base(), held.offset, held.length);
                return span;
            }

            /** Replaces the span held, given as its parts. For generated code. */
            public void set(«baseType» newBase, int newOffset, int newLength) {
                base = newBase;
                offset = newOffset;
                length = newLength;
            }

            /** Takes the parts of a method's result, and returns this holder. For generated code. */
            public Out«typeArguments» with(«baseType» newBase, int newOffset, int newLength) {
                set(newBase, newOffset, newLength);
                return this;
            }

            /** Returns the base of the span held. For generated code. */
            public «baseType» base() {
                return base;
            }

            /** Returns the offset of the span held. For generated code. */
            public int offset() {
                return offset;
            }

            /** Returns the length of the span held. */
            public int length() {
                return length;
            }
        }
    '''
}
