package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.jdt.internal.ui.JavaPlugin;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.templates.TemplatePersistenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The templates of the Java editor, typed in a {@code .rdsl} file. */
class JavaTemplatesTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    @Test
    void sysoutPrints() throws Exception {
        OpenEditor editor = workspace.openMethod("", "¦\n        return null;");
        Keys.type("sysout");
        Keys.press("Ctrl+Space");
        // Eclipse puts a lone proposal in by itself, unless that was found within 50 ms.
        Ui.await(() -> editor.text() + Stream.of(Display.getCurrent().getShells()).map(Ui::rows).toList(),
                shown -> shown.contains("println") || shown.contains("sysout - "));
        if (editor.text().contains("sysout")) {
            Keys.press("Enter");
        }
        editor.assertShows("        System.out.println(¦);\n        return");
    }

    @Test
    void foreachFindsAVariableOfAPatternAndItsElementType() throws Exception {
        OpenEditor editor = workspace.openMethod("String[] words", """
                if (words is [_, .. var rest]) {
                            foreach¦
                        }
                        return null;""");
        Keys.press("Ctrl+Space");
        Ui.popupWith("foreach - ");
        Keys.press("Enter");
        editor.assertShows("            for (String string : rest) {\n                \n            }\n        }");
        Keys.press("Tab");
        Keys.type("word");
        editor.assertShows("for (String word¦ : rest) {\n");
    }

    @Test
    @SuppressWarnings("restriction")
    void theUsersOwnTemplateBringsItsImportsAndOneUndoTakesItBack() throws Exception {
        TemplatePersistenceData own = new TemplatePersistenceData(new Template("stamp", "a field", "java-members",
                "${:import(java.time.Instant)}Instant ${name} = Instant.now(); // ${enclosing_type}", false), true);
        JavaPlugin.getDefault().getTemplateStore().add(own);
        try {
            String text = "package p;\n\nclass Demo {\n\tchar last = \"ab\"[^1];\n\tstam¦\n}\n";
            OpenEditor editor = workspace.open("src/p/Demo.rdsl", text);
            Keys.press("Ctrl+Space");
            Ui.choose("stamp - a field");
            assertTrue(editor.text().startsWith("package p;\n\nimport java.time.Instant;\n"), editor.text());
            editor.assertShows("[^1];\n\tInstant ¦name = Instant.now(); // Demo\n}");
            Keys.press("Esc Ctrl+Z");
            assertEquals(text.replace("¦", ""), editor.text());
        } finally {
            JavaPlugin.getDefault().getTemplateStore().delete(own);
        }
    }
}
