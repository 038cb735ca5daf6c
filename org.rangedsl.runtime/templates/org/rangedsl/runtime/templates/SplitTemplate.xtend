package org.rangedsl.runtime.templates

/** The members that count elements and find separators, on the span classes and as static methods. */
final class SplitTemplate {
    val extension Element element

    new(Element element) {
        this.element = element
    }

    def CharSequence members() '''
        /** Returns where the first element is that also occurs in another span, or -1. */
        public final int indexOfAny(«sequence» values) {
            return «staticsClass».indexOfAny(base, offset, length, values.base, values.offset, values.length);
        }

        /** Returns how often an element occurs in this span. */
        public final int count(«type» value) {
            return «staticsClass».count(base, offset, length, «valueParts»);
        }

        «skipping(type, valueParts)»
        «skipping(sequence, 'value.base, value.offset, value.length')»
        /** Returns where the next separator is, or else the length. For generated code, whose start is in bounds. */
        public final int endOfPart(int start, «type» value) {
            return «staticsClass».endOfPart(base, offset, length, start, «valueParts»);
        }

        /** Returns where the next separator is, or else the length. For generated code, whose start is in bounds. */
        public final int endOfPart(int start, «sequence» other) {
            return «staticsClass».endOfPart(base, offset, length, start, other.base, other.offset, other.length);
        }

    '''

    private def CharSequence skipping(String separator, String parts) '''
        /** Returns how many windows {@code split} gives. For generated code. */
        public final int countParts(«separator» value) {
            return «staticsClass».countParts(base, offset, length, «parts»);
        }

        /** Returns where one of those starts, or else the length. For generated code. */
        public final int startOfPart(int index, «separator» value) {
            return «staticsClass».startOfPart(base, offset, length, index, «parts»);
        }

    '''

    private def CharSequence skippingStatics(String generics, String parameters, String names, String step) '''
        /** Stands for {@code countParts}. */
        public static «generics»int countParts(«window», «parameters») {
            int count = 0;
            for (int start = 0, end = -1; end < length; start = end + «step») {
                end = endOfPart(base, offset, length, start, «names»);
                count++;
            }
            return count;
        }

        /** Stands for {@code startOfPart}. */
        public static «generics»int startOfPart(«window», int index, «parameters») {
            int start = 0;
            for (int skipped = 0; skipped < index; skipped++) {
                int end = endOfPart(base, offset, length, start, «names»);
                start = end == length ? end : end + «step»;
            }
            return start;
        }

    '''

    def CharSequence splits(String access) '''
        /** Returns the window up to what {@code endOfPart} gave. For generated code, which omits the bounds check. */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writable» $part(int start, int end) {
            return slice(start, end - start);
        }

        «split(access, type, '1', 'an element')»
        «split(access, sequence, 'separator.length', 'a sequence, unless that is empty')»
    '''

    private def CharSequence split(String access, String separator, String step, String what) '''
        /**
         * Returns the windows before, between and after the occurrences of «what». Empty ones count too.
         * RangeDSL allows this only as the subject of a {@code for} loop or a list pattern, and makes no array there.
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
                parts.add($part(start, end));
            }
            return «IF generic»(«access»«writable»[]) «ENDIF»parts.toArray(new «access»«writableClass»«IF generic»<?>«ENDIF»[0]);
        }

    '''

    def CharSequence statics() '''
        «skippingStatics(typeParameters, valueParameters, valueNames, '1')»
        «skippingStatics('', otherWindow, 'other, otherOffset, otherLength', 'otherLength')»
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

        «IF text»
            /** Stands for {@code endOfPart}. */
            public static int endOfPart(«window», int start, char value) {
                if (!(base instanceof String text)) {
                    return searchForEnd(base, offset, length, start, value);
                }
                if (offset + length == text.length()) {
                    int position = text.indexOf(value, offset + start);
                    return position < 0 ? length : position - offset;
                }
                // The JDK would search on beyond the window, and a bounded search is slow to start.
                int limit = start + Math.min(length - start, StringSearch.LEAST_LENGTH);
                for (int index = start; index != limit; index++) {
                    if (text.charAt(offset + index) == value) {
                        return index;
                    }
                }
                return limit == length ? length : searchForEnd(base, offset, length, limit, value);
            }

            private static int searchForEnd(«window», int start, char value) {
        «ELSEIF bytes»
            /** Stands for {@code endOfPart}. */
            public static int endOfPart(«window», int start, byte value) {
                return ByteSearch.firstOrEnd(base, offset + start, offset + length, value) - offset;
            }
        «ELSE»
            /** Stands for {@code endOfPart}. */
            public static «typeParameters»int endOfPart(«window», int start, «valueParameters») {
        «ENDIF»
        «IF !bytes»
                int found = indexOf(base, offset + start, length - start, «valueNames»);
                return found < 0 ? length : start + found;
            }
        «ENDIF»

        /** Stands for {@code endOfPart}. */
        public static int endOfPart(«window», int start, «otherWindow») {
            int found = otherLength == 0 ? -1
                    : indexOf(base, offset + start, length - start, other, otherOffset, otherLength);
            return found < 0 ? length : start + found;
        }

    '''
}
