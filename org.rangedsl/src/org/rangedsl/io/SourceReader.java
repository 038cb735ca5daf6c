package org.rangedsl.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;

/**
 * Decodes source files. A byte-order mark decides the encoding; nothing is guessed, and no byte is replaced.
 *
 * @param encoding that of a file without a byte-order mark
 * @param setting how the user of this front end chooses another, such as {@code --encoding}
 */
public record SourceReader(Charset encoding, String setting, BadBytes badBytes) {

    /** What becomes of bytes that the encoding does not have. */
    public enum BadBytes {
        REFUSED,
        /** Such bytes may stand in comments, and in a {@code .java} file, which a Java compiler will judge. */
        HARMLESS_ALLOWED
    }
    /** The size of the largest source file. */
    public static final int MAX_BYTES = 8 << 20;

    /** UTF-32 comes first, since one of its marks starts with one of UTF-16. */
    private static final List<Charset> MARKED = List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    public SourceReader(Charset encoding, String setting) {
        this(encoding, setting, BadBytes.REFUSED);
    }

    public SourceFile read(Path path) throws IOException, UnreadableSourceException {
        try (InputStream input = Files.newInputStream(path)) {
            return decode(path, input.readNBytes(MAX_BYTES + 1));
        }
    }

    public SourceFile decode(Path path, byte[] bytes) throws UnreadableSourceException {
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableSourceException(Diagnostic.error(new SourceFile(path, ""), Region.at(0),
                    DiagnosticCode.LIMIT_EXCEEDED, "the file is larger than 8 MiB; split it"));
        }
        Optional<Charset> marked = MARKED.stream().filter(charset -> startsWith(bytes, mark(charset))).findFirst();
        if (marked.isEmpty() && looksLikeUtf16(bytes)) {
            String name = bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
            throw refusal(new SourceFile(path, ""), 0, "the file's encoding seems to be " + name
                    + " without a byte-order mark; save it as UTF-8, or set " + setting + " to " + name);
        }
        Charset charset = marked.orElse(encoding);
        int start = marked.map(found -> mark(found).length).orElse(0);
        ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        CoderResult result = decoder.decode(input, text, true);
        if (result.isError()) {
            SourceFile replaced = new SourceFile(path, new String(bytes, start, bytes.length - start, charset));
            if (badBytes == BadBytes.HARMLESS_ALLOWED && (replaced.isJava() || isDamagedOnlyInComments(replaced))) {
                return replaced;
            }
            String bad = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase()
                    .formatHex(bytes, input.position(), input.position() + result.length());
            String advice = marked.isPresent() ? "which its byte-order mark names; save the file again"
                    : "so the file has another; save it as UTF-8, or set " + setting + " to its encoding, such as "
                            + (charset.equals(StandardCharsets.UTF_8) ? "windows-1252" : "UTF-8");
            throw refusal(replaced, text.position(),
                    bad + " is not valid in the encoding " + charset.name() + ", " + advice);
        }
        decoder.flush(text);
        return new SourceFile(path, text.flip().toString());
    }

    private static boolean isDamagedOnlyInComments(SourceFile file) {
        return Scanner.scan(file.text()).all().stream()
                .filter(token -> token.kind() != Lexeme.Kind.LINE_COMMENT && token.kind() != Lexeme.Kind.BLOCK_COMMENT)
                .noneMatch(token -> token.region().in(file.text()).contains("\uFFFD"));
    }

    /** Encodes a new text for a file as its present bytes are: in the same encoding, with the same mark. */
    public byte[] encodeLike(byte[] present, String text) {
        return MARKED.stream().filter(charset -> startsWith(present, mark(charset))).findFirst()
                .map(charset -> ("\uFEFF" + text).getBytes(charset)).orElseGet(() -> text.getBytes(encoding));
    }

    /** Source starts with ASCII, and in UTF-16 every other byte of that is zero. */
    private boolean looksLikeUtf16(byte[] bytes) {
        String name = encoding.name().toUpperCase(Locale.ROOT);
        return !name.contains("UTF-16") && !name.contains("UTF-32") && bytes.length >= 4
                && (bytes[0] == 0 && bytes[2] == 0 && bytes[1] != 0 || bytes[1] == 0 && bytes[3] == 0 && bytes[0] != 0);
    }

    private static byte[] mark(Charset charset) {
        return "\uFEFF".getBytes(charset);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static UnreadableSourceException refusal(SourceFile file, int offset, String message) {
        Region region = Region.at(Math.min(offset, file.text().length()));
        return new UnreadableSourceException(Diagnostic.error(file, region, DiagnosticCode.ENCODING, message));
    }
}
