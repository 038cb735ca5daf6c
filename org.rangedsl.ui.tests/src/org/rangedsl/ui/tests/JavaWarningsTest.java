package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.assist.TextHover;

/** The warnings of Eclipse's compiler for Java, on {@code .rdsl} files. */
class JavaWarningsTest {
    private static final String CARELESS = """
            import java.io.*;
            import java.util.*;
            import java.net.URI;

            class Demo implements Serializable {
                private int idle;
                private void neverCalled() { }

                int run(String text, int[] numbers) throws IOException {
                    Reader reader = new FileReader(text);
                    List raw = new ArrayList<String>();
                    raw.add(new Date().getYear() + reader.read());
                    int counted = 0;
                    counted++;
                    String none = null;
                    return none.length() + LAST;
                }
            }

            class Second { Demo first; }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** Each as "line severity message". */
    private List<String> markersOn(String path) throws CoreException {
        return Stream.of(workspace.file(path).findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                        + List.of("info", "warning", "error").get(marker.getAttribute(IMarker.SEVERITY, -1)) + " "
                        + marker.getAttribute(IMarker.MESSAGE, "")).sorted().toList();
    }

    @Test
    void aRenamedFileKeepsItsWarningsInTheEditorAndTheProblemsView() throws Exception {
        workspace.write("src/Demo.java", CARELESS.replace("LAST", "numbers[numbers.length - 1]"));
        workspace.build();
        List<String> asJava = markersOn("src/Demo.java");
        assertEquals(10, asJava.size(), asJava::toString);
        workspace.file("src/Demo.java").delete(true, null);

        OpenEditor editor = workspace.open("src/Demo.rdsl", CARELESS.replace("LAST", "numbers[^1]"));
        workspace.build();

        assertEquals(asJava, markersOn("src/Demo.rdsl"));
        Ui.awaitEquals(asJava.size(), () -> editor.problems().size());
        assertTrue(editor.problems().contains("reader: Resource leak: 'reader' is never closed"));
        assertTrue(new TextHover(editor.part()).htmlAt(editor.offsetOf("reader")).contains("Resource leak"));
        Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
        Ui.await(() -> Ui.rows(IPageLayout.ID_PROBLEM_VIEW), rows -> rows.contains("Warnings (10 items)"));
        Ui.page().hideView(Ui.page().findView(IPageLayout.ID_PROBLEM_VIEW));

        Ui.page().activate(editor.select("null").part());
        Keys.type("text");
        Ui.awaitEquals(asJava.size() - 1, () -> editor.problems().size());
    }

    @Test
    void theProjectChoosesTheSeveritiesAndNoneFallsOnGeneratedCode() throws Exception {
        IJavaProject project = JavaCore.create(workspace.project("demo"));
        OpenEditor editor = workspace.open("src/Demo.rdsl", """
                import java.net.URI;
                class Demo {
                    private int idle;
                    private static int sum(ReadOnlySpan<int> all) { return all is [var one, ..] ? one : 0; }
                    java.util.List raw;
                    int run(int[] all) { return sum(all); }
                }
                """);
        workspace.build();
        assertEquals(3, markersOn("src/Demo.rdsl").size(), markersOn("src/Demo.rdsl")::toString);

        project.setOption(JavaCore.COMPILER_PB_UNUSED_PRIVATE_MEMBER, JavaCore.ERROR);
        project.setOption(JavaCore.COMPILER_PB_PARAMETER_ASSIGNMENT, JavaCore.ERROR);
        project.setOption(JavaCore.COMPILER_PB_UNUSED_IMPORT, JavaCore.INFO);
        project.setOption(JavaCore.COMPILER_PB_RAW_TYPE_REFERENCE, JavaCore.IGNORE);
        workspace.build();

        assertEquals(List.of("1 info The import java.net.URI is never used",
                "3 error The value of the field Demo.idle is not used"), markersOn("src/Demo.rdsl"));
        Ui.awaitEquals(List.of("idle: The value of the field Demo.idle is not used"), editor::errors);
        assertEquals(List.of(), editor.annotations("warning"));
        assertEquals(1, editor.annotations("info").size());
    }

    @Test
    void aFolderThatIgnoresOptionalProblemsHasNone() throws Exception {
        IJavaProject project = JavaCore.create(workspace.project("demo"));
        workspace.write("src/Demo.rdsl", CARELESS.replace("LAST", "numbers[^1]"));
        workspace.build();
        assertEquals(10, markersOn("src/Demo.rdsl").size());

        IClasspathAttribute[] quiet =
                {JavaCore.newClasspathAttribute(IClasspathAttribute.IGNORE_OPTIONAL_PROBLEMS, "true")};
        project.setRawClasspath(Stream.of(project.getRawClasspath())
                .map(entry -> !entry.getPath().lastSegment().equals("src") ? entry
                        : JavaCore.newSourceEntry(entry.getPath(), null, null, null, quiet))
                .toArray(IClasspathEntry[]::new), null);
        workspace.build();

        assertEquals(List.of(), markersOn("src/Demo.rdsl"));
    }

    @Test
    void aProjectWithoutAJreIsStillBuiltAndEdited() throws Exception {
        IJavaProject project = JavaCore.create(workspace.project("demo"));
        project.setRawClasspath(Stream.of(project.getRawClasspath())
                .filter(entry -> !entry.getPath().toString().contains("JRE")).toArray(IClasspathEntry[]::new), null);
        OpenEditor editor = workspace.open("src/Demo.rdsl", "import java.io.File;\nclass Demo { }\n");
        workspace.build();

        assertTrue(markersOn("src/Demo.rdsl").contains("1 warning The import java.io.File is never used"));
        Ui.awaitEquals(1, () -> editor.problems().size());
    }

    @Test
    void aMethodThatBecomesDeprecatedIsReportedWhereItIsCalled() throws Exception {
        String old = "public class Old { /** Counts. */ static int count(params ReadOnlySpan<int> all) { return 0; } }";
        workspace.write("src/Old.rdsl", old);
        workspace.write("src/Demo.rdsl", "class Demo { int n = Old.count(1, 2);\n int m() { return Old.count(3); } }");
        workspace.build();
        assertEquals(List.of(), markersOn("src/Demo.rdsl"));

        workspace.write("src/Old.rdsl", old.replace("static", "@Deprecated static"));
        workspace.build();

        assertEquals(2, markersOn("src/Demo.rdsl").size(), markersOn("src/Demo.rdsl")::toString);
        assertEquals("2 warning The method count(ReadOnlySpan<int>) from the type Old is deprecated",
                markersOn("src/Demo.rdsl").get(1));
    }
}
