package org.rangedsl.runtime.templates

/** The members that count elements and find separators, on the span classes and as static methods. */
final class SplitTemplate {
    val extension Element element

    new(Element element) {
        this.element = element
    }

    private def String sequence() { readOnlyClass + if (generic) '<? extends T>' else '' }

    def CharSequence members() '''
        /** Returns where the first element is that also occurs in another span, or -1. */
        public final int indexOfAny(«sequence» values) {
            return «staticsClass».indexOfAny(base, offset, length, values.base, values.offset, values.length);
        }

        /** Returns how often an element occurs in this span. */
        public final int count(«type» value) {
            return «staticsClass».count(base, offset, length, «valueParts»);
        }

        /** Returns where the next separator is from {@code start} on, or else the length. For generated code. */
        public final int endOfPart(int start, «type» value) {
            return «staticsClass».endOfPart(base, offset, length, start, «valueParts»);
        }

        /** Returns where the next separator is from {@code start} on, or else the length. For generated code. */
        public final int endOfPart(int start, «sequence» other) {
            return «staticsClass».endOfPart(base, offset, length, start, other.base, other.offset, other.length);
        }

    '''

    def CharSequence splits(String access) '''
        «split(access, type, '1', 'an element')»
        «split(access, sequence, 'separator.length', 'a sequence, unless that is empty')»
    '''

    private def CharSequence split(String access, String separator, String step, String what) '''
        /**
         * Returns the windows before, between and after the occurrences of «what». Empty ones count too.
         * RangeDSL allows this only as the subject of a {@code for} loop, and makes no array there.
         */
        «IF access.empty»
            @Override
        «ENDIF»
        «IF generic»
            @SuppressWarnings("unchecked")
        «ENDIF»
        public «access»«writable»[] split(«separator» separator) {
            java.util.List<«access»«writable»> parts = new java.util.ArrayList<>();
            for (int start = 0, end = -1; end < length; start = end + «step») {
                end = endOfPart(start, separator);
                parts.add(slice(start, end - start));
            }
            return «IF generic»(«access»«writable»[]) «ENDIF»parts.toArray(new «access»«writableClass»«IF generic»<?>«ENDIF»[0]);
        }

    '''

    def CharSequence statics() '''
        /** Stands for {@code indexOfAny}. */
        public static int indexOfAny(«window», «otherWindow») {
            for (int index = 0; index < length; index++) {
                if (contains(other, otherOffset, otherLength, «readParts('base', 'offset + index')»)) {
                    return index;
                }
            }
            return -1;
        }

        /** Stands for {@code count}. */
        public static «typeParameters»int count(«window», «valueParameters») {
            int count = 0;
            for (int index = 0; index < length; index++) {
                if («holds('offset + index')») {
                    count++;
                }
            }
            return count;
        }

        /** Stands for {@code endOfPart}. */
        public static «typeParameters»int endOfPart(«window», int start, «valueParameters») {
            int from = Windows.slice(offset, length, start, 0);
            «IF text»
                if (base instanceof String text && offset + length == text.length()) {
                    int position = text.indexOf(value, from);
                    return position < 0 ? length : position - offset;
                }
            «ENDIF»
            int found = indexOf(base, from, length - start, «valueNames»);
            return found < 0 ? length : start + found;
        }

        /** Stands for {@code endOfPart}. */
        public static int endOfPart(«window», int start, «otherWindow») {
            int from = Windows.slice(offset, length, start, 0);
            int found = otherLength == 0 ? -1 : indexOf(base, from, length - start, other, otherOffset, otherLength);
            return found < 0 ? length : start + found;
        }

    '''
}
