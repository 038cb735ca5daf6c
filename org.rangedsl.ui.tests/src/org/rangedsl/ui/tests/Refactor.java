package org.rangedsl.ui.tests;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.refactoring.descriptors.RenameJavaElementDescriptor;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.IValidationCheckResultQuery;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.RefactoringStatusEntry;
import org.eclipse.swt.widgets.Text;

/** Runs refactorings as the user does, or as the Java tools do. */
final class Refactor {
    private Refactor() {
    }

    /** Runs an editor's command, types an answer, confirms whatever is asked, and returns all that the dialog said. */
    static String inEditor(Workspace workspace, OpenEditor editor, String command, String answer) {
        StringBuilder said = new StringBuilder();
        workspace.dialogs().answerWith(dialog -> {
            said.append(Dialogs.textOf(dialog));
            Ui.controls(dialog, Text.class).stream().limit(1).filter(field -> !field.getText().equals(answer))
                    .forEach(field -> field.setText(answer));
            Dialogs.confirm(dialog);
        });
        editor.run(command);
        return said.toString();
    }

    static List<String> renameInJava(String kind, IJavaElement element, String name) throws CoreException {
        RenameJavaElementDescriptor rename =
                (RenameJavaElementDescriptor) RefactoringCore.getRefactoringContribution(kind).createDescriptor();
        rename.setJavaElement(element);
        rename.setNewName(name);
        rename.setUpdateReferences(true);
        return perform(rename);
    }

    /** Returns what the user would be told. After a fatal error, nothing is changed. */
    static List<String> perform(RefactoringDescriptor descriptor) throws CoreException {
        PerformRefactoringOperation operation = new PerformRefactoringOperation(
                descriptor.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS);
        ResourcesPlugin.getWorkspace().run(operation, null);
        return Stream.of(operation.getConditionStatus().getEntries()).map(RefactoringStatusEntry::getMessage).toList();
    }

    static void undo() throws CoreException {
        RefactoringCore.getUndoManager().performUndo(new IValidationCheckResultQuery() {
            @Override
            public boolean proceed(RefactoringStatus status) {
                throw new AssertionError(status.toString());
            }

            @Override
            public void stopped(RefactoringStatus status) {
                proceed(status);
            }
        }, null);
    }
}
