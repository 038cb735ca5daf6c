package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.assist.CompletionProcessor;

/** Formatting, imports, hints, fixes that write code, and what the editor and the views point out. */
class SourceCommandsTest {
    private static final String MESSY = "import java.io.File;\n\nclass Demo {\nPath path=all[ ^1 ];\n"
            + "static Path[] all;\n}\n";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private List<String> markers(String type) throws CoreException {
        return Stream.of(workspace.project("demo").findMarkers(type, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getResource() instanceof IFile)
                .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + marker.getAttribute(IMarker.MESSAGE, "")).sorted().toList();
    }

    @Test
    void formatsWithTheProjectsProfileAndOrganisesImports() throws Exception {
        IJavaProject java = JavaCore.create(workspace.project("demo"));
        java.setOption(DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR, JavaCore.SPACE);
        java.setOption(DefaultCodeFormatterConstants.FORMATTER_TAB_SIZE, "3");
        OpenEditor editor = workspace.open("src/Demo.rdsl", MESSY);
        editor.select("Path path=all[ ^1 ];").run(IJavaEditorActionDefinitionIds.FORMAT);
        editor.assertShows("Path path = all[^1];\nstatic");

        editor.part().selectAndReveal(0, 0);
        editor.run(IJavaEditorActionDefinitionIds.FORMAT);
        editor.run(IJavaEditorActionDefinitionIds.ORGANIZE_IMPORTS);
        editor.assertShows("import java.nio.file.Path;\n\nclass Demo {\n   Path path = all[^1];\n");
    }

    @Test
    void theFormatKeyRespectsTagsCommentsAndPatterns() throws Exception {
        String wanted = """
                class Demo {
                \t/// Tells the time.
                \t/// Or not.
                \tboolean isTime(ReadOnlySpan<char> text) {
                \t\t// @formatter:off
                \t\tif (text is [  _,   _]) { return false; }
                \t\t// @formatter:on
                \t\treturn text is [_, _, ':', _, _] && text[..2].tryParseInt(out var h) \
                && text[^2..].tryParseInt(out var m)
                \t\t\t\t&& m is >= 0 and < 60;
                \t}
                }
                """;
        OpenEditor editor = workspace.open("src/Demo.rdsl",
                wanted.replace("\n\t\t\t\t", " ").replace("\t///", "///").replace("_, _, ':'", "_,_,':'"));
        Keys.press("Ctrl+Shift+F");

        Ui.awaitEquals(wanted, editor::text);
    }

    private void formatOnSave(boolean onlyEditedLines) {
        IEclipsePreferences settings = new ProjectScope(workspace.project("demo")).getNode(JavaUI.ID_PLUGIN);
        settings.putBoolean("editor_save_participant_org.eclipse.jdt.ui.postsavelistener.cleanup", true);
        settings.putBoolean("sp_cleanup.format_source_code", true);
        settings.putBoolean("sp_cleanup.format_source_code_changes_only", onlyEditedLines);
    }

    @Test
    void savingFormatsEachEditedLineAndNoOther() throws Exception {
        formatOnSave(true);
        OpenEditor editor = workspace.open("src/Demo.rdsl", """
                import java.io.File;

                class Demo {
                  int[] all  =  {1,2};
                  int first=all[ 0 ]¦;
                  int kept=all[ ^1 ];
                  int gone;
                  int also=all[ ^2 ];
                  Object last=null;
                }
                """);
        Keys.type("+1");
        editor.replace("  int gone;\n", "");
        editor.replace("Object", "Path");
        Keys.press("Ctrl+S");

        Ui.awaitEquals("""
                import java.nio.file.Path;

                class Demo {
                  int[] all  =  {1,2};
                \tint first = all[0] + 1;
                  int kept=all[ ^1 ];
                  int also=all[ ^2 ];
                \tPath last = null;
                }
                """, () -> workspace.read("src/Demo.rdsl"));
    }

    @Test
    void javasSaveActionsApply() throws Exception {
        formatOnSave(false);
        OpenEditor editor = workspace.open("src/Demo.rdsl", MESSY);
        editor.replace("static", "private static");
        editor.part().doSave(new NullProgressMonitor());

        assertEquals("import java.nio.file.Path;\n\nclass Demo {\n\tPath path = all[^1];\n\tprivate static Path[] all;"
                + "\n}\n", workspace.read("src/Demo.rdsl"));
    }

