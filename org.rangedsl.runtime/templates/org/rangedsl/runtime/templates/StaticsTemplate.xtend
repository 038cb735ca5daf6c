package org.rangedsl.runtime.templates

/** The members of one element type's spans, as static methods on a base, an offset and a length. */
final class StaticsTemplate {
    /** How many characters a search looks at one by one. */
    static val int PROBES = 8

    val extension Element element

    new(Element element) {
        this.element = element
    }

    private def String writableWindow() { writableBase + ' base, int offset, int length' }

    def CharSequence source() '''
        package org.rangedsl.runtime.flat;

        import java.util.*;

        «IF variant»
            import org.rangedsl.runtime.Variant;

        «ENDIF»
        /** The members of {@link org.rangedsl.runtime.«writableClass»} and its read-only form, on a span's parts. */
        «IF generic»
            @SuppressWarnings("unchecked")
        «ENDIF»
        public final class «staticsClass» {
            private static final «erased»[] EMPTY = {};

            private «staticsClass»() {
            }

            /** Returns the base of a span of a whole array. */
            public static «erased»[] orEmpty(«erased»[] array) {
                return array == null ? EMPTY : array;
            }

            /** Returns the length of a span of a whole array. */
            public static int lengthOf(«erased»[] array) {
                return array == null ? 0 : array.length;
            }

            /** Returns the number of elements in a base. */
            public static int capacity(«readOnlyBase» base) {
                return «IF text || variant»«prefix»Cells.capacity(base)«ELSE»base.length«ENDIF»;
            }

            «reading»
            «elementSearches»
            «sequenceSearches»
            «new SearchTemplate(element).statics»
            «new SplitTemplate(element).statics»
            «writing»
            «IF text»
                «textMembers»
            «ENDIF»
            «IF parsed»
                «new TrimTemplate(element).statics»
                «new TextTemplate(element).statics»
            «ENDIF»
            «IF bytes»
                «BytesTemplate.statics»
            «ENDIF»
            /** Stands for {@code toString}. */
            public static String toString(«window») {
                return «IF text»CharCells.text(base, offset, length)«ELSE»Arrays.toString(toArray(base, offset, length))«ENDIF»;
            }
        }
    '''

    private def CharSequence reading() '''
        /** Stands for {@code length}. */
        public static int length(«window») {
            return length;
        }

        /** Stands for {@code isEmpty}. */
        public static boolean isEmpty(«window») {
            return length == 0;
        }

        /** Stands for {@code get}. */
        public static «typeParameters»«type» get(«window», int index) {
            return «IF generic»(T) «ENDIF»«read('base', 'Windows.element(offset, length, index)')»;
        }

        «IF variant»
            /** Returns the first part of an element. */
            public static Object ref(«window», int index) {
                return VariantCells.ref(base, Windows.element(offset, length, index));
            }

            /** Returns the second part of an element. */
            public static long bits(«window», int index) {
                return VariantCells.bits(base, Windows.element(offset, length, index));
            }

        «ENDIF»
        /** Stands for {@code copyTo}. */
        public static void copyTo(«window», «writableBase» target, int targetOffset, int targetLength) {
            Windows.checkRoom(length, targetLength);
            «IF text || variant»«prefix»Cells.copy«ELSE»System.arraycopy«ENDIF»(base, offset, target, targetOffset, length);
        }

        /** Stands for {@code toArray}. */
        public static «typeParameters»«type»[] toArray(«window») {
            «IF text || variant»
                «type»[] copy = new «type»[length];
                copyTo(base, offset, length, copy, 0, length);
                return copy;
            «ELSE»
                return «IF generic»(T[]) «ENDIF»Arrays.copyOfRange(base, offset, offset + length);
            «ENDIF»
        }

        «IF generic»
            /** Stands for {@code toArray}. */
            public static <A> A[] toArray(«window», Class<A[]> arrayType) {
                return Arrays.copyOfRange(base, offset, offset + length, arrayType);
            }

        «ENDIF»
    '''

