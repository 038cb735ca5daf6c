package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.ui.project.Resources;

/** Which names an editor knows, and what it says about a method with one that it does not. */
class VisibleNamesTest {
    private static final IClasspathAttribute[] FOR_TESTS =
            {JavaCore.newClasspathAttribute(IClasspathAttribute.TEST, "true")};

    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** A test folder with a type of each language, and a project that only the tests use. */
    private void addTestCode() throws CoreException {
        IJavaProject library = workspace.javaProject("library");
        Resources.write(library.getProject().getFile("src/ZebraLibrary.java"), "public class ZebraLibrary { }", 0);
        workspace.write("test/ZebraFake.java", "class ZebraFake { }");
        workspace.write("test/ZebraStub.rdsl", "class ZebraStub { }");
        IJavaProject demo = JavaCore.create(workspace.project("demo"));
        demo.setRawClasspath(Stream.concat(Stream.of(demo.getRawClasspath()), Stream.of(
                JavaCore.newSourceEntry(demo.getPath().append("test"), new IPath[0], new IPath[0],
                        demo.getPath().append("test-bin"), FOR_TESTS),
                JavaCore.newProjectEntry(library.getPath(), null, true, FOR_TESTS, false)))
                .toArray(IClasspathEntry[]::new), null);
        workspace.build();
    }

    private List<String> proposalsIn(String folder, String name) throws Exception {
        workspace.open(folder + "/" + name + ".rdsl", "class " + name + " { Object any = new Zebra¦ }");
        Keys.press("Ctrl+Space");
        List<String> rows = Ui.rows(Ui.popupWith("ZebraOne"));
        Keys.press("Esc");
        return rows.stream().map(row -> row.replaceFirst("\\W.*", "")).distinct().sorted().toList();
    }

    @Test
    void onlyTestsSeeTheTypesOfTests() throws Exception {
        workspace.write("src/ZebraOne.java", "class ZebraOne { }");
        workspace.write("src/ZebraTwo.rdsl", "class ZebraTwo { }");
        addTestCode();

        assertEquals(List.of("ZebraOne", "ZebraTwo"), proposalsIn("src", "Demo"));
        assertEquals(List.of("ZebraFake", "ZebraLibrary", "ZebraOne", "ZebraStub", "ZebraTwo"),
                proposalsIn("test", "DemoTest"));
    }

    @Test
    void aTypeErrorStaysWhileAnUnresolvedNameIsTyped() throws Exception {
        OpenEditor editor = workspace.openMethod("int[] all", "String last = all[^1];\n¦\nreturn last;");
        Keys.type("missing = 1;");

        Ui.awaitEquals(List.of("all[^1]: incompatible types: int cannot be converted to String [java]",
                "missing: cannot find variable missing in class Demo [unresolved-name]"),
                () -> editor.errors().stream().sorted().toList());

        Keys.press("Ctrl+S");
        assertEquals(List.of("Demo.rdsl:3: incompatible types: int cannot be converted to String [java]",
                "Demo.rdsl:4: cannot find variable missing in class Demo [unresolved-name]"),
                workspace.errorsAfterBuild());
    }
}
