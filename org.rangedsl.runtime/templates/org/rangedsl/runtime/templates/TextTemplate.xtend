package org.rangedsl.runtime.templates

import java.util.List

/** The members that read characters, or bytes as ASCII, on the span classes and as static methods. */
final class TextTemplate {
    static val List<String> NUMBERS = #['Int', 'Long', 'Double']

    val extension Element element

    new(Element element) {
        this.element = element
    }

    private def String isBlank(String position) {
        if (text) read('base', position) + " <= ' '" else '(' + read('base', position) + " & 0xFF) <= ' '"
    }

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
        «IF text»
            /** Compares as {@link String#equalsIgnoreCase} does. */
            public final boolean equalsIgnoreCase(ReadOnlyCharSpan other) {
                return CharSpans.equalsIgnoreCase(base, offset, length, other.base, other.offset, other.length);
            }

        «ENDIF»
    '''

    def CharSequence trims(String access, String base) '''
        «trimHeader(access, 'trim', 'leading and trailing')»
            int start = «staticsClass».trimmedOffset(base, offset, length);
            return new «access»«writableClass»(«base», start, «staticsClass».trimmedLength(base, start, offset + length));
        }

        «IF text»
            «trimHeader(access, 'trimStart', 'leading')»
                int start = CharSpans.trimmedOffset(base, offset, length);
                return new «access»CharSpan(«base», start, offset + length - start);
            }

            «trimHeader(access, 'trimEnd', 'trailing')»
                return new «access»CharSpan(«base», offset, CharSpans.trimmedLength(base, offset, offset + length));
            }

        «ENDIF»
    '''

    private def CharSequence trimHeader(String access, String name, String ends) '''
        /** Returns the window without the «ends» characters that {@link String#trim()} removes. */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writableClass» «name»() {
    '''

    def CharSequence statics() '''
        /** Returns the offset of {@code trim()}. */
        public static int trimmedOffset(«window») {
            int start = offset;
            while (start != offset + length && «isBlank('start')») {
                start++;
            }
            return start;
        }

        /** Returns the length of {@code trim()}, given its offset and the end of the untrimmed window. */
        public static int trimmedLength(«readOnlyBase» base, int trimmedOffset, int end) {
            int trimmedEnd = end;
            while (trimmedEnd != trimmedOffset && «isBlank('trimmedEnd - 1')») {
                trimmedEnd--;
            }
            return trimmedEnd - trimmedOffset;
        }

        «FOR String number : NUMBERS»
            /** Stands for {@code parse«number»}. */
            public static «number.toLowerCase» parse«number»(«window») {
                return NumberParser.parse«number»(base, offset, length);
            }

            /** Stands for {@code tryParse«number»}. */
            public static boolean tryParse«number»(«window», org.rangedsl.runtime.«number»Out result) {
                return NumberParser.tryParse«number»(base, offset, length, result);
            }

        «ENDFOR»
        «IF text»
            /** Stands for {@code equalsIgnoreCase}. */
            public static boolean equalsIgnoreCase(«window», «otherWindow») {
                return length == otherLength && CharCells.matchesIgnoringCase(base, offset, other, otherOffset, length);
            }

        «ENDIF»
    '''
}
