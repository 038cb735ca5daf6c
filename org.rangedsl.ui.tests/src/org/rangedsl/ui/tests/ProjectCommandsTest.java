package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.SourceLevelSetting;

/** The wizards, and the commands that bring RangeDSL to existing Java. */
class ProjectCommandsTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** Opens a wizard, types each name in turn, finishes, and returns the complaint about each name. */
    private static List<Optional<String>> runWizard(String id, Object selected, String... names) throws CoreException {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
        WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        try {
            Text field = Ui.controls(dialog.getCurrentPage().getControl(), Text.class).stream()
                    .filter(text -> text.getText().isEmpty()).findFirst().orElseThrow();
            List<Optional<String>> complaints = new ArrayList<>();
            for (String name : names) {
                field.setText(name);
                complaints.add(Optional.ofNullable(dialog.getErrorMessage()));
            }
            assertTrue(wizard.canFinish() && wizard.performFinish());
            return complaints;
        } finally {
            dialog.close();
        }
    }

    @Test
    void theProjectWizardMakesAMavenProjectThatBuilds() throws Exception {
        runWizard("org.rangedsl.ui.newProject", workspace.project("demo"), "shop");
        IProject shop = workspace.project("shop");
        workspace.build();
        assertEquals(List.of(), workspace.errors(shop));
        assertTrue(shop.getFile("target/classes/com/example/shop/App.class").exists());
        String pom = Files.readString(Resources.pathOf(shop.getFile("pom.xml")));
        assertTrue(pom.contains("rangedsl-maven-plugin") && pom.contains(">0.1.0"), pom);
        assertEquals("App.rdsl", Ui.page().getActiveEditor().getTitle());
        assertEquals(OptionalInt.of(Runtime.version().feature()), SourceLevelSetting.effective(shop));
    }

    @Test
    void thePropertyPageSetsTheSourceLevelAndEverythingIsRebuilt() throws Exception {
        IProject project = workspace.write("src/A.rdsl", "class A { }").getProject();
        workspace.build();
        SourceLevelSetting.set(project, OptionalInt.of(99));
        workspace.build();
        assertTrue(workspace.errors(project).toString().contains("the source level 99 is above the release"));

        PreferenceDialog dialog = PreferencesUtil.createPropertyDialogOn(Ui.page().getWorkbenchWindow().getShell(),
                project, "org.rangedsl.ui.properties", null, null);
        dialog.setBlockOnOpen(false);
        workspace.dialogs().answerWith(shell -> assertEquals(dialog, shell.getData()));
        dialog.open();
        try {
            Combo level = Ui.controls(dialog.getShell(), Combo.class).get(0);
            assertEquals("99", level.getText());
            level.select(level.indexOf("17"));
            assertTrue(((IPreferencePage) dialog.getSelectedPage()).performOk());
        } finally {
            dialog.close();
        }
        workspace.build();
        assertEquals(List.of(), workspace.errors(project));
        assertEquals(OptionalInt.of(17), ProjectSettings.sourceLevelIn(project.getLocation().toPath()));
    }

    @Test
    void enablesAJavaProjectWhoseRootIsItsSourceFolder() throws Exception {
        IJavaProject java = workspace.javaProject("flat");
        IClasspathEntry[] entries = java.getRawClasspath();
        entries[0] = JavaCore.newSourceEntry(java.getPath());
        java.setRawClasspath(entries, null);
        Resources.write(java.getProject().getFile("Flat.rdsl"), "class Flat { Index last = ^1; }", IResource.NONE);

        Ui.execute("org.rangedsl.ui.enable", java);
        workspace.build();
        assertEquals(List.of(), workspace.errors(java.getProject()));
        assertTrue(java.getProject().getFile("bin/Flat.class").exists());
    }

    @Test
    void convertsAJavaFileWhoseUsersGoOnCompiling() throws Exception {
        IProject project = workspace.javaProject("legacy").getProject();
        Resources.write(project.getFile("src/Old.java"), "class Old { }", IResource.NONE);
        Resources.write(project.getFile("src/Caller.java"), "class Caller extends Old { }", IResource.NONE);
        workspace.build();

        Ui.execute("org.rangedsl.ui.convert", JavaCore.create(project.getFile("src/Old.java")));
        workspace.build();
        assertFalse(project.getFile("src/Old.java").exists());
        assertEquals(List.of(), workspace.errors(project));
        assertEquals(RangeDslEditor.ID, Ui.page().getActiveEditor().getSite().getId());
    }
}
