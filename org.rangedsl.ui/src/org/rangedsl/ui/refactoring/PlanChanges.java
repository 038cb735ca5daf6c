package org.rangedsl.ui.refactoring;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.ContentStamp;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.UndoTextFileChange;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourceChange;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;
import org.eclipse.text.edits.UndoEdit;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.io.JavaText;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;

/** Carries a plan over to Eclipse's refactorings, which give it a preview and one undo. */
public final class PlanChanges {
    private PlanChanges() {
    }

    static RefactoringStatus statusOf(ChangePlan plan) {
        RefactoringStatus status = new RefactoringStatus();
        plan.errors().forEach(status::addFatalError);
        plan.warnings().forEach(status::addWarning);
        return status;
    }

    /** The edits come first, since they are made for the files where they are. */
    public static CompositeChange of(String name, ChangePlan plan) {
        CompositeChange all = new CompositeChange(name);
        plan.edits().forEach((path, edits) -> {
            TextFileChange change = new FileEdit(Resources.handleAt(path));
            change.setEdit(DocumentEdits.of(edits));
            all.add(change);
        });
        plan.created().forEach((path, text) -> all.add(new FileCreation(Resources.handleAt(path), text)));
        plan.moves().forEach((from, to) -> all.add(new FileMove(Resources.handleAt(from), Resources.handleAt(to))));
        return all;
    }

    /** An edit that can be undone after the file has moved while an editor still had it open. */
    private static final class FileEdit extends TextFileChange {
        FileEdit(IFile file) {
            super(file.getName(), file);
        }

        @Override
        protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
            IFile file = getFile();
            return new UndoTextFileChange(getName(), file, edit, stamp, getSaveMode()) {
                private boolean hasMoved;

                @Override
                public void initializeValidationData(IProgressMonitor monitor) {
                    hasMoved = !file.exists();
                    super.initializeValidationData(monitor);
                }

                /** The undo of the move checks that the file is still the same. */
                @Override
                public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
                    return hasMoved ? new RefactoringStatus() : super.isValid(monitor);
                }
            };
        }
    }

    /** Makes the folders that it needs, and removes the packages that it leaves empty. */
    private static final class FileMove extends ResourceChange {
        private final IFile from;
        private final IFile to;

        FileMove(IFile from, IFile to) {
            this.from = from;
            this.to = to;
            setValidationMethod(SAVE_IF_DIRTY);
        }

        @Override
        public Change perform(IProgressMonitor monitor) throws CoreException {
            Resources.createFolder(to.getParent(), IResource.NONE);
            from.move(to.getFullPath(), IResource.KEEP_HISTORY, monitor);
            for (IContainer folder = from.getParent(); folder.members().length == 0 && ProjectContents
                    .packageOf(folder.getFullPath()).filter(name -> !name.isEmpty()).isPresent();
                    folder = folder.getParent()) {
                folder.delete(false, null);
            }
            return new FileMove(to, from);
        }

        @Override
        public String getName() {
            return from.getParent().equals(to.getParent()) ? "Rename " + from.getName() + " to " + to.getName()
                    : "Move " + from.getName() + " to " + to.getParent().getFullPath().makeRelative();
        }

        @Override
        protected IResource getModifiedResource() {
            return from;
        }
    }

    private static final class FileCreation extends ResourceChange {
        private final IFile file;
        private final String text;

        FileCreation(IFile file, String text) {
            this.file = file;
            this.text = text;
        }

        @Override
        public RefactoringStatus isValid(IProgressMonitor monitor) {
            return file.exists() ? RefactoringStatus.createFatalErrorStatus(file.getName() + " is there already.")
                    : new RefactoringStatus();
        }

        @Override
        public Change perform(IProgressMonitor monitor) throws CoreException {
            file.create(new ByteArrayInputStream(JavaText.encode(text, Charset.forName(file.getCharset()))), false,
                    monitor);
            return new DeleteResourceChange(file.getFullPath(), false);
        }

        @Override
        public String getName() {
            return "Create " + file.getName();
        }

        @Override
        protected IResource getModifiedResource() {
            return file;
        }
    }
}
