package org.rangedsl.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.project.ProjectSetup;

/** Creates a {@code .rdsl} file with a class, an interface, an enum, a record or an annotation. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private final NewTypePage page = new NewTypePage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New RangeDSL File");
        page.init(selection);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.file();
        TypeWriter writer = new TypeWriter(page);
        boolean isDone = Operations.run("Cannot create " + file.getName(), monitor -> {
            ProjectSetup.enable(writer.getJavaProject());
            writer.write(file);
        });
        if (isDone) {
            Editors.openNew(file, writer.caret());
        }
        return isDone;
    }
}
