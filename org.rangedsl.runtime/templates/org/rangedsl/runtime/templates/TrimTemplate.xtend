package org.rangedsl.runtime.templates

/** The members that cut the ends off characters or bytes, on the span classes and as static methods. */
final class TrimTemplate {
    val extension Element element

    new(Element element) {
        this.element = element
    }

    def CharSequence members(String access, String base) '''
        «members(access, base, 'what {@link String#trim()} removes', '', '')»
        «members(access, base, 'the occurrences of an element', type + ' value', ', value')»
    '''

    private def CharSequence members(String access, String base, String what, String parameter, String argument) '''
        «header(access, 'trim(' + parameter + ')', what + ' at both ends')»
            int start = «staticsClass».trimmedOffset(base, offset, length«argument»);
            return new «access»«writableClass»(«base», start,
                    «staticsClass».trimmedLength(base, start, offset + length«argument»));
        }

        «header(access, 'trimStart(' + parameter + ')', what + ' at its start')»
            int start = «staticsClass».trimmedOffset(base, offset, length«argument»);
            return new «access»«writableClass»(«base», start, offset + length - start);
        }

        «header(access, 'trimEnd(' + parameter + ')', what + ' at its end')»
            return new «access»«writableClass»(«base», offset,
                    «staticsClass».trimmedLength(base, offset, offset + length«argument»));
        }

    '''

    private def CharSequence header(String access, String signature, String what) '''
        /** Returns the window without «what». */
        «IF access.empty»
            @Override
        «ENDIF»
        public «access»«writableClass» «signature» {
    '''

    def CharSequence statics() '''
        «statics('', [String position|unsigned('base', position) + " <= ' '"])»
        «statics(', ' + valueParameters, [String position|holds(position)])»
    '''

    private def CharSequence statics(String parameter, (String)=>String isCut) '''
        /** Returns the offset of {@code trim}. */
        public static int trimmedOffset(«window»«parameter») {
            int start = offset;
            while (start != offset + length && «isCut.apply('start')») {
                start++;
            }
            return start;
        }

        /** Returns the length of {@code trim}, given its offset and the end of the untrimmed window. */
        public static int trimmedLength(«readOnlyBase» base, int trimmedOffset, int end«parameter») {
            int trimmedEnd = end;
            while (trimmedEnd != trimmedOffset && «isCut.apply('trimmedEnd - 1')») {
                trimmedEnd--;
            }
            return trimmedEnd - trimmedOffset;
        }

    '''
}
