package org.rangedsl.runtime.templates

import java.util.List

/** The members that only spans of bytes have: binary numbers, charsets and buffers. */
final class BytesTemplate {
    static val List<String> NUMBERS = #['Short', 'Int', 'Long', 'Float', 'Double']
    static val List<String> ORDERS = #['', 'LE']
    static val String WINDOW = 'byte[] base, int offset, int length'

    private new() {
    }

    private def static String named(String order) { if (order.empty) 'big-endian' else 'little-endian' }

    private def static String sizeOf(String number) { (if (number == 'Int') 'Integer' else number) + '.BYTES' }

    private def static String handle(String number, String order) { number.toUpperCase + 'S' + order }

    def static CharSequence factory(String access) '''
        /**
         * Returns a window on what remains of a buffer, which is empty for null. The buffer's position stays.
         *
         * @throws IllegalArgumentException if the buffer is direct, mapped or read-only
         */
        public static «access»ByteSpan of(java.nio.ByteBuffer buffer) {
            return «access»ByteSpan.wrap(Buffers.base(buffer), Buffers.offset(buffer), Buffers.length(buffer));
        }

    '''

    def static CharSequence readers() '''
        private static final ParseCache<ReadOnlyByteSpan> CONSTANTS =
                new ParseCache<>(text -> of(text.getBytes(java.nio.charset.StandardCharsets.UTF_8)));

        /** Returns the bytes of a constant string, which are kept for the next call. */
        public static ReadOnlyByteSpan utf8(String constant) {
            return CONSTANTS.get(constant);
        }

        /** Tells whether this span is a constant string in UTF-8, as a pattern does. For generated code. */
        public final boolean spells(String constant) {
            return ByteSpans.spells(base, offset, length, constant);
        }

        /** Returns the text that the bytes are in a charset. */
        public final String toString(java.nio.charset.Charset charset) {
            return ByteSpans.toString(base, offset, length, charset);
        }

        «FOR String number : NUMBERS»
            «FOR String order : ORDERS»
                /** Reads a «named(order)» {@code «number.toLowerCase»}, or throws {@link IndexOutOfBoundsException}. */
                public final «number.toLowerCase» get«number»«order»(int at) {
                    return ByteSpans.get«number»«order»(base, offset, length, at);
                }

            «ENDFOR»
        «ENDFOR»
    '''

    def static CharSequence writers() '''
        «FOR String number : NUMBERS»
            «FOR String order : ORDERS»
                /** Writes a «named(order)» {@code «number.toLowerCase»}, or throws {@link IndexOutOfBoundsException}. */
                public void set«number»«order»(int at, «number.toLowerCase» value) {
                    ByteSpans.set«number»«order»(base, offset, length, at, value);
                }

            «ENDFOR»
        «ENDFOR»
    '''

    def static CharSequence statics() '''
        /** Stands for {@code spells}. */
        public static boolean spells(«WINDOW», String constant) {
            if (length < constant.length()) {
                return false;
            }
            for (int index = 0; index < constant.length(); index++) {
                char next = constant.charAt(index);
                if (next >= 0x80) {
                    byte[] bytes = org.rangedsl.runtime.ReadOnlyByteSpan.utf8(constant).base();
                    return contentEquals(base, offset, length, bytes, 0, bytes.length);
                } else if (base[offset + index] != next) {
                    return false;
                }
            }
            return length == constant.length();
        }

        /** Stands for {@code toString}. */
        public static String toString(«WINDOW», java.nio.charset.Charset charset) {
            return new String(base, offset, length, charset);
        }

        «FOR String number : NUMBERS»
            «FOR String order : ORDERS»
                /** Stands for {@code get«number»«order»}. */
                public static «number.toLowerCase» get«number»«order»(«WINDOW», int at) {
                    return («number.toLowerCase») Views.«handle(number, order)».get(base,
                            Windows.slice(offset, length, at, «sizeOf(number)»));
                }

                /** Stands for {@code set«number»«order»}. */
                public static void set«number»«order»(«WINDOW», int at, «number.toLowerCase» value) {
                    Views.«handle(number, order)».set(base, Windows.slice(offset, length, at, «sizeOf(number)»), value);
                }

            «ENDFOR»
        «ENDFOR»
        /** Apart, so that only a program that reads binary numbers waits for these to be made. */
        private static final class Views {
            «FOR String number : NUMBERS»
                «FOR String order : ORDERS»
                    static final java.lang.invoke.VarHandle «handle(number, order)» = java.lang.invoke.MethodHandles
                            .byteArrayViewVarHandle(«number.toLowerCase»[].class,
                                    java.nio.ByteOrder.«IF order.empty»BIG«ELSE»LITTLE«ENDIF»_ENDIAN);
                «ENDFOR»
            «ENDFOR»
        }

    '''
}
