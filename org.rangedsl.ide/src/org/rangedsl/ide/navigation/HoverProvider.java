package org.rangedsl.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.DeclarationFinder.Declaration;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.syntax.DocComments;

/** Says what a name is, and what a new construct becomes. */
public final class HoverProvider {
    private static final int MAX_LINES = 30;

    private HoverProvider() {
    }

    public static Optional<Hover> at(Analysis analysis, int offset) {
        Optional<Occurrence> name = analysis.facts().names().at(offset)
                .filter(found -> found.region().contains(offset));
        if (name.isPresent()) {
            DocComments.Doc javadoc = Navigation.declaration(analysis, name.get().entity()).map(Declaration::doc)
                    .orElse(DocComments.Doc.NONE);
            return Optional.of(new Hover(name.get().region(), name.get().entity().signature(), javadoc, ""));
        }
        return analysis.facts().constructs().stream()
                .flatMap(construct -> construct.heads().stream().filter(head -> head.contains(offset)).map(head ->
                        new Hover(head, construct.type(), DocComments.Doc.NONE,
                                analysis.generated().map(java -> javaOf(construct.region(), java)).orElse(""))))
                .filter(hover -> !hover.java().isEmpty() || !hover.signature().isEmpty())
                .reduce((outer, inner) -> inner);
    }

    /** For an editor that cannot find the documentation of class files by itself. */
    public static Optional<Hover> withLibraryJavadoc(Analysis analysis, int offset) {
        return at(analysis, offset).map(hover -> !hover.doc().text().isEmpty() || !hover.java().isEmpty() ? hover
                : new Hover(hover.region(), hover.signature(),
                        Navigation.inLibrary(analysis, offset).map(Declaration::doc).orElse(DocComments.Doc.NONE), ""));
    }

    /** All that was generated from within a region; empty if that is the region's own text. */
    private static String javaOf(Region source, GeneratedFile file) {
        List<Region> runs = new ArrayList<>();
        for (Trace.Segment segment : file.trace().segments()) {
            partFrom(source, segment).ifPresent(part -> {
                Region last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                if (last != null && new Region(last.end(), part.start()).in(file.text()).isBlank()) {
                    runs.set(runs.size() - 1, new Region(last.start(), part.end()));
                } else {
                    runs.add(part);
                }
            });
        }
        if (runs.size() == 1 && runs.get(0).in(file.text()).equals(source.in(file.source().text()))) {
            return "";
        }
        LineMap lines = new LineMap(file.text());
        List<String> all = runs.stream().flatMap(run -> run.in(file.text()).strip().lines()
                .map(line -> line.replaceFirst("^" + lines.indentation(run.start()), ""))).toList();
        return all.stream().limit(MAX_LINES).collect(Collectors.joining("\n"))
                + (all.size() > MAX_LINES ? "\n..." : "");
    }

    private static Optional<Region> partFrom(Region source, Trace.Segment segment) {
        if (segment.kind() == Trace.Kind.WRITTEN) {
            return Optional.of(segment.generated()).filter(part -> source.contains(segment.source()));
        }
        int shift = segment.generated().start() - segment.source().start();
        int start = Math.max(source.start(), segment.source().start());
        int end = Math.min(source.end(), segment.source().end());
        return start < end ? Optional.of(new Region(start + shift, end + shift)) : Optional.empty();
    }
}