    @Test
    void showsParametersAndJavadoc() throws Exception {
        workspace.write("src/Plain.java", "class Plain { /** Counts <b>all</b>. */ static int size; }");
        OpenEditor editor = workspace.open("src/Demo.rdsl",
                "class Demo { void sum(out int n, params int[] all) { sum(out n, ¦Plain.size); } }");
        editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_CONTEXT_INFORMATION);
        StyledText hint = Ui.await(() -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null)
                .flatMap(shell -> Ui.controls(shell, StyledText.class).stream())
                .filter(text -> text.getText().equals("out int n, params int[] all")).findFirst(),
                Optional::isPresent).get();
        assertEquals("out int n, ".length(), hint.getStyleRanges()[0].start);

        ICompletionProposalExtension5 size = (ICompletionProposalExtension5) new CompletionProcessor(editor.part())
                .computeCompletionProposals(editor.viewer(), editor.offsetOf("ize)"))[0];
        assertEquals("Counts <b>all</b>.", size.getAdditionalProposalInfo(new NullProgressMonitor()));
    }

    @Test
    void fixesWriteCodeHereAndInJavaFiles() throws Exception {
        workspace.write("src/Plain.java", "class Plain {\n}\n");
        OpenEditor editor = workspace.open("src/Demo.rdsl",
                "class ¦Demo implements Runnable {\n    int n = Plain.count(\"ab\"[1..]);\n}\n");
        editor.choose(ISourceViewer.QUICK_ASSIST, "Add unimplemented methods");
        editor.assertShows("    @Override\n    public void run() {");

        editor.select("count").choose(ISourceViewer.QUICK_ASSIST, "Create method 'count' in Plain.java");
        Ui.page().saveAllEditors(false);
        assertTrue(workspace.read("src/Plain.java").contains("static int count(String text) {"));
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void completionOverridesAMethod() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", "class Demo {\n    toStr¦\n}\n");
        editor.choose(ISourceViewer.CONTENTASSIST_PROPOSALS, "toString()");

        editor.assertShows("    public String toString() {\n        return super.toString();\n    }");
    }

    @Test
    void eachProblemAndTaskIsListedOnceOnItsSourceLine() throws Exception {
        JavaCore.create(workspace.project("demo")).setOptions(
                Map.of(JavaCore.COMPILER_TASK_TAGS, "LATER", JavaCore.COMPILER_TASK_PRIORITIES, "LOW"));
        OpenEditor editor = workspace.open("src/Demo.rdsl", """
                import java.io.File;
                class Demo {
                    void f(String text) {
                        // LATER check this
                        char last = text[^1];
                        throw new Exception();
                    }
                }
                """);
        workspace.build();
        workspace.write("src/Other.java", "class Other { }");
        workspace.build();

        assertEquals(List.of("Demo.rdsl:1 The import java.io.File is never used",
                "Demo.rdsl:5 The value of the local variable last is not used",
                "Demo.rdsl:6 Unhandled exception type Exception [java]"), markers(IMarker.PROBLEM));
        assertEquals(List.of("Demo.rdsl:4 LATER check this"), markers(IMarker.TASK));
        Ui.awaitEquals(2, () -> editor.annotations("warning").size());

        editor.replace("new Exception", "new Error");
        editor.part().doSave(new NullProgressMonitor());
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void anImportOfAllStaticMembersIsUnusedUntilOneIsNamed() throws Exception {
        workspace.write("src/p/Limits.java", "package p; public interface Limits { int MOST = 3; }");
        workspace.write("src/p/Tool.java", "package p; public class Tool implements Limits { }");
        workspace.write("src/First.rdsl", "class First { }");
        workspace.build();
        // As an open editor may, this has the Java tools list the generated packages before they are complete.
        assertNull(workspace.type("p.Empty"));
        workspace.write("src/p/Empty.rdsl", "package p; public class Empty { }");
        OpenEditor editor = workspace.open("src/Demo.rdsl", """
                import static java.lang.Math.*;
                import static java.time.DayOfWeek.*;
                import static p.Empty.*;
                import static p.Tool.*;
                class Demo { String text = $"{MOST}{FRIDAY}{later}"; }
                """);
        workspace.build();
        assertEquals(List.of("Demo.rdsl:1 The import java.lang.Math is never used",
                "Demo.rdsl:3 The import p.Empty is never used"), markers(IMarker.PROBLEM).subList(0, 2));

        workspace.write("src/p/Empty.rdsl", "package p; public class Empty { public static int later; }");
        workspace.build();

        assertEquals(List.of("Demo.rdsl:1 The import java.lang.Math is never used"), markers(IMarker.PROBLEM));
        Ui.awaitEquals(List.of("import static java.lang.Math.*;: The import java.lang.Math is never used"),
                editor::problems);
    }
}
