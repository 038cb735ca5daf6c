package org.rangedsl.polishing;

import java.util.BitSet;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;

/** The text of a generated file, which knows what the compiler wrote and what it copied. */
final class GeneratedText {

    private static final int USUAL_WIDTH = 120;

    private final GeneratedFile file;
    private final int width;
    private final LineMap lines;
    private final BitSet textBlockLines = new BitSet();

    GeneratedText(GeneratedFile file, boolean isEjecting) {
        this.file = file;
        width = !isEjecting ? USUAL_WIDTH
                : file.source().text().lines().mapToInt(String::length).reduce(USUAL_WIDTH, Math::max);
        lines = new LineMap(file.text());
        if (text().contains("\"\"\"")) {
            Scanner.scan(text()).all().stream().filter(token -> text().startsWith("\"\"\"", token.start())).forEach(
                    block -> textBlockLines.set(lines.line(block.start()) + 1, lines.line(block.end() - 1) + 1));
        }
    }

    SourceFile source() {
        return file.source();
    }

    /** How long a line may be. Ejected Java may be as wide as its authors write. */
    int width() {
        return width;
    }

    String text() {
        return file.text();
    }

    LineMap lines() {
        return lines;
    }

    boolean isWritten(int offset) {
        return file.trace().segmentAt(offset).kind() == Trace.Kind.WRITTEN;
    }

    /** Whether all of a stretch is as the user wrote it. */
    boolean isCopied(Region place) {
        Trace.Segment first = file.trace().segmentAt(place.start());
        return first.kind() == Trace.Kind.COPIED && first.generated().contains(place);
    }

    /** Where the comment at the end of a line starts, or else the line's end. */
    int endOfCode(Region line) {
        String code = line.in(text());
        return !code.contains("//") ? line.end() : line.start() + Scanner.scan(code).all().stream()
                .filter(token -> token.kind() != Lexeme.Kind.LINE_COMMENT && token.kind() != Lexeme.Kind.WHITESPACE)
                .mapToInt(Lexeme::end).max().orElse(0);
    }

    /** Whether a line's indentation is part of a value. */
    boolean isInTextBlock(int line) {
        return textBlockLines.get(line);
    }
}
