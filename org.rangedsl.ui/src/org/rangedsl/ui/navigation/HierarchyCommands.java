package org.rangedsl.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.ui.actions.OpenTypeHierarchyAction;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Image;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.navigation.Hierarchies;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.SymbolSearch;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.Resources;

/** Open Type Hierarchy, Open Call Hierarchy, Open Implementation and Quick Outline, for the caret. */
public record HierarchyCommands(SourceEditor editor) {
    /** The Java tools' own view shows it, and leads from each row to the source. */
    public void openTypeHierarchy() {
        atCaret(Hierarchies::typeAt).map(member -> member.getAncestor(IJavaElement.TYPE))
                .ifPresent(type -> new OpenTypeHierarchyAction(editor.getSite()).run(new StructuredSelection(type)));
    }

    /** The method that is named at the caret or lies around it; else the type. */
    Optional<IMember> methodOrType() {
        return atCaret((hierarchies, caret) -> hierarchies.itemAt(caret)
                .filter(item -> item.entity().isCallable() && item.entity().address().isPresent())
                .or(() -> hierarchies.typeAt(caret)));
    }

    /** Complains if the Java tools do not know it. */
    private Optional<IMember> atCaret(BiFunction<Hierarchies, Integer, Optional<Hierarchies.Item>> sought) {
        int caret = editor.selection().getOffset();
        Optional<Analysis> analysis = editor.awaitAnalysis();
        Optional<IMember> found = Operations.compute("Finding the type", cancel -> {
            Optional<Entity.Address> address = analysis.map(Lookup::of)
                    .flatMap(lookup -> sought.apply(new Hierarchies(lookup), caret))
                    .flatMap(item -> item.entity().address());
            return address.isEmpty() ? Optional.<IMember>empty() : JavaElements.find(address.get().binary(), editor);
        });
        if (found.isEmpty()) {
            editor.complain("There is no type here that has been built.");
        }
        return found;
    }

    public void openCallHierarchy() {
        if (SourcePlace.atCaret(editor).filter(place -> CallsView.open(place, editor.getSite().getPage())).isEmpty()) {
            editor.complain("There is no member here.");
        }
    }

    public void openImplementation() {
        List<Hierarchies.Item> found = SourcePlace.atCaret(editor).flatMap(place ->
                Operations.compute("Finding implementations", cancel -> {
                    Hierarchies hierarchies = new Hierarchies(place.lookup(cancel));
                    return hierarchies.itemAt(place.offset()).map(item -> {
                        List<Hierarchies.Item> all = hierarchies.implementations(item);
                        return all.isEmpty() && item.isDeclaredIn(hierarchies.lookup().project()) ? List.of(item) : all;
                    });
                })).orElse(List.of());
        List<QuickList.Row> rows = found.stream().map(item -> new QuickList.Row(item.entity().name(),
                item.file().path().getFileName() + ":" + item.file().lines().line(item.name().start()), null,
                () -> Resources.fileAt(item.file().path()).ifPresent(file -> Editors.open(file, item.name()))))
                .toList();
        if (rows.isEmpty()) {
            editor.complain("No implementation is known.");
        } else if (rows.size() == 1) {
            rows.get(0).open().run();
        } else {
            new QuickList(editor.getSite().getShell(), "Implementations", rows).open();
        }
    }

    public void openOutline(Function<Symbol, Image> icons) {
        SourceFile source = editor.source();
        Operations.compute("Reading the outline", cancel -> Optional.of(SymbolSearch.in(List.of(source), "")))
                .ifPresent(all -> new QuickList(editor.getSite().getShell(), "Outline", all.stream().map(hit ->
                        new QuickList.Row(hit.symbol().name() + hit.symbol().detail(), hit.container(),
                                icons.apply(hit.symbol()), () -> editor.selectAndReveal(
                                        hit.symbol().nameRegion().start(), hit.symbol().nameRegion().length())))
                        .toList()).open());
    }
}
