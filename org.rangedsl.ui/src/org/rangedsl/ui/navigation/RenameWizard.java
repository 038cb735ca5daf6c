package org.rangedsl.ui.navigation;

import java.util.Arrays;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.rangedsl.ui.documents.SourceEditor;

/** Asks for the new name of what is at the caret. */
public final class RenameWizard extends RefactoringWizard {
    private final String oldName;

    private RenameWizard(RenameRefactoring refactoring, String oldName) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE);
        this.oldName = oldName;
        setDefaultPageTitle("Rename");
    }

    public static void openAtCaret(SourceEditor editor) {
        if (editor.file().isEmpty()) {
            editor.complain("Only a file in the workspace can be refactored.");
            return;
        }
        IProject project = editor.file().get().getProject();
        // A renamed file takes only its saved text along.
        if (!IDE.saveAllEditors(new IResource[] {project}, true) || Arrays.stream(editor.getSite().getPage()
                .getDirtyEditors()).map(dirty -> ResourceUtil.getResource(dirty.getEditorInput()))
                .anyMatch(file -> file != null && project.equals(file.getProject()))) {
            editor.complain("Renaming needs the project's files saved.");
            return;
        }
        int caret = editor.selection().getOffset();
        editor.analysis().restart();
        editor.analysis().await().ifPresent(analysis -> analysis.facts().names().at(caret).ifPresentOrElse(
                name -> new RenameWizard(new RenameRefactoring(analysis, caret), name.entity().name())
                        .open(editor.getSite().getShell()),
                () -> editor.complain("There is no name here that can be renamed.")));
    }

    private void open(Shell parent) {
        try {
            new RefactoringWizardOpenOperation(this).run(parent, "Rename");
        } catch (InterruptedException cancelled) {
            // Nothing has been changed yet.
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite form = new Composite(parent, SWT.NONE);
                form.setLayout(new GridLayout(2, false));
                new Label(form, SWT.NONE).setText("New na&me:");
                Text field = new Text(form, SWT.BORDER);
                field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
                field.setText(oldName);
                field.selectAll();
                field.addModifyListener(event -> {
                    ((RenameRefactoring) getRefactoring()).setNewName(field.getText());
                    setPageComplete(!field.getText().isBlank() && !field.getText().equals(oldName));
                });
                setPageComplete(false);
                setControl(form);
            }
        });
    }
}
