package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.core.IJavaProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.Resources;

/** Saving, deleting and cleaning keep the generated Java and the markers right. */
class BuilderTest {
    private static final String USER = "package p;\nclass User {\n    Object last = Data.ITEMS[^1];\n}\n";

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private void writeData(String declaration) throws CoreException {
        workspace.write("src/p/Data.java", "package p;\nclass Data { static " + declaration + " ITEMS; }\n");
    }

    private List<String> buildErrors() throws CoreException {
        workspace.build();
        return workspace.errors(workspace.project("demo"));
    }

    @Test
    void regeneratesTheUsersOfAChangedFileAndNoOther() throws Exception {
        writeData("int[]");
        workspace.write("src/p/User.rdsl", USER);
        workspace.write("src/p/Other.rdsl", "package p;\nclass Other { }\n");
        assertEquals(List.of(), buildErrors());
        assertTrue(workspace.read("rdsl-gen/p/User.java").contains(".length - 1]"));
        assertTrue(workspace.file("bin/p/User.class").exists());
        assertFalse(workspace.file("bin/p/User.rdsl").exists());
        long stamp = workspace.file("rdsl-gen/p/Other.java").getModificationStamp();

        writeData("java.util.List<String>");
        assertEquals(List.of(), buildErrors());
        assertTrue(workspace.read("rdsl-gen/p/User.java").contains(".size() - 1)"));
        assertEquals(stamp, workspace.file("rdsl-gen/p/Other.java").getModificationStamp());
    }

    @Test
    void savingInTheEditorRegeneratesTheFileAndItsRdslUsers() throws Exception {
        workspace.write("src/p/User.rdsl", USER);
        OpenEditor editor = workspace.open("src/p/Data.rdsl", "package p; class Data { static int[] ITEMS; }");
        workspace.setAutoBuilding(true);
        Ui.awaitEquals(true, workspace.file("bin/p/User.class")::exists);
        editor.replace("int[]", "String");
        editor.part().doSave(new NullProgressMonitor());
        Ui.await(() -> workspace.read("rdsl-gen/p/Data.java"), java -> java.contains("String ITEMS"));
        Ui.await(() -> workspace.read("rdsl-gen/p/User.java"), java -> java.contains("charAt"));
    }

    private GeneratedFile javaOfUser() throws CoreException {
        return GeneratedFiles.lastJavaOf(workspace.file("src/p/User.rdsl")).orElseThrow();
    }

    @Test
    void aProjectThatIsOpenedAgainIsNotTranslatedAgain() throws Exception {
        writeData("int[]");
        workspace.write("src/p/User.rdsl", USER);
        assertEquals(List.of(), buildErrors());
        List<Trace.Segment> trace = javaOfUser().trace().segments();
        workspace.project("demo").close(null);
        workspace.project("demo").open(null);
        GeneratedFile restored = javaOfUser();
        assertEquals(trace, restored.trace().segments());

        workspace.write("src/p/Other.rdsl", "package p;\nclass Other { }\n");
        assertEquals(List.of(), buildErrors());
        assertSame(restored, javaOfUser());
        writeData("String");
        assertEquals(List.of(), buildErrors());
        assertTrue(javaOfUser().text().contains("charAt"));
    }

    @Test
    void anEditInABodyOfARequiredProjectTranslatesNothing() throws Exception {
        IFile data = workspace.requiredProject().getProject().getFile("src/p/Data.java");
        String text = "package p; public class Data { public static int[] ITEMS; int size() { return %d; } }";
        Resources.write(data, text.formatted(1), IResource.NONE);
        workspace.write("src/p/User.rdsl", USER);
        assertEquals(List.of(), buildErrors());
        GeneratedFile before = javaOfUser();

        Resources.write(data, text.formatted(2), IResource.NONE);
        assertEquals(List.of(), buildErrors());
        assertSame(before, javaOfUser());
    }

