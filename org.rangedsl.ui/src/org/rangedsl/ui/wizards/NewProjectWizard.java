package org.rangedsl.ui.wizards;

import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.osgi.framework.FrameworkUtil;
import org.rangedsl.build.ProjectTemplate;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.SourceLevelSetting;

/** Creates the project that {@code rdsl new} creates, ready to build both in Eclipse and with Maven. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private static final String SOURCES = "src/main/rdsl";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project") {
        @Override
        protected boolean validatePage() {
            if (!super.validatePage()) {
                return false;
            }
            String[] present = (useDefaults() ? getLocationPath().append(getProjectName()) : getLocationPath())
                    .toFile().list();
            setErrorMessage(present == null || present.length == 0 ? null : "The project's folder is not empty.");
            return getErrorMessage() == null;
        }
    };

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New RangeDSL Project");
        page.setTitle("RangeDSL Project");
        page.setDescription("Create a Java project with one RangeDSL class, its test and a Maven build.");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        Map<String, String> files = ProjectTemplate.files(project.getName(),
                FrameworkUtil.getBundle(ProjectTemplate.class).getHeaders().get("Implementation-Version"),
                ProjectSetup.newestRelease());
        boolean isDone = Operations.run("Cannot create " + project.getName(), monitor -> {
            project.create(description, null);
            project.open(null);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Resources.write(project.getFile(file.getKey()), file.getValue(), IResource.NONE);
            }
            ProjectSetup.enable(ProjectSetup.makeJava(project, SOURCES, "target/classes"));
            ProjectSetup.addTests(JavaCore.create(project), "src/test/rdsl", "target/test-classes");
            SourceLevelSetting.set(project, OptionalInt.of(ProjectSetup.newestRelease()));
        });
        if (isDone) {
            files.keySet().stream().filter(path -> path.startsWith(SOURCES)).findFirst()
                    .ifPresent(path -> Editors.openNew(project.getFile(path), 0));
        }
        return isDone;
    }
}
