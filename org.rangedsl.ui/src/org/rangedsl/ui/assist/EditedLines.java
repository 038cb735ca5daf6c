package org.rangedsl.ui.assist;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;

/** Finds the lines that have been added or changed since a file was saved. */
final class EditedLines {
    private EditedLines() {
    }

    private record Lines(List<String> texts) implements IRangeComparator {
        Lines(LineMap lines) {
            this(IntStream.rangeClosed(1, lines.count()).mapToObj(lines::text).toList());
        }

        @Override
        public int getRangeCount() {
            return texts.size();
        }

        @Override
        public boolean rangesEqual(int line, IRangeComparator other, int otherLine) {
            return texts.get(line).equals(((Lines) other).texts.get(otherLine));
        }

        @Override
        public boolean skipRangeComparison(int length, int maxLength, IRangeComparator other) {
            return false;
        }
    }

    /** Each run of such lines in the present text, without its last line end. */
    static List<Region> between(LineMap saved, LineMap present) {
        return Stream.of(RangeDifferencer.findDifferences(new Lines(saved), new Lines(present)))
                .filter(change -> change.rightLength() > 0)
                .map(change -> new Region(present.start(change.rightStart() + 1),
                        present.start(change.rightEnd()) + present.text(change.rightEnd()).length())).toList();
    }
}
