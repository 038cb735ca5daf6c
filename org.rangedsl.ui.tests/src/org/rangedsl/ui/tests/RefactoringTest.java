package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.IPackageFragment;
import org.eclipse.jdt.core.refactoring.IJavaRefactorings;
import org.eclipse.jdt.core.refactoring.descriptors.MoveDescriptor;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

/** Refactorings in two projects with both languages. Each leaves no error, changes no generated file, and is undone. */
class RefactoringTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    private IJavaProject library;
    private Map<String, String> before;

    @BeforeEach
    void writeProjects() throws Exception {
        library = workspace.requiredProject();
        ProjectSetup.enable(library);
        Resources.write(library.getProject().getFile("src/shapes/Box.rdsl"), """
                package shapes;

                public record Box(int width, Lid lid) {
                    public static int count(ReadOnlySpan<char> text) { return text[1..].length(); }
                }
                """, IResource.NONE);
        Resources.write(library.getProject().getFile("src/shapes/Lid.java"), """
                package shapes;

                public class Lid {
                    public Box box;
                    public int getSize() { return Box.count(null); }
                }
                """, IResource.NONE);
        workspace.write("src/app/User.rdsl", """
                package app;

                import shapes.Box;
                import shapes.Lid;

                class User {
                    String show(Object o, Lid lid) {
                        return o is Box { lid.size: > 0 } box ? $"{box.width()}{Box.count("ab")}" : $"{lid.getSize()}";
                    }
                }
                """);
        workspace.write("src/app/Plain.java", "package app;\n\nimport shapes.Box;\n\nclass Plain { Box box; }\n");
        assertEquals(List.of(), workspace.errorsAfterBuild());
        before = workspace.sources();
    }

    private OpenEditor open(IFile file, String selected) throws CoreException {
        return new OpenEditor((RangeDslEditor) IDE.openEditor(Ui.page(), file)).select(selected);
    }

    private OpenEditor openBox(String selected) throws CoreException {
        return open(library.getProject().getFile("src/shapes/Box.rdsl"), selected);
    }

    /** Takes pairs of a path and a text that the file must have now. */
    private void assertChanged(String... pathsAndTexts) throws Exception {
        Ui.page().saveAllEditors(false);
        Map<String, String> after = workspace.sources();
        before.forEach((path, text) -> assertTrue(!path.contains("rdsl-gen") || text.equals(after.get(path)), path));
        for (int at = 0; at < pathsAndTexts.length; at += 2) {
            assertTrue(after.getOrDefault(pathsAndTexts[at], "").contains(pathsAndTexts[at + 1]), after.toString());
        }
        assertEquals(List.of(), workspace.errorsAfterBuild());
        Refactor.undo();
        Ui.page().saveAllEditors(false);
        workspace.build();
        assertEquals(before, workspace.sources());
    }

    @Test
    void renamesATypeFromItsSource() throws Exception {
        Refactor.inEditor(workspace, openBox("Box"), IJavaEditorActionDefinitionIds.RENAME_ELEMENT, "Crate");

        assertChanged("/library/src/shapes/Crate.rdsl", "record Crate", "/demo/src/app/Plain.java", "Crate box",
                "/demo/src/app/User.rdsl", "o is Crate {");
    }

    @Test
    void renamesAJavaMethodFromJavaInHolesAndPatterns() throws Exception {
        assertEquals(List.of(), Refactor.renameInJava(IJavaRefactorings.RENAME_METHOD,
                workspace.type("shapes.Lid").getMethods()[0], "getDepth"));

        assertChanged("/demo/src/app/User.rdsl", "{ lid.depth: > 0 }", "/demo/src/app/User.rdsl", "{lid.getDepth()}");
    }

    @Test
    void renamesAnRdslTypeFromJava() throws Exception {
        assertEquals(List.of(),
                Refactor.renameInJava(IJavaRefactorings.RENAME_TYPE, workspace.type("shapes.Box"), "Crate"));

        assertChanged("/library/src/shapes/Crate.rdsl", "record Crate", "/library/src/shapes/Lid.java", "Crate box");
    }

    @Test
    void renamesAnRdslMethodWithATwinFromJava() throws Exception {
        assertEquals(List.of(), Refactor.renameInJava(IJavaRefactorings.RENAME_METHOD,
                workspace.type("shapes.Box").getMethods()[0], "tally"));

        assertChanged("/demo/src/app/User.rdsl", "Box.tally(", "/library/src/shapes/Lid.java", "Box.tally(");
    }

    @Test
    void renamesAPackageFromJava() throws Exception {
        assertEquals(List.of(), Refactor.renameInJava(IJavaRefactorings.RENAME_PACKAGE,
                workspace.type("shapes.Lid").getPackageFragment(), "solids"));

        assertChanged("/library/src/solids/Box.rdsl", "package solids;", "/demo/src/app/Plain.java", "solids.Box;");
    }

    @Test
    void renamesAPackageFromItsLine() throws Exception {
        Refactor.inEditor(workspace, openBox("shapes"), IJavaEditorActionDefinitionIds.RENAME_ELEMENT, "a.solids");

        assertChanged("/library/src/a/solids/Lid.java", "package a.solids;", "/demo/src/app/User.rdsl", "a.solids.Lid");
    }

    @Test
    void renamingAFileRenamesItsType() throws Exception {
        RenameResourceDescriptor rename = new RenameResourceDescriptor();
        rename.setResourcePath(library.getPath().append("src/shapes/Box.rdsl"));
        rename.setNewName("Crate.rdsl");
        assertEquals(List.of(), Refactor.perform(rename));

        assertChanged("/library/src/shapes/Crate.rdsl", "record Crate", "/demo/src/app/Plain.java", "Crate box");
    }

    @Test
    void movesAFileFromTheEditor() throws Exception {
        Refactor.inEditor(workspace, openBox("Box"), IJavaEditorActionDefinitionIds.MOVE_ELEMENT, "crates");

        assertChanged("/library/src/crates/Box.rdsl", "import shapes.Lid;", "/library/src/shapes/Lid.java",
                "import crates.Box;");
    }

    @Test
    void movesFilesOfBothLanguagesAsDraggingDoes() throws Exception {
        IPackageFragment target = library.getPackageFragmentRoot(library.getProject().getFolder("src"))
                .createPackageFragment("crates", true, null);
        MoveDescriptor move = new MoveDescriptor();
        move.setMoveResources(new IFile[] {library.getProject().getFile("src/shapes/Box.rdsl")}, new IFolder[0],
                new ICompilationUnit[] {workspace.type("shapes.Lid").getCompilationUnit()});
        move.setDestination(target);
        move.setUpdateReferences(true);
        assertEquals(List.of(), Refactor.perform(move));

        assertChanged("/library/src/crates/Box.rdsl", "package crates;", "/demo/src/app/User.rdsl", "crates.Lid;",
                "/demo/src/app/Plain.java", "crates.Box;");
    }

    @Test
    void extractsAndInlines() throws Exception {
        OpenEditor editor = openBox("text[1..]");
        Refactor.inEditor(workspace, editor, IJavaEditorActionDefinitionIds.EXTRACT_LOCAL_VARIABLE, "rest");
        editor.assertShows("ReadOnlySpan<char> rest = text[1..];");
        Refactor.inEditor(workspace, editor.select("rest"), IJavaEditorActionDefinitionIds.INLINE, "");
        editor.assertShows("return text[1..].length();");
        Refactor.inEditor(workspace, editor.select("1"), IJavaEditorActionDefinitionIds.EXTRACT_CONSTANT, "FIRST");
        editor.assertShows("private static final int FIRST = 1;");
        Refactor.inEditor(workspace, editor.select("text[FIRST..]"), IJavaEditorActionDefinitionIds.EXTRACT_METHOD,
                "rest");
        editor.assertShows("private static ReadOnlySpan<char> rest(ReadOnlySpan<char> text) {");

        Refactor.undo();
        editor.assertShows("return text[FIRST..].length();");
    }

    @Test
    void saysFirstWhatARefactoringWouldChange() throws Exception {
        String said = Refactor.inEditor(workspace, open(workspace.file("src/app/User.rdsl"), "lid.getSize()"),
                IJavaEditorActionDefinitionIds.EXTRACT_LOCAL_VARIABLE, "size");

        assertTrue(said.contains("where it is now skipped"), said);
    }
}
