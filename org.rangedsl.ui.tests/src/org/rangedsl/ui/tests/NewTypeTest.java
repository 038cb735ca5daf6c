package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** File > New > RangeDSL File. */
class NewTypeTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static void inWizard(Keys.Visit visit) throws Exception {
        Keys.inDialog("New RangeDSL File", () -> Keys.menu("File", "New", "RangeDSL File"), dialog -> {
            visit.work(dialog);
            Keys.click(dialog, "Finish");
        });
    }

    private static String complaint(Shell dialog) {
        return String.valueOf(((WizardDialog) dialog.getData()).getErrorMessage());
    }

    private String written(String path) throws Exception {
        return workspace.read(path).replaceAll("//.*", "").replaceAll("\\s+", " ").strip();
    }

    @Test
    void writesAClassWithItsSupertypeInANewPackage() throws Exception {
        Ui.select(workspace.write("src/a/Base.rdsl", """
                package a;
                public abstract class Base {
                    protected Base(int size) { }
                    public abstract int count(ReadOnlySpan<char> text);
                }
                """));
        workspace.build();
        inWizard(dialog -> {
            assertEquals("a", Keys.field(dialog, "Package:").getText());
            Keys.type("my-file");
            assertTrue(complaint(dialog).contains("'my-file' is not a valid"), complaint(dialog));
            Keys.fill(dialog, "Name:", "Base");
            assertEquals("Base.rdsl already exists.", complaint(dialog));
            Keys.fill(dialog, "Name:", "Fresh");
            Keys.fill(dialog, "Package:", "b.c");
            Keys.fill(dialog, "Superclass:", "a.Base");
            Keys.click(dialog, "Constructors from superclass");
        });
        assertEquals("package b.c; import a.Base; public class Fresh extends Base { public Fresh(int size) {"
                + " super(size); } @Override public int count(ReadOnlySpan<char> text) {"
                + " throw new UnsupportedOperationException(\"Not written yet\"); } }",
                written("src/b/c/Fresh.rdsl"));
        assertEquals("Fresh.rdsl", Ui.page().getActiveEditor().getTitle());
        assertFalse(workspace.file("src/b/c/Fresh.java").exists());
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void writesEachOtherKindAndRefusesAModifierThatItCannotHave() throws Exception {
        Map<String, String> declarations = Map.of("interface", "interface %s { }", "enum", "enum %s { }",
                "record", "record %s() { }", "annotation", "@interface %s { }");
        for (String kind : declarations.keySet()) {
            Ui.select(JavaCore.create(workspace.project("demo").getFolder("src")));
            inWizard(dialog -> {
                Keys.type("My" + kind);
                Keys.fill(dialog, "Package:", "p");
                Keys.click(dialog, "abstract");
                Keys.click(dialog, kind);
                assertEquals("'abstract' is no modifier for this " + kind + ".", complaint(dialog));
                Keys.click(dialog, "abstract");
            });
            assertEquals("package p; public " + declarations.get(kind).formatted("My" + kind),
                    written("src/p/My" + kind + ".rdsl"));
        }
        Ui.await(() -> Ui.rows(JavaUI.ID_PACKAGES), rows -> rows.contains("Myenum.rdsl")
                && rows.stream().noneMatch(row -> row.endsWith(".java")));
        assertEquals(List.of(), workspace.errorsAfterBuild());
    }

    @Test
    void leavesTheGeneratedJavaOfASealedSuperclassAlone() throws Exception {
        Ui.select(workspace.write("src/a/Base.rdsl",
                "package a; public sealed class Base permits Only { } final class Only extends Base { }"));
        workspace.build();
        String generated = workspace.read("rdsl-gen/a/Base.java");
        inWizard(dialog -> {
            Keys.type("Second");
            Keys.fill(dialog, "Superclass:", "a.Base");
        });
        assertEquals(generated, workspace.read("rdsl-gen/a/Base.java"));
    }
}
