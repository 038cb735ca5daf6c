package org.rangedsl.runtime.templates

import java.util.List

/** The members that read and write characters, or bytes as UTF-8, on the span classes and as static methods. */
final class TextTemplate {
    static val List<String> NUMBERS = #['Int', 'Long', 'Double']
    static val List<String> INTEGERS = #['Int', 'Long']

    val extension Element element

    new(Element element) {
        this.element = element
    }

    private def String helper() { if (text) 'CharCells' else 'Utf8' }

    def CharSequence members() '''
        «FOR String number : NUMBERS»
            /** Reads the whole span«IF !text», in ASCII,«ENDIF» as the JDK's {@code parse«number»} reads a string. */
            public final «number.toLowerCase» parse«number»() {
                return «staticsClass».parse«number»(base, offset, length);
            }

            /** As {@link #parse«number»()}, but gives false and zero where that would throw. */
            public final boolean tryParse«number»(«number»Out result) {
                return «staticsClass».tryParse«number»(base, offset, length, result);
            }

        «ENDFOR»
        «FOR String number : INTEGERS»
            /** As {@link #parse«number»()}, in a radix from 2 to 36. */
            public final «number.toLowerCase» parse«number»(int radix) {
                return «staticsClass».parse«number»(base, offset, length, radix);
            }

        «ENDFOR»
        /** «IF text»Compares as {@link String#equalsIgnoreCase} does«ELSE»Compares bytes, and ASCII letters without their case«ENDIF». */
        public final boolean equalsIgnoreCase(«readOnly» other) {
            return «staticsClass».equalsIgnoreCase(base, offset, length, other.base, other.offset, other.length);
        }

        /** Compares as {@link «IF text»String#compareTo«ELSE»java.util.Arrays#compareUnsigned(byte[], byte[])«ENDIF»} does. */
        public final int compareTo(«readOnly» other) {
            return «staticsClass».compareTo(base, offset, length, other.base, other.offset, other.length);
        }

        /** Tells whether the text«IF !text», in UTF-8,«ENDIF» has nothing but white space, as {@link String#isBlank} does. */
        public final boolean isBlank() {
            return «staticsClass».isBlank(base, offset, length);
        }

        /** Appends the text«IF !text», in UTF-8,«ENDIF» to a builder, and returns the builder. */
        public final StringBuilder appendTo(StringBuilder builder) {
            return «staticsClass».appendTo(base, offset, length, builder);
        }

        /** Returns where the next line end is, or else the length. For generated code, whose start is in bounds. */
        public final int endOfLine(int start) {
            return «staticsClass».endOfLine(base, offset, length, start);
        }

        /** Returns the position after the line end that {@code endOfLine} gave. For generated code. */
        public final int afterLine(int end) {
            return «staticsClass».afterLine(base, offset, length, end);
        }

    '''

    def CharSequence lines(String access) '''
        /**
         * Returns a window on each line, by the rules of {@link String#lines()}. RangeDSL allows this only as the
         * subject of a {@code for} loop, and makes no array there.
         */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writable»[] lines() {
            java.util.List<«access»«writable»> lines = new java.util.ArrayList<>();
            for (int start = 0, end = 0; start < length; start = afterLine(end)) {
                end = endOfLine(start);
                lines.add($part(start, end));
            }
            return lines.toArray(new «access»«writable»[0]);
        }

    '''

    def CharSequence writers() '''
        /**
         * Writes a text«IF !text», in UTF-8,«ENDIF» to the start of this span, and tells how many elements that took. If it does not fit,
         * nothing is written, and the results are false and zero. An interpolated string allocates nothing here.
         */
        public boolean tryWrite(CharSequence text, IntOut written) {
            return «staticsClass».tryWrite(base(), offset, length, text, written);
        }

    '''

    def CharSequence statics() '''
        «FOR String number : NUMBERS»
            /** Stands for {@code parse«number»}. */
            public static «number.toLowerCase» parse«number»(«window») {
                return «IF text»NumberParser«ELSE»ShortNumbers«ENDIF».parse«number»(base, offset, length);
            }

            /** Stands for {@code tryParse«number»}. */
            public static boolean tryParse«number»(«window», org.rangedsl.runtime.«number»Out result) {
                return «IF text»NumberParser«ELSE»ShortNumbers«ENDIF».tryParse«number»(base, offset, length, result);
            }

        «ENDFOR»
        «FOR String number : INTEGERS»
            /** Stands for {@code parse«number»}. */
            public static «number.toLowerCase» parse«number»(«window», int radix) {
                return NumberParser.parse«number»(base, offset, length, radix);
            }

        «ENDFOR»
        /** Stands for {@code equalsIgnoreCase}. */
        public static boolean equalsIgnoreCase(«window», «otherWindow») {
            return length == otherLength && «helper».matchesIgnoringCase(base, offset, other, otherOffset, length);
        }

        /** Stands for {@code compareTo}. */
        public static int compareTo(«window», «otherWindow») {
            int at = mismatch(base, offset, length, other, otherOffset, otherLength);
            return at < 0 || at == length || at == otherLength ? length - otherLength
                    : «unsigned('base', 'offset + at')» - «unsigned('other', 'otherOffset + at')»;
        }

        /** Stands for {@code isBlank}. */
        public static boolean isBlank(«window») {
            return «helper».isBlank(base, offset, offset + length);
        }

        /** Stands for {@code appendTo}. */
        public static StringBuilder appendTo(«window», StringBuilder builder) {
            return «helper».append(base, offset, offset + length, builder);
        }

        /** Stands for {@code endOfLine}. */
        public static int endOfLine(«window», int start) {
            return «IF text»CharCells«ELSE»ByteSearch«ENDIF».endOfLine(base, offset + start, offset + length) - offset;
        }

        /** Stands for {@code afterLine}. */
        public static int afterLine(«window», int end) {
            return end < length - 1 && «read('base', 'offset + end')» == '\r' && «read('base', 'offset + end + 1')» == '\n'
                    ? end + 2 : end + 1;
        }

        /** Stands for {@code tryWrite}. */
        public static boolean tryWrite(«writableBase» base, int offset, int length, CharSequence text,
                org.rangedsl.runtime.IntOut written) {
            int count = text == null ? 0 : «helper».write(text, base, offset, length);
            written.set(Math.max(count, 0));
            return count >= 0;
        }

    '''
}
