package org.rangedsl.ui.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.ide.IDE;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.PackageLines;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.refactoring.TypeExtraction;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.RelatedProjects;

/** The commands of the Refactor menu, for the caret or the selection. */
public record RefactorCommands(SourceEditor editor) {
    public void rename() {
        saved().ifPresent(place -> {
            Optional<Region> packageName = PackageLines.nameIn(place.file())
                    .filter(name -> name.contains(Region.at(place.offset())));
            if (packageName.isPresent()) {
                renamePackage(place);
                return;
            }
            editor.awaitAnalysis().flatMap(analysis -> analysis.facts().names().at(place.offset()))
                    .map(name -> name.region().in(place.file().text())).ifPresentOrElse(old -> open("Rename",
                                    other("New na&me:", old), (name, cancel) ->
                                            Rename.plan(place.lookup(cancel), place.offset(), name)),
                            () -> editor.complain("There is no name here that can be renamed."));
        });
    }

    private void renamePackage(SourcePlace place) {
        String old = DeclarationFinder.topLevel(place.file()).packageName();
        open("Rename Package", other("New na&me:", old), (name, cancel) -> Relocation.ofFiles(
                RelatedProjects.of(place.project()).asOne(),
                Relocation.renaming(old, name, ProjectContents.around(place.project()).sources().stream()), cancel));
    }

    /** A type that the file is not named after gets a file of its own. Anywhere else, the file moves. */
    public void move() {
        saved().ifPresent(place -> {
            Optional<Analysis> analysis = editor.awaitAnalysis();
            if (Operations.compute("Finding the type",
                    cancel -> analysis.flatMap(own -> TypeExtraction.at(Lookup.of(own), place.offset()))).isPresent()) {
                open("Move Type to New File", Optional.empty(), (none, cancel) ->
                        require(TypeExtraction.at(place.lookup(cancel), place.offset()), "the type to move").plan());
                return;
            }
            SourceFile file = place.file();
            String old = DeclarationFinder.topLevel(file).packageName();
            open("Move " + editor.getTitle(), Optional.of(new PlanWizard.Question("To &package:", old,
                    name -> !name.equals(old))), (name, cancel) -> Relocation.ofFiles(
                            RelatedProjects.of(place.project()).asOne(),
                            Map.of(file.path(), Relocation.inPackage(name, file)), cancel));
        });
    }

    public void run(LocalRefactoring refactoring) {
        SourceFile file = editor.source();
        Region selection = editor.selectedRegion();
        PlanWizard.Option all = new PlanWizard.Option("Replace &all occurrences", new AtomicBoolean(true));
        inWorkspace().ifPresent(place -> open(refactoring.title(), refactoring.proposedName(file)
                        .map(name -> new PlanWizard.Question("Na&me:", name, typed -> !typed.isEmpty(), List.of(all))),
                (name, cancel) -> refactoring.plan(ProjectContents.around(place.project()), file, selection,
                        new LocalRefactoring.Extracted(name, all.isChosen().get()), cancel)));
    }

    private static Optional<PlanWizard.Question> other(String label, String old) {
        return Optional.of(new PlanWizard.Question(label, old, name -> !name.isEmpty() && !name.equals(old)));
    }

    private void open(String title, Optional<PlanWizard.Question> question, PlanWizard.Planner planner) {
        PlanWizard.open(title, question, planner, editor.getSite().getShell());
    }

    private Optional<SourcePlace> inWorkspace() {
        if (editor.file().isEmpty()) {
            editor.complain("Only a file in the workspace can be refactored.");
        }
        return SourcePlace.atCaret(editor);
    }

    /** A file that is renamed or moved takes only its saved text along. */
    private Optional<SourcePlace> saved() {
        return inWorkspace().filter(place -> IDE.saveAllEditors(new IResource[] {place.project().getParent()}, true))
                .flatMap(any -> SourcePlace.atCaret(editor));
    }
}