    @Test
    void regeneratesWhenARequiredProjectChanges() throws Exception {
        IJavaProject library = workspace.requiredProject();
        IFile data = library.getProject().getFile("src/p/Data.java");
        Resources.write(data, "package p; public class Data { public static int[] ITEMS; }", IResource.NONE);
        workspace.write("src/p/User.rdsl", USER);
        assertEquals(List.of(), buildErrors());

        Resources.write(data, "package p; public class Data { public static String ITEMS; }", IResource.NONE);
        assertEquals(List.of(), buildErrors());
        assertTrue(workspace.read("rdsl-gen/p/User.java").contains("charAt"));
    }

    @Test
    void showsAJavaErrorOnItsRdslLineUntilItIsMended() throws Exception {
        String source = "class Demo {\n    char f(String s) {\n"
                + "        s = s.trim()[1..^1];\n        return s;\n    }\n}";
        IFile file = workspace.write("src/Demo.rdsl", source);
        workspace.build();
        assertEquals(List.of("Demo.rdsl:4: Type mismatch: cannot convert from String to char [java]"),
                workspace.errors(file));

        workspace.write("src/Demo.rdsl", source.replace("return s", "return s[^1]"));
        assertEquals(List.of(), buildErrors());
    }

    @Test
    void aBrokenSourceKeepsItsOutputSoThatItsUsersStayClean() throws Exception {
        workspace.write("src/Demo.rdsl", "class Demo { static int one = 1; }");
        workspace.write("src/Caller.java", "class Caller { int two = Demo.one + 1; }");
        assertEquals(List.of(), buildErrors());

        workspace.write("src/Demo.rdsl", "class Demo {\n static int one = ; }");
        List<String> errors = buildErrors();
        assertTrue(errors.size() == 1 && errors.get(0).matches("Demo.rdsl:2: .*\\[syntax]"), errors::toString);
    }

    @Test
    void deletesTheOutputOfADeletedOrMovedSourceAndNothingElse() throws Exception {
        workspace.write("src/p/Gone.rdsl", "package p; class Gone { }");
        workspace.write("src/Moved.rdsl", "class Moved { }");
        workspace.build();
        IFile foreign = workspace.write("rdsl-gen/Foreign.java", "class Foreign { }");

        workspace.file("src/p/Gone.rdsl").delete(true, null);
        workspace.write("src/Moved.rdsl", "package q; class Moved { }");
        assertEquals(List.of(), buildErrors());
        assertEquals(List.of(foreign, workspace.file("rdsl-gen/q/Moved.java")),
                Resources.filesBelow(foreign.getParent()));
        assertFalse(workspace.file("bin/p/Gone.class").exists());
    }

    @Test
    void cleanRemovesTheOutputAndTheNextBuildRestoresIt() throws Exception {
        workspace.write("src/Demo.rdsl", "class Demo { }");
        workspace.build();
        workspace.project("demo").build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertFalse(workspace.file("rdsl-gen/Demo.java").exists());
        workspace.build();
        assertTrue(workspace.file("bin/Demo.class").exists());
    }

    @Test
    void reportsTwoSourcesThatWouldShareAnOutput() throws Exception {
        workspace.write("src/a/Twin.rdsl", "package a; class Twin { }");
        workspace.write("src/b/Twin.rdsl", "package a; class Twin { }");
        assertTrue(buildErrors().stream().anyMatch(error -> error.startsWith("Twin.rdsl:1: ")));
    }

    @Test
    void honoursAFilesEncodingAndNamesAWrongOne() throws Exception {
        IFile file = workspace.file("src/Demo.rdsl");
        byte[] latin = "class Demo { String s = \"Grüße\"[1..]; }".getBytes(StandardCharsets.ISO_8859_1);
        file.create(new ByteArrayInputStream(latin), true, null);
        List<String> errors = buildErrors();
        assertTrue(errors.size() == 1 && errors.get(0).endsWith("[encoding]"), errors::toString);

        file.setCharset("ISO-8859-1", null);
        assertEquals(List.of(), buildErrors());
        assertTrue(workspace.read("rdsl-gen/Demo.java").contains("Grüße"));
    }
}
