package org.rangedsl.runtime.templates

import java.util.List

/** The members that search from a position or for a difference, on the span classes and as static methods. */
final class SearchTemplate {
    static val List<String> DIRECTIONS = #['indexOf', 'lastIndexOf']

    val extension Element element

    new(Element element) {
        this.element = element
    }

    private def static String summary(String search, String what) {
        val String bound = if (search == 'indexOf') 'first occurs at or after' else 'last occurs at or before'
        return '''Returns where «what» «bound» {@code from}, or -1. As for a string, any {@code from} will do.'''
    }

    def CharSequence members() '''
        «FOR String search : DIRECTIONS»
            /** «summary(search, 'an element')» */
            public final int «search»(«type» value, int from) {
                return «staticsClass».«search»(base, offset, length, «valueParts», from);
            }

            /** «summary(search, 'a sequence')» */
            public final int «search»(«sequence» other, int from) {
                return «staticsClass».«search»(base, offset, length, other.base, other.offset, other.length, from);
            }

        «ENDFOR»
        /** Returns where the first element is that does not occur in another span, or -1. */
        public final int indexOfAnyExcept(«sequence» values) {
            return «staticsClass».indexOfAnyExcept(base, offset, length, values.base, values.offset, values.length);
        }

        /** Returns the first position at which two spans differ or one of them ends, or -1 if they are the same. */
        public final int mismatch(«sequence» other) {
            return «staticsClass».mismatch(base, offset, length, other.base, other.offset, other.length);
        }

    '''

    def CharSequence statics() '''
        «forwards(typeParameters, valueParameters, valueNames)»
        «forwards('', otherWindow, 'other, otherOffset, otherLength')»
        /** Stands for {@code lastIndexOf}. */
        public static «typeParameters»int lastIndexOf(«window», «valueParameters», int from) {
            return from < 0 ? -1 : lastIndexOf(base, offset, (int) Math.min(length, from + 1L), «valueNames»);
        }

        /** Stands for {@code lastIndexOf}. */
        public static int lastIndexOf(«window», «otherWindow», int from) {
            int end = (int) Math.min(length, (long) from + otherLength);
            return from < 0 ? -1 : lastIndexOf(base, offset, end, other, otherOffset, otherLength);
        }

        /** Stands for {@code indexOfAnyExcept}. */
        public static int indexOfAnyExcept(«window», «otherWindow») {
            for (int index = 0; index < length; index++) {
                if (!contains(other, otherOffset, otherLength, «readParts('base', 'offset + index')»)) {
                    return index;
                }
            }
            return -1;
        }

        /** Stands for {@code mismatch}. */
        public static int mismatch(«window», «otherWindow») {
            «IF text || variant»
                int shared = Math.min(length, otherLength);
                for (int index = 0; index < shared; index++) {
                    if (!(«same(readParts('base', 'offset + index'), readParts('other', 'otherOffset + index'))»)) {
                        return index;
                    }
                }
                return length == otherLength ? -1 : shared;
            «ELSE»
                return Arrays.mismatch(base, offset, offset + length, other, otherOffset, otherOffset + otherLength);
            «ENDIF»
        }

    '''

    private def CharSequence forwards(String generics, String parameters, String names) '''
        /** Stands for {@code indexOf}. */
        public static «generics»int indexOf(«window», «parameters», int from) {
            int start = Math.min(Math.max(from, 0), length);
            int found = indexOf(base, offset + start, length - start, «names»);
            return found < 0 ? -1 : start + found;
        }

    '''
}
