package org.rangedsl.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

/** Creates a {@code .rdsl} file with an empty class, in the package of its folder. */
public final class NewFileWizard extends Wizard implements INewWizard {
    private Page page;

    private static final class Page extends WizardNewFileCreationPage {
        Page(IStructuredSelection selection) {
            super("file", selection);
            setTitle("RangeDSL File");
            setDescription("Choose the package's folder, and name the class.");
            setFileExtension("rdsl");
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            // These would only offer to link to an existing file.
        }

        @Override
        protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
        }

        @Override
        protected boolean validatePage() {
            if (!super.validatePage()) {
                return false;
            }
            setErrorMessage(problem().orElse(null));
            return problem().isEmpty();
        }

        private Optional<String> problem() {
            if (packageName().isEmpty()) {
                return Optional.of("The folder is in no source folder of a Java project.");
            }
            if (!SourceVersion.isIdentifier(className()) || SourceVersion.isKeyword(className())) {
                return Optional.of("'" + className() + "' is no name for a class.");
            }
            return packageName().filter(name -> !name.isEmpty() && !SourceVersion.isName(name))
                    .map(name -> "'" + name + "' is no name for a package.");
        }

        IFile file() {
            return ResourcesPlugin.getWorkspace().getRoot().getFile(getContainerFullPath().append(getFileName()));
        }

        String className() {
            return getFileName().replaceFirst("\\.rdsl$", "");
        }

        Optional<String> packageName() {
            return ProjectContents.packageOf(getContainerFullPath());
        }
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New RangeDSL File");
        page = new Page(selection);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.file();
        String packageName = page.packageName().orElseThrow();
        String head = (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n")
                + "public class " + page.className() + " {\n    ";
        boolean isDone = Operations.run("Cannot create " + file.getName(), monitor -> {
            ProjectSetup.enable(JavaCore.create(file.getProject()));
            Resources.createFolder(file.getParent(), IResource.NONE);
            byte[] text = (head + "\n}\n").getBytes(Charset.forName(file.getCharset()));
            file.create(new ByteArrayInputStream(text), false, null);
        });
        if (isDone) {
            Editors.openNew(file, head.length());
        }
        return isDone;
    }
}
