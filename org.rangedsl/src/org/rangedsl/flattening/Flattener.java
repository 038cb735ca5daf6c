package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;

/**
 * Flattens generated files.
 *
 * @param task a compilation in which the files have been attributed
 * @param isFlattened whether a file of that compilation is flattened, now or whenever it is translated
 */
public record Flattener(JavacTask task, Predicate<CompilationUnitTree> isFlattened) {

    /** Flattens a file, given its tree, which must be free of errors. */
    public GeneratedFile flatten(GeneratedFile file, CompilationUnitTree tree) {
        Unit unit = new Unit(tree, file.text(), Trees.instance(task), task.getTypes(), task.getElements());
        Code code = Code.splice(new Region(0, file.text().length()), new Context(unit, isFlattened).rewriter().file());
        StringBuilder text = new StringBuilder();
        List<Trace.Segment> segments = new ArrayList<>();
        for (Code.Piece piece : code.pieces()) {
            if (piece instanceof Code.Copied copied) {
                retrace(copied.region(), text.length(), file.trace(), segments);
                text.append(file.text(), copied.region().start(), copied.region().end());
            } else if (piece instanceof Code.Written written && !written.text().isEmpty()) {
                segments.add(new Trace.Segment(new Region(text.length(), text.length() + written.text().length()),
                        file.trace().toSource(written.origin()), Trace.Kind.WRITTEN));
                text.append(written.text());
            }
        }
        return new GeneratedFile(file.source(), file.packageName(), file.typeNames(), text.toString(),
                new Trace(segments));
    }

    /** Adds the segments of a stretch that has moved. */
    private static void retrace(Region stretch, int newStart, Trace trace, List<Trace.Segment> segments) {
        int shift = newStart - stretch.start();
        int start = stretch.start();
        while (start < stretch.end()) {
            Trace.Segment old = trace.segmentAt(start);
            int end = Math.min(stretch.end(), old.generated().end());
            Region source = old.kind() == Trace.Kind.COPIED
                    ? new Region(trace.toSource(start), trace.toSource(start) + end - start)
                    : old.source();
            segments.add(new Trace.Segment(new Region(start + shift, end + shift), source, old.kind()));
            start = end;
        }
    }
}
