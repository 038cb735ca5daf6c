package org.rangedsl.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;

/** Files as people save them. */
class SourceReaderTest {
    private static final Path PATH = Path.of("A.rdsl");
    private static final String TEXT = "class A {\r\n    String s = \"café €\";\r\n}";
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final SourceReader READER = new SourceReader(UTF_8, "--encoding");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesAndIsDropped(String encoding) throws UnreadableSourceException {
        byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
        assertEquals(TEXT, READER.decode(PATH, bytes).text());
        assertEquals(TEXT, new SourceReader(LEGACY, "--encoding").decode(PATH, bytes).text());
    }

    @Test
    void aLegacyCodePageMustBeNamed() throws UnreadableSourceException {
        assertEquals("A.rdsl:2:20: error: 0xE9 is not valid in the encoding UTF-8, so the file has another; save it as"
                + " UTF-8, or set --encoding to its encoding, such as windows-1252 [encoding]",
                refusal(TEXT.getBytes(LEGACY)).toString());
        assertEquals(TEXT, new SourceReader(LEGACY, "--encoding").decode(PATH, TEXT.getBytes(LEGACY)).text());
    }

    @Test
    void utf16WithoutAMarkIsRecognisedButNotGuessed() throws UnreadableSourceException {
        assertTrue(refusal(TEXT.getBytes(UTF_16LE)).message().endsWith("set --encoding to UTF-16LE"));
        assertEquals(TEXT, new SourceReader(UTF_16LE, "--encoding").decode(PATH, TEXT.getBytes(UTF_16LE)).text());
    }

    @Test
    void aFileCutInsideACharacterIsRefused() {
        assertEquals(DiagnosticCode.ENCODING, refusal(Arrays.copyOf("// €".getBytes(UTF_8), 5)).code());
    }

    @Test
    void sizesFromNothingToTheLimitAreRead() throws UnreadableSourceException {
        assertEquals("", READER.decode(PATH, new byte[0]).text());
        String largest = " ".repeat(SourceReader.MAX_BYTES);
        assertEquals(largest.length(), READER.decode(PATH, largest.getBytes(UTF_8)).text().length());
        assertEquals(DiagnosticCode.LIMIT_EXCEEDED, refusal((largest + " ").getBytes(UTF_8)).code());
    }

    @Test
    void writtenJavaEscapesWhatItsEncodingLacks() {
        assertEquals("é \\u0416 \\ud83d\\ude00", new String(JavaText.encode("é Ж 😀", LEGACY), LEGACY));
    }

    private static Diagnostic refusal(byte[] bytes) {
        return assertThrows(UnreadableSourceException.class, () -> READER.decode(PATH, bytes)).diagnostic();
    }
}
