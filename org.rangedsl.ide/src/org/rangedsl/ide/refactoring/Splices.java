package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.syntax.Nodes;

/**
 * The changes to one file, where one may be built from text that others have changed, as in {@code f(f(x))}. Make the
 * inner change first: a later one that covers it replaces it.
 */
final class Splices {
    private final SourceFile file;
    /** Changes of names and of white space, which leave the text around them what it is. */
    private final List<Edit> touches = new ArrayList<>();
    /** In source order. */
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(Region region, NewText text) { }

    Splices(SourceFile file) {
        this.file = file;
    }

    void touch(Region region, String text) {
        touches.add(new Edit(region, text));
    }

    /** A stretch with the changes that have been made to it so far. */
    NewText copy(Region region) {
        NewText text = new NewText();
        int from = region.start();
        for (Splice splice : splices) {
            if (region.contains(splice.region)) {
                copyTouched(new Region(from, splice.region.start()), text).add(splice.text);
                from = splice.region.end();
            }
        }
        return copyTouched(new Region(from, region.end()), text);
    }

    NewText copy(EObject node) {
        return copy(Nodes.region(node));
    }

    private NewText copyTouched(Region region, NewText text) {
        return region.length() == 0 ? text
                : text.copy(file, region, touches.stream().filter(edit -> region.contains(edit.region())).toList());
    }

    void replace(Region region, NewText text) {
        touches.removeIf(edit -> region.contains(edit.region()));
        splices.removeIf(splice -> region.contains(splice.region));
        splices.add(new Splice(region, text));
        splices.sort(Comparator.comparingInt((Splice splice) -> splice.region.start())
                .thenComparingInt(splice -> splice.region.end()));
    }

    void replace(Region region, String text) {
        replace(region, new NewText().add(text));
    }

    /** Adds text after all that has been inserted at an offset. */
    void insert(int offset, NewText text) {
        replace(Region.at(offset), copy(Region.at(offset)).add(text));
    }

    void insert(int offset, String text) {
        insert(offset, new NewText().add(text));
    }

    /** Removes a stretch, with its lines if it has those to itself. */
    void remove(Region region) {
        replace(Edit.removing(region, file).region(), "");
    }

    /** A plan for this file alone. */
    ChangePlan plan(Collection<String> imports) {
        List<TracedEdit> traced = splices.stream().map(splice -> splice.text.replacing(file, splice.region)).toList();
        List<Edit> edits = Stream.concat(traced.stream().map(TracedEdit::edit), touches.stream())
                .sorted(Comparator.comparingInt((Edit edit) -> edit.region().start())
                        .thenComparingInt(edit -> edit.region().end())).toList();
        return new ChangePlan(edits.isEmpty() ? Map.of() : Map.of(file.path(), Imports.add(imports, file, edits)),
                Map.of(), Map.of(), List.of(), List.of()).tracing(traced);
    }
}
