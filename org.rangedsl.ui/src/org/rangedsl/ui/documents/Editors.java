package org.rangedsl.ui.documents;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.rangedsl.compiler.Region;
import org.rangedsl.ui.Failures;

/** Opens files in the active window. */
public final class Editors {
    private Editors() {
    }

    public static Optional<ITextEditor> open(IFile file, Region selection) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            if (IDE.openEditor(page, file) instanceof ITextEditor editor) {
                editor.selectAndReveal(selection.start(), selection.length());
                return Optional.of(editor);
            }
        } catch (PartInitException e) {
            Failures.show("Cannot open " + file.getName(), e);
        }
        return Optional.empty();
    }

    /** Opens a file that the user has just made, and shows where it lies. */
    public static void openNew(IFile file, int caret) {
        BasicNewResourceWizard.selectAndReveal(file, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
        open(file, Region.at(caret));
    }
}
