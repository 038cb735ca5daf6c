package org.rangedsl.generator;

import org.eclipse.xtext.generator.trace.AbstractTraceRegion;
import org.eclipse.xtext.generator.trace.ITraceRegionProvider;
import org.eclipse.xtext.generator.trace.LocationData;
import org.eclipse.xtext.generator.trace.SourceRelativeURI;
import org.eclipse.xtext.generator.trace.TraceNotFoundException;
import org.eclipse.xtext.generator.trace.TraceRegion;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;

/** The text of a generated file, with its trace in the form that Xtext stores beside it. */
public record TracedJava(GeneratedFile file, SourceRelativeURI source) implements CharSequence, ITraceRegionProvider {
    @Override
    public AbstractTraceRegion getTraceRegion() {
        if (isEmpty()) {
            throw new TraceNotFoundException();
        }
        LineMap lines = new LineMap(file.text());
        AbstractTraceRegion whole = region(new Region(0, length()), new Region(0, file.source().text().length()),
                lines, null);
        for (Trace.Segment segment : file.trace().segments()) {
            if (segment.kind() == Trace.Kind.WRITTEN) {
                region(segment.generated(), segment.source(), lines, whole);
                continue;
            }
            // Xtext maps a region as a whole, so a copy is cut into its lines.
            int start = segment.generated().start();
            while (start < segment.generated().end()) {
                int next = lines.line(start) + 1;
                Region line = new Region(start,
                        Math.min(segment.generated().end(), next > lines.count() ? length() : lines.start(next)));
                region(line, file.trace().toSource(line), lines, whole);
                start = line.end();
            }
        }
        return whole;
    }

    /** Xtext counts lines from 0. A region adds itself to its parent. */
    private AbstractTraceRegion region(Region generated, Region origin, LineMap lines, AbstractTraceRegion parent) {
        LineMap sourceLines = file.source().lines();
        return new TraceRegion(generated.start(), generated.length(), lines.line(generated.start()) - 1,
                lastLine(generated, lines), true, new LocationData(origin.start(), origin.length(),
                        sourceLines.line(origin.start()) - 1, lastLine(origin, sourceLines), source), parent);
    }

    private static int lastLine(Region region, LineMap lines) {
        return lines.line(Math.max(region.start(), region.end() - 1)) - 1;
    }

    @Override
    public int length() {
        return file.text().length();
    }

    @Override
    public char charAt(int index) {
        return file.text().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return file.text().subSequence(start, end);
    }

    @Override
    public String toString() {
        return file.text();
    }
}
