package org.rangedsl.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;

/** Turns code into text and its trace, in the source file's line ends and indentation. */
final class Renderer {
    private final SourceFile source;
    private final Rendering.Layout layout;
    private final StringBuilder text = new StringBuilder();
    private final List<Trace.Segment> segments = new ArrayList<>();
    private final Map<Object, Region> marks = new HashMap<>();
    private int lineStart;
    private int scanned;
    private String indentationUnit;

    Renderer(SourceFile source, Rendering.Layout layout) {
        this.source = source;
        this.layout = layout;
    }

    Rendering render(Code code) {
        append(code, Region.at(0), "");
        NavigableMap<Integer, Trace.Segment> copies = new TreeMap<>();
        segments.stream().filter(segment -> segment.kind() == Trace.Kind.COPIED)
                .forEach(segment -> copies.putIfAbsent(segment.source().start(), segment));
        return new Rendering(text.toString(), segments.isEmpty() ? Trace.identity(0) : new Trace(segments), marks,
                copies);
    }

    private void append(Code code, Region origin, String shift) {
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
            marks.putIfAbsent(marked.key(), new Region(start, text.length()));
        } else if (code instanceof Code.Quoted quoted) {
            write(new Renderer(source, layout).render(quoted.code()).text(), origin);
        } else if (code instanceof Code.Lines lines) {
            appendLines(lines.lines(), indentation(), origin, shift);
        } else {
            appendBlock(((Code.Block) code).statements(), origin, shift);
        }
    }

    private void appendLines(List<Code> lines, String indentation, Region origin, String shift) {
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                write(source.lines().terminator() + indentation, origin);
            }
            append(lines.get(i), origin, shiftOf(lines.get(i), indentation, shift));
        }
    }

    private void appendBlock(List<Code> statements, Region origin, String shift) {
        String outer = indentation();
        if (statements.isEmpty()) {
            write("{ }", origin);
            return;
        }
        write("{" + source.lines().terminator() + outer + indentationUnit(), origin);
        appendLines(statements, outer + indentationUnit(), origin, shift);
        write(source.lines().terminator() + outer + "}", origin);
    }

    /** How much further a line is indented here than the source line that it starts with; kept if it has none. */
    private String shiftOf(Code line, String indentation, String inherited) {
        int start = layout == Rendering.Layout.EXACT ? -1 : firstCopied(line);
        if (start < 0) {
            return inherited;
        }
        String original = source.lines().indentation(start);
        return indentation.startsWith(original) ? indentation.substring(original.length()) : "";
    }

    private static int firstCopied(Code code) {
        if (code instanceof Code.Sequence sequence) {
            return sequence.parts().stream().mapToInt(Renderer::firstCopied).filter(start -> start >= 0).findFirst()
                    .orElse(-1);
        }
        return code instanceof Code.Copy copy ? copy.region().start()
                : code instanceof Code.Marked marked ? firstCopied(marked.code())
                : code instanceof Code.Traced traced ? firstCopied(traced.code()) : -1;
    }

    /** Text blocks stay as they are, since their indentation is part of their value. */
    private void copyShifted(Region region, String shift) {
        int start = region.start();
        if (!shift.isEmpty() && !region.in(source.text()).contains("\"\"\"")) {
            LineMap lines = source.lines();
            for (int line = lines.line(start) + 1; line <= lines.line(region.end()); line++) {
                copy(new Region(start, lines.start(line)));
                start = lines.start(line);
                write(lines.text(line).isBlank() ? "" : shift, Region.at(start));
            }
        }
        copy(new Region(start, region.end()));
    }

    private void copy(Region region) {
        text.append(source.text(), region.start(), region.end());
        trace(region.length(), region, Trace.Kind.COPIED);
    }

    private void write(String written, Region origin) {
        text.append(written);
        trace(written.length(), origin, Trace.Kind.WRITTEN);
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
