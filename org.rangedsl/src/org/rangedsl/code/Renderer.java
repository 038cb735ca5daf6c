package org.rangedsl.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;

/** Turns code into text and its trace, in the source file's line ends and indentation. */
final class Renderer {
    private final SourceFile source;
    private final StringBuilder text = new StringBuilder();
    private final List<Trace.Segment> segments = new ArrayList<>();
    private final Map<Object, Region> marks = new HashMap<>();
    private final Set<Integer> separators = new HashSet<>();
    private int lineStart;
    private int scanned;
    private String indentationUnit;

    /** Copied lines that start with one indentation get another, which written lines have too. */
    private record Shift(String from, String to, String written) {
        static final Shift NONE = new Shift("", "", "");
    }

    Renderer(SourceFile source) {
        this.source = source;
    }

    Rendering render(Code code) {
        append(code, Region.at(0), Shift.NONE);
        NavigableMap<Integer, Trace.Segment> copies = new TreeMap<>();
        segments.stream().filter(segment -> segment.kind() == Trace.Kind.COPIED)
                .forEach(segment -> copies.putIfAbsent(segment.source().start(), segment));
        return new Rendering(text.toString(), segments.isEmpty() ? Trace.identity(0) : new Trace(segments), marks,
                copies);
    }

    private void append(Code code, Region origin, Shift shift) {
        if (code instanceof Code.Text written) {
            write(written.text(), origin);
        } else if (code instanceof Code.Copy copy) {
            copyShifted(copy.region(), shift);
        } else if (code instanceof Code.Sequence sequence) {
            for (Code part : sequence.parts()) {
                append(part, origin, shift);
            }
        } else if (code instanceof Code.Traced traced) {
            append(traced.code(), traced.origin(), shift);
        } else if (code instanceof Code.Marked marked) {
            int start = text.length();
            append(marked.code(), origin, shift);
            marks.putIfAbsent(marked.key(), new Region(separators.contains(start) ? start + 1 : start, text.length()));
        } else if (code instanceof Code.Indented indented) {
            String here = indentation();
            append(indented.code(), origin, indented.start() == Code.Indented.NOWHERE
                    ? new Shift(shift.from, shift.to, here)
                    : new Shift(source.lines().indentation(indented.start()), here, here));
        } else if (code instanceof Code.Quoted quoted) {
            write(new Renderer(source).render(quoted.code()).text(), origin);
        } else if (code instanceof Code.Lines lines) {
            for (int i = 0; i < lines.lines().size(); i++) {
                appendLine(lines.lines().get(i), i == 0 ? "" : source.lines().terminator() + shift.written, origin,
                        shift);
            }
        } else {
            appendBlock(((Code.Block) code).statements(), origin, shift);
        }
    }

    private void appendLine(Code line, String start, Region origin, Shift shift) {
        write(line == Code.BLANK_LINE ? source.lines().terminator() : start, origin);
        append(line, origin, shift);
    }

    private void appendBlock(List<Code> statements, Region origin, Shift shift) {
        String newline = source.lines().terminator() + shift.written;
        write("{", origin);
        statements.forEach(statement -> appendLine(statement, newline + indentationUnit(), origin, shift));
        write(statements.isEmpty() ? " }" : newline + "}", origin);
    }

    /** Text blocks stay as they are, since their indentation is part of their value. */
    private void copyShifted(Region region, Shift shift) {
        int start = region.start();
        if (!shift.from.equals(shift.to) && !region.in(source.text()).contains("\"\"\"")) {
            LineMap lines = source.lines();
            for (int line = lines.line(start) + 1; line <= lines.line(region.end()); line++) {
                int first = lines.start(line);
                if (!lines.text(line).isBlank() && lines.text(line).startsWith(shift.from)
                        && first + shift.from.length() <= region.end()) {
                    copy(new Region(start, first));
                    write(shift.to, Region.at(first));
                    start = first + shift.from.length();
                }
            }
        }
        copy(new Region(start, region.end()));
    }

    private void copy(Region region) {
        Trace.Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
        if (region.length() > 0 && last != null
                && (last.kind() != Trace.Kind.COPIED || last.source().end() != region.start())) {
            separateFrom(source.text().charAt(region.start()), Region.at(region.start()));
        }
        text.append(source.text(), region.start(), region.end());
        trace(region.length(), region, Trace.Kind.COPIED);
    }

    private void write(String written, Region origin) {
        if (!written.isEmpty() && !segments.isEmpty()
                && segments.get(segments.size() - 1).kind() == Trace.Kind.COPIED) {
            separateFrom(written.charAt(0), origin);
        }
        text.append(written);
        trace(written.length(), origin, Trace.Kind.WRITTEN);
    }

    /** In {@code return(a)?.b()}, only a token that is not copied keeps two others apart. */
    private void separateFrom(char next, Region origin) {
        char last = text.charAt(text.length() - 1);
        if (isInWord(last) && isInWord(next) || last == next && (last == '+' || last == '-')) {
            separators.add(text.length());
            text.append(' ');
            trace(1, origin, Trace.Kind.WRITTEN);
        }
    }

    private static boolean isInWord(char character) {
        return Character.isJavaIdentifierPart(character) || Character.isSurrogate(character) || character == '\\';
    }

    private void trace(int length, Region origin, Trace.Kind kind) {
        if (length == 0) {
            return;
        }
        Trace.Segment segment = new Trace.Segment(new Region(text.length() - length, text.length()), origin, kind);
        Trace.Segment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
        if (last != null && last.kind() == kind && (kind == Trace.Kind.COPIED ? last.source().end() == origin.start()
                : last.source().equals(origin))) {
            segments.set(segments.size() - 1, new Trace.Segment(new Region(last.generated().start(), text.length()),
                    new Region(last.source().start(), origin.end()), kind));
        } else {
            segments.add(segment);
        }
    }

    /** The indentation of the line being written. */
    private String indentation() {
        while (scanned < text.length()) {
            char c = text.charAt(scanned++);
            lineStart = c == '\n' || c == '\r' ? scanned : lineStart;
        }
        int end = lineStart;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(lineStart, end);
    }

    private String indentationUnit() {
        indentationUnit = indentationUnit == null ? Rendering.indentationUnit(source.lines()) : indentationUnit;
        return indentationUnit;
    }
}