    private def CharSequence elementSearches() '''
        /** Stands for {@code indexOf}. */
        public static «typeParameters»int indexOf(«window», «valueParameters») {
            «IF text»
                if (length >= StringSearch.LEAST_LENGTH && base instanceof String text) {
                    // Starting a search costs more than finding the end of a short field. The JVM does not unroll this.
                    «FOR probe : 0 ..< PROBES»
                        if (text.charAt(offset + «probe») == value) {
                            return «probe»;
                        }
                    «ENDFOR»
                    return Windows.index(offset, StringSearch.first(text, offset + «PROBES», offset + length, value));
                }
            «ENDIF»
            «IF bytes»
                int found = ByteSearch.firstOrEnd(base, offset, offset + length, value) - offset;
                return found == length ? -1 : found;
            «ELSE»
                for (int index = 0; index < length; index++) {
                    if («holds('offset + index')») {
                        return index;
                    }
                }
                return -1;
            «ENDIF»
        }

        /** Stands for {@code lastIndexOf}. */
        public static «typeParameters»int lastIndexOf(«window», «valueParameters») {
            «IF text»
                if (length >= StringSearch.LEAST_LENGTH && base instanceof String text) {
                    int end = offset + length - StringSearch.LEAST_LENGTH;
                    for (int at = offset + length - 1; at >= end; at--) {
                        if (text.charAt(at) == value) {
                            return at - offset;
                        }
                    }
                    return Windows.index(offset, StringSearch.last(text, offset, end, value));
                }
            «ENDIF»
            «IF bytes»
                return Windows.index(offset, ByteSearch.last(base, offset, offset + length, value));
            «ELSE»
                for (int index = length - 1; index >= 0; index--) {
                    if («holds('offset + index')») {
                        return index;
                    }
                }
                return -1;
            «ENDIF»
        }

        /** Stands for {@code contains}. */
        public static «typeParameters»boolean contains(«window», «valueParameters») {
            return indexOf(base, offset, length, «valueNames») >= 0;
        }

        /** Stands for {@code startsWith}. */
        public static «typeParameters»boolean startsWith(«window», «valueParameters») {
            return length > 0 && «holds('offset')»;
        }

        /** Stands for {@code endsWith}. */
        public static «typeParameters»boolean endsWith(«window», «valueParameters») {
            return length > 0 && «holds('offset + length - 1')»;
        }

    '''

    /** Takes the name of the method that searches in the wanted direction. */
    private def CharSequence fastSequenceSearch(String direction) '''
        «IF text»
            if (otherLength > 0 && length - otherLength >= StringSearch.LEAST_LENGTH && base instanceof String text) {
                return Windows.index(offset,
                        StringSearch.«direction»(text, offset, offset + length, other, otherOffset, otherLength));
            }
        «ELSEIF bytes»
            if (otherLength > 0 && length >= otherLength) {
                return Windows.index(offset,
                        ByteSearch.«direction»(base, offset, offset + length, other, otherOffset, otherLength));
            }
        «ENDIF»
    '''

    private def CharSequence sequenceSearches() '''
        /** Stands for {@code indexOf}. */
        public static int indexOf(«window», «otherWindow») {
            «fastSequenceSearch('first')»
            for (int index = 0; index <= length - otherLength; index++) {
                if (matches(base, offset + index, other, otherOffset, otherLength)) {
                    return index;
                }
            }
            return -1;
        }

        /** Stands for {@code lastIndexOf}. */
        public static int lastIndexOf(«window», «otherWindow») {
            «fastSequenceSearch('last')»
            for (int index = length - otherLength; index >= 0; index--) {
                if (matches(base, offset + index, other, otherOffset, otherLength)) {
                    return index;
                }
            }
            return -1;
        }

        /** Stands for {@code contains}. */
        public static boolean contains(«window», «otherWindow») {
            return indexOf(base, offset, length, other, otherOffset, otherLength) >= 0;
        }

        /** Stands for {@code startsWith}. */
        public static boolean startsWith(«window», «otherWindow») {
            return length >= otherLength && matches(base, offset, other, otherOffset, otherLength);
        }

        /** Stands for {@code endsWith}. */
        public static boolean endsWith(«window», «otherWindow») {
            return length >= otherLength && matches(base, offset + length - otherLength, other, otherOffset, otherLength);
        }

        /** Stands for {@code contentEquals}. */
        public static boolean contentEquals(«window», «otherWindow») {
            return length == otherLength && matches(base, offset, other, otherOffset, otherLength);
        }

        private static boolean matches(«readOnlyBase» base, int offset, «otherWindow») {
            «IF text»
                return CharCells.matches(base, offset, other, otherOffset, otherLength);
            «ELSEIF variant»
                for (int index = 0; index < otherLength; index++) {
                    if (!(«same(readParts('base', 'offset + index'), readParts('other', 'otherOffset + index'))»)) {
                        return false;
                    }
                }
                return true;
            «ELSE»
                return Arrays.equals(base, offset, offset + otherLength, other, otherOffset, otherOffset + otherLength);
            «ENDIF»
        }

    '''

