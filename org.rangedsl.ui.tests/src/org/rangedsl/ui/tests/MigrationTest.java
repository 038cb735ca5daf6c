package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.RangeDslNature;
import org.rangedsl.ui.project.Resources;

/** The command that migrates Java files, in a project that knows nothing of RangeDSL yet. */
class MigrationTest {

    private static final String JAVA = "package %s; public class %s { String f(String s) {"
            + " return \"a\" + s.substring(1) + \"!\"; } }";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private IProject legacy;

    @BeforeEach
    void createTheProject() throws CoreException {
        legacy = workspace.javaProject("legacy").getProject();
        write("p/A.java", JAVA.formatted("p", "A"));
        write("p/B.java", JAVA.formatted("p", "B"));
        write("p/Plain.java", "package p; class Plain extends A { }");
        write("p/q/C.java", JAVA.formatted("p.q", "C"));
    }

    private void write(String path, String text) throws CoreException {
        Resources.write(legacy.getFile("src/" + path), text, IResource.NONE);
    }

    /** Gives what the dialog has shown, and accepts it if that is possible. */
    private String migrate(Object selected) throws Exception {
        return run("org.rangedsl.ui.migrate", selected);
    }

    private String run(String command, Object selected) throws Exception {
        StringBuilder shown = new StringBuilder();
        workspace.dialogs().answerWith(dialog -> {
            shown.append(Dialogs.textOf(dialog)).append(Ui.rows(dialog));
            if (shown.indexOf("Mend the errors") >= 0) {
                dialog.close();
            } else {
                Dialogs.confirm(dialog);
            }
        });
        Ui.execute(command, selected);
        return shown.toString();
    }

    private List<String> migrated() throws CoreException {
        return Resources.filesBelow(legacy.getFolder("src")).stream().filter(Resources::isRdsl).map(IFile::getName)
                .sorted().toList();
    }

    @Test
    void aProjectIsPreviewedMigratedAndRestoredByOneUndo() throws Exception {
        Map<String, String> before = workspace.sources();
        String shown = migrate(JavaCore.create(legacy));
        assertTrue(shown.contains("Rename C.java to C.rdsl"), shown);
        assertEquals(List.of("A.rdsl", "B.rdsl", "C.rdsl"), migrated());
        assertTrue(workspace.sources().get("/legacy/src/p/A.rdsl").contains("return $\"a{s[1..]}!\";"));
        assertEquals(List.of(), workspace.errorsAfterBuild());

        Refactor.undo();
        assertEquals(List.of(), workspace.errorsAfterBuild());
        assertEquals(before, workspace.sources());
    }

    @Test
    void aFileAndThenItsPackageAreMigratedAndTheEditorFollows() throws Exception {
        IFile file = legacy.getFile("src/p/A.java");
        IDE.openEditor(Ui.page(), file);
        migrate(JavaCore.create(file));
        assertEquals(List.of("A.rdsl"), migrated());
        Ui.await(Ui.page()::getActiveEditor,
                editor -> editor instanceof RangeDslEditor && editor.getTitle().equals("A.rdsl"));

        migrate(JavaCore.create(file.getParent()));
        assertEquals(List.of("A.rdsl", "B.rdsl"), migrated());
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void ejectingGivesTheJavaBackAndTheEditorFollows() throws Exception {
        Map<String, String> before = workspace.sources();
        migrate(JavaCore.create(legacy));
        assertEquals(List.of(), workspace.errorsAfterBuild());
        IDE.openEditor(Ui.page(), legacy.getFile("src/p/A.rdsl"));
        String shown = run("org.rangedsl.ui.eject", JavaCore.create(legacy));
        assertTrue(shown.contains("Rename C.rdsl to C.java"), shown);
        Ui.await(Ui.page()::getActiveEditor, editor -> editor != null && editor.getTitle().equals("A.java"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
        assertEquals(before, workspace.sources());

        Refactor.undo();
        assertEquals(List.of("A.rdsl", "B.rdsl", "C.rdsl"), migrated());
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void anErrorIsShownAndNothingChanges() throws Exception {
        write("p/Broken.java", "package p;\nclass Broken { int n = \"\"; }");
        String shown = migrate(JavaCore.create(legacy));
        assertTrue(shown.contains("Broken.java:2: incompatible types"), shown);
        assertEquals(List.of(), migrated());
        assertFalse(legacy.hasNature(RangeDslNature.ID));
    }
}
