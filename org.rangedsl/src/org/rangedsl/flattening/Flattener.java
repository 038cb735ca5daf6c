package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.JavaPass;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.spans.TwinMarks;

/** Flattens the generated files that use spans or variants. A file that was plain Java stays as it is. */
public final class Flattener implements JavaPass {
    private static final Pattern SIGNS = Pattern.compile("Span|Variant|\\.slice\\(");

    @Override
    public List<GeneratedFile> apply(List<GeneratedFile> files,
            Function<List<String>, List<AttributedText>> attribute) {
        List<GeneratedFile> chosen = files.stream()
                .filter(file -> !file.text().equals(file.source().text()) && SIGNS.matcher(file.text()).find())
                .toList();
        if (chosen.isEmpty()) {
            return files;
        }
        List<AttributedText> texts = attribute.apply(chosen.stream().map(GeneratedFile::text).toList());
        // A file with errors stays as it is, so that the Java compiler's messages are about what was written.
        Map<CompilationUnitTree, Boolean> flattened = new IdentityHashMap<>();
        texts.forEach(text -> flattened.put(text.unit(), text.errors().isEmpty()));
        Map<GeneratedFile, GeneratedFile> results = new IdentityHashMap<>();
        for (int index = 0; index < chosen.size(); index++) {
            AttributedText text = texts.get(index);
            GeneratedFile file = chosen.get(index);
            if (text.errors().isEmpty()) {
                Unit unit = new Unit(text.unit(), file.text(), text.trees(), text.symbols().types(),
                        text.symbols().elements());
                Context context = new Context(unit, other -> flattened.computeIfAbsent(other, Flattener::isMarked));
                results.put(file, render(file,
                        Code.splice(new Region(0, file.text().length()), context.rewriter().file())));
            }
        }
        return files.stream().map(file -> results.getOrDefault(file, file)).toList();
    }

    private static boolean isMarked(CompilationUnitTree sketch) {
        try {
            return sketch.getSourceFile().getCharContent(true).toString().contains(TwinMarks.MARK);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static GeneratedFile render(GeneratedFile file, Code code) {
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
