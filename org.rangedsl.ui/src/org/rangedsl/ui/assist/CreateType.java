package org.rangedsl.ui.assist;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IPackageFragmentRoot;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ide.corrections.MissingType;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.model.TypeKind;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.WantedType;
import org.rangedsl.ui.project.ProjectContents;

/** The fix that opens the class wizard for a type that does not exist. */
record CreateType(SourceEditor editor, IPackageFragmentRoot folder, MissingType missing, TypeKind kind) {
    private static final String WIZARD = "org.rangedsl.ui.newFile";

    String title() {
        return "Create " + kind.getName().toLowerCase(Locale.ROOT) + " '" + missing.name() + "'";
    }

    void run() {
        try {
            IWorkbenchWizard wizard =
                    PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(WIZARD).createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(new WantedType(
                    folder.getPackageFragment(missing.packageName()), missing.name(), kind, missing.superclass(),
                    missing.interfaces())));
            if (new WizardDialog(editor.getSite().getShell(), wizard).open() == Window.OK
                    && editor.getSite().getPage().getActiveEditor() instanceof SourceEditor opened) {
                opened.file().ifPresent(this::importFrom);
            }
        } catch (CoreException e) {
            Failures.show("Cannot open the class wizard", e);
        }
    }

    /** The user may have chosen another package. */
    private void importFrom(IFile created) {
        ProjectContents.packageOf(created.getParent().getFullPath())
                .filter(name -> !name.isEmpty() && !name.equals(missing.packageName())
                        && created.getName().equals(missing.name() + ".rdsl"))
                .ifPresent(name -> DocumentEdits.apply(
                        Imports.add(List.of(name + "." + missing.name()), editor.source(), List.of()),
                        editor.document()));
    }
}
