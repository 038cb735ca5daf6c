package org.rangedsl.polishing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.ParsedJava;

/** Wraps the long lines that have code of the compiler's in them. The user's own lines stay as they are. */
final class LineWrapping {

    /** A break further left than this leaves a short line, and so costs more. */
    private static final int FILLED = 45;
    /** Deeper indentation would leave too little of the line. */
    private static final int DEEPEST = 50;
    private static final String NEXT_LITERAL = "+ \"";

    private final GeneratedText file;
    private final NavigableMap<Integer, BreakPoints.Point> points;
    private final List<CodeEdit> edits = new ArrayList<>();

    private LineWrapping(GeneratedText file, ParsedJava java) {
        this.file = file;
        points = BreakPoints.in(file, java);
    }

    /** The lines to wrap, without their indentation. */
    static List<Region> longLines(GeneratedText file) {
        LineMap lines = file.lines();
        return IntStream.rangeClosed(1, lines.count())
                .filter(line -> lines.text(line).length() > file.width() && !file.isInTextBlock(line))
                .mapToObj(line -> new Region(lines.start(line) + lines.indentation(lines.start(line)).length(),
                        lines.start(line) + lines.text(line).length()))
                .filter(code -> IntStream.range(code.start(), code.end())
                        .anyMatch(at -> file.text().charAt(at) != ' ' && file.isWritten(at))).toList();
    }

    static List<CodeEdit> in(GeneratedText file, ParsedJava java) {
        LineWrapping wrapping = new LineWrapping(file, java);
        longLines(file).forEach(line ->
                wrapping.wrap(new Region(line.start(), file.endOfCode(line)), file.lines().indentation(line.start())));
        return wrapping.edits;
    }

    private void wrap(Region line, String indentation) {
        String step = Rendering.indentationUnit(file.source().lines()).repeat(2);
        NavigableMap<Integer, String> pieces = new TreeMap<>(Map.of(0, indentation));
        int start = line.start();
        int column = indentation.length();
        while (column + line.end() - start > file.width()) {
            // A break must leave less for the next line than there is on this one.
            int from = Math.min(line.end(), start + Math.max(0, (indentation + step).length() - column));
            BreakPoints.Point point = best(from, start + FILLED - column, start + file.width() - column - 1,
                    line.end());
            if (point == null) {
                return;
            }
            // What goes on is indented from the line on which it has started.
            boolean startedAbove = point.owner() < line.start() - indentation.length();
            String outer = pieces.floorEntry(point.owner()).getValue();
            boolean hasRoom = (outer + step).length() < Math.min(DEEPEST, column + point.offset() - start);
            String continuation = startedAbove ? indentation : (hasRoom ? outer : indentation) + step;
            String newline = file.source().lines().terminator() + continuation;
            pieces.put(point.offset(), continuation);
            int before = point.offset();
            while (!point.isInLiteral() && file.text().charAt(before - 1) == ' ') {
                before--;
            }
            edits.add(new CodeEdit(new Region(before, point.offset()),
                    Code.text(point.isInLiteral() ? "\"" + newline + NEXT_LITERAL : newline)));
            start = point.offset();
            column = continuation.length() + (point.isInLiteral() ? NEXT_LITERAL.length() : 0);
        }
    }

    /** The first that is too far right if none fits; null if there is none at all. */
    private BreakPoints.Point best(int from, int filled, int limit, int end) {
        NavigableMap<Integer, BreakPoints.Point> ahead = points.subMap(from, false, end, false);
        Comparator<BreakPoints.Point> order = Comparator
                .comparingInt((BreakPoints.Point point) -> point.cost() + (point.offset() < filled ? 2 : 0))
                .thenComparing(Comparator.comparingInt(BreakPoints.Point::offset).reversed());
        return ahead.values().stream().takeWhile(point -> point.offset() <= limit).min(order)
                .orElse(ahead.isEmpty() ? null : ahead.firstEntry().getValue());
    }
}