    private def CharSequence writing() '''
        /** Stands for {@code set}. */
        «IF variant»
            public static void set(«writableWindow», int index, «valueParameters») {
                VariantCells.set(base, Windows.element(offset, length, index), ref, bits);
            }
        «ELSE»
            public static «typeParameters»«type» set(«writableWindow», int index, «type» value) {
                base[Windows.element(offset, length, index)] = value;
                return value;
            }
        «ENDIF»

        /** Stands for {@code fill}. */
        public static «typeParameters»void fill(«writableWindow», «valueParameters») {
            «IF variant»
                for (int index = 0; index < length; index++) {
                    VariantCells.set(base, offset + index, ref, bits);
                }
            «ELSE»
                Arrays.fill(base, offset, offset + length, value);
            «ENDIF»
        }

        /** Stands for {@code reverse}. */
        public static void reverse(«writableWindow») {
            for (int left = offset, right = offset + length - 1; left < right; left++, right--) {
                «IF variant»
                    VariantCells.swap(base, left, right);
                «ELSE»
                    «erased» held = base[left];
                    base[left] = base[right];
                    base[right] = held;
                «ENDIF»
            }
        }

        /** Stands for {@code sort}. */
        public static void sort(«writableWindow») {
            «IF variant»
                Object[] values = new Object[length];
                Arrays.setAll(values, index -> VariantCells.get(base, offset + index).toObject());
                Arrays.sort(values);
                for (int index = 0; index < length; index++) {
                    VariantCells.set(base, offset + index, values[index], 0);
                }
            «ELSEIF type == 'boolean'»
                int firstTrue = offset;
                for (int index = 0; index < length; index++) {
                    firstTrue += base[offset + index] ? 0 : 1;
                }
                Arrays.fill(base, offset, firstTrue, false);
                Arrays.fill(base, firstTrue, offset + length, true);
            «ELSE»
                Arrays.sort(base, offset, offset + length);
            «ENDIF»
        }

        «IF generic»
            /** Stands for {@code sort}. */
            public static <T> void sort(«writableWindow», Comparator<? super T> order) {
                Arrays.sort((T[]) base, offset, offset + length, order);
            }

        «ENDIF»
    '''

    private def CharSequence textMembers() '''
        /** Returns the base of a span of a whole string. */
        public static String orEmpty(String text) {
            return text == null ? "" : text;
        }

        /** Returns the length of a span of a whole string. */
        public static int lengthOf(String text) {
            return text == null ? 0 : text.length();
        }

        «FOR String search : SpanTemplate.SEARCHES + #['contentEquals']»
            /** Stands for {@code «search»}. */
            public static «SpanTemplate.resultOf(search)» «search»(«window», String text) {
                return «search»(base, offset, length, orEmpty(text), 0, lengthOf(text));
            }

        «ENDFOR»
        /** Returns the offset of a span of a substring, or throws what {@link String#substring(int, int)} throws. */
        public static int substringOffset(String text, int start, int end) {
            boolean inside = end <= text.length() && start >= 0 && start <= end;
            return inside ? start : text.substring(start, end).length();
        }

    '''
}
