package org.rangedsl.ui.navigation;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.project.Resources;

/** Renames across a project's saved {@code .rdsl} files, with Eclipse's warnings, preview and undo. */
final class RenameRefactoring extends Refactoring {
    private final Analysis analysis;
    private final int offset;
    private String newName = "";
    private Rename plan;

    RenameRefactoring(Analysis analysis, int offset) {
        this.analysis = analysis;
        this.offset = offset;
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        plan = Rename.plan(analysis, offset, newName);
        RefactoringStatus status = new RefactoringStatus();
        plan.errors().forEach(status::addFatalError);
        plan.warnings().forEach(status::addWarning);
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        CompositeChange all = new CompositeChange("Rename to " + newName);
        plan.edits().forEach((path, edits) -> {
            TextFileChange change =
                    new TextFileChange(path.getFileName().toString(), Resources.fileAt(path).orElseThrow());
            change.setEdit(DocumentEdits.of(edits));
            all.add(change);
        });
        plan.moves().forEach((from, to) -> all.add(new RenameResourceChange(
                Resources.fileAt(from).orElseThrow().getFullPath(), to.getFileName().toString())));
        return all;
    }
}
