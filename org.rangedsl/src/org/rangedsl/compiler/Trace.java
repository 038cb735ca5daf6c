package org.rangedsl.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Says where each character of generated Java came from. */
public final class Trace {
    /** How a stretch of generated text relates to its source. */
    public enum Kind {
        /** The same characters as in the source. */
        COPIED,
        /** Written for the construct in the source region. */
        WRITTEN
    }

    /** A stretch of generated text and its origin. */
    public record Segment(Region generated, Region source, Kind kind) {
    }

    private final List<Segment> segments;
    private final int[] starts;

    /** Takes at least one segment; together they cover the generated text, in its order. */
    public Trace(List<Segment> segments) {
        this.segments = List.copyOf(segments);
        starts = new int[segments.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = this.segments.get(i).generated().start();
        }
    }

    /** The trace of a file that is generated as it was written. */
    public static Trace identity(int length) {
        Region all = new Region(0, length);
        return new Trace(List.of(new Segment(all, all, Kind.COPIED)));
    }

    public List<Segment> segments() {
        return segments;
    }

    public Segment segmentAt(int generatedOffset) {
        int low = 0;
        int high = starts.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle] <= generatedOffset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return segments.get(low);
    }

    /** The source offset of a generated character: its original, or the start of the construct it was written for. */
    public int toSource(int generatedOffset) {
        Segment segment = segmentAt(generatedOffset);
        int shift = segment.kind() == Kind.COPIED ? generatedOffset - segment.generated().start() : 0;
        return Math.min(segment.source().start() + shift, segment.source().end());
    }

    /** The source region behind a stretch of generated text. */
    public Region toSource(Region generated) {
        int start = toSource(generated.start());
        if (generated.length() == 0) {
            return Region.at(start);
        }
        Segment last = segmentAt(generated.end() - 1);
        int end = last.kind() == Kind.COPIED ? toSource(generated.end() - 1) + 1 : last.source().end();
        return new Region(start, Math.min(Math.max(start, end), Math.max(start, last.source().end())));
    }

    /** The trace to the source of an earlier one, whose generated text is this one's source. */
    public Trace through(Trace earlier) {
        List<Segment> joined = new ArrayList<>();
        for (Segment segment : segments) {
            if (segment.kind() == Kind.WRITTEN) {
                joined.add(new Segment(segment.generated(), earlier.toSource(segment.source()), Kind.WRITTEN));
                continue;
            }
            int shift = segment.generated().start() - segment.source().start();
            int start = segment.source().start();
            while (start < segment.source().end()) {
                Segment old = earlier.segmentAt(start);
                int end = Math.min(segment.source().end(), old.generated().end());
                Region source = old.kind() == Kind.WRITTEN ? old.source()
                        : new Region(earlier.toSource(start), earlier.toSource(start) + end - start);
                joined.add(new Segment(new Region(start + shift, end + shift), source, old.kind()));
                start = end;
            }
        }
        return new Trace(joined);
    }

    /** The offset of the first copy of a source character, or else of the innermost construct that replaced it. */
    public OptionalInt toGenerated(int sourceOffset) {
        Segment best = null;
        for (Segment segment : segments) {
            if (!segment.source().contains(sourceOffset)) {
                continue;
            }
            if (segment.kind() == Kind.COPIED) {
                return OptionalInt.of(segment.generated().start() + sourceOffset - segment.source().start());
            }
            if (best == null || segment.source().length() < best.source().length()) {
                best = segment;
            }
        }
        return best == null ? OptionalInt.empty() : OptionalInt.of(best.generated().start());
    }
}
