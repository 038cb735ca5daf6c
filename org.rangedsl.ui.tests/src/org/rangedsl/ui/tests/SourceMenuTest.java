package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The commands of the Source menu that write code, through the menus and the Java tools' dialogs. */
class SourceMenuTest {
    private static final String TRACK = """
            package p;

            public class Track {
                private final String name;
                private int[] points = (new int[] {1, 2, 3})[1..];
                private Range ¦shown;

                String last(params ReadOnlySpan<int> more) {
                    return more is [.., var last] ? $"{name}: {last}" : "";
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static void generate(String item, String title, String... buttons) throws Exception {
        Keys.inDialog(title, () -> Keys.menu("Source", item), dialog -> {
            for (String button : buttons) {
                Keys.click(dialog, button);
            }
            Keys.click(dialog, "Generate");
        });
    }

    private void assertCompiles(OpenEditor editor) throws Exception {
        Keys.press("Ctrl+S");
        assertFalse(editor.part().isDirty());
        assertEquals(List.of(), workspace.errorsAfterBuild(), editor.text());
    }

    @Test
    void generatesMembersBesideTheNewConstructs() throws Exception {
        OpenEditor editor = workspace.open("src/p/Track.rdsl", TRACK);
        generate("Generate Getters and Setters...", "Generate Getters and Setters");
        editor.assertShows("Range shown;\n\n    ¦public Range getShown() {\n        return shown;\n    }");
        editor.assertShows("public void setShown(Range shown) {");
        assertFalse(editor.text().contains("getName"), editor.text());

        generate("Generate Constructor using Fields...", "Generate Constructor using Fields", "Select All");
        editor.assertShows("public Track(String name, int[] points, Range shown) {");
        generate("Generate toString()...", "Generate toString()");
        editor.assertShows("Arrays.toString(points)");
        String before = editor.text();
        generate("Generate hashCode() and equals()...", "Generate hashCode() and equals()");
        editor.assertShows("Arrays.equals(points, other.points)");
        editor.assertShows("package p;\n\nimport java.util.Arrays;\n");
        editor.assertShows("return more is [.., var last] ? $\"{name}: {last}\" : \"\";");
        assertFalse(editor.text().contains("\t"), editor.text());
        assertCompiles(editor);
        assertEquals(1, Ui.page().getEditorReferences().length);

        Keys.press("Ctrl+Z");
        assertEquals(before, editor.text());
    }

    @Test
    void replacesAMethodOfANestedClassInAFileWithCrLf() throws Exception {
        OpenEditor editor = workspace.open("src/Outer.rdsl", """
                class Outer {
                \tstatic class Inner {
                \t\tint count;¦
                \t\tpublic String toString() { return $"old {count}"; }
                \t\tchar last(String s) { return s[^1]; }
                \t}
                }
                """.replace("\n", "\r\n"));
        workspace.dialogs().answerWith(Dialogs::confirm);
        Keys.contextMenu("Source", "Generate toString()...");
        editor.assertShows("return \"Inner [count=\" + count + \"]\";\r\n");
        editor.assertShows("char last(String s) { return s[^1]; }");
        assertFalse(editor.text().contains("old") || editor.text().replace("\r\n", "").contains("\n"), editor.text());
    }

    @Test
    void aSetterForAFinalFieldKeepsTheValues() throws Exception {
        String text = "class Demo {\n\tfinal char ¦first = \"ab\"[0], last = \"ab\"[^1];\n}\n";
        OpenEditor editor = workspace.open("src/Demo.rdsl", text);
        String allow = "Allow setters for final fields (remove 'final' modifier from fields if necessary)";
        Keys.inDialog("Generate Getters", () -> Keys.menu("Source", "Generate Getters and Setters..."), dialog -> {
            Keys.click(dialog, allow);
            Keys.click(dialog, "Deselect All");
            Ui.controls(dialog, Tree.class).get(0).setFocus();
            Keys.press("Home Space");
            Keys.click(dialog, "Generate");
        });
        editor.assertShows("\tchar first = \"ab\"[0], last = \"ab\"[^1];\n");
        editor.assertShows("public void setFirst(char first) {");
    }

    @Test
    void aConstructorFromTheSuperclassKeepsItsSpansAndOuts() throws Exception {
        workspace.write("src/Base.rdsl", """
                class Base {
                    Base(String name, params ReadOnlySpan<int> all) { }
                    Base(Span<char> text, out int length, out String copy) { length = 0; copy = ""; }
                }
                """);
        workspace.build();
        OpenEditor editor = workspace.open("src/Sub.rdsl", "class Sub extends Base {\n  int own;¦\n}\n");
        generate("Generate Constructors from Superclass...", "Generate Constructors from Superclass");
        editor.assertShows("\n  public Sub(String name, params ReadOnlySpan<int> all) {\n    super(name, all);");
        editor.assertShows("Sub(Span<char> text, out int length, out String copy) {");
        editor.assertShows("super(text, out length, out copy);");
        assertCompiles(editor);
    }

    @Test
    void correctsTheIndentationButNotThatOfAString() throws Exception {
        String right = """
                class Demo {
                \tString run(Object any, int[] all) {
                \t\tif (any is String { length: > 1 } text && all?[0] is 1) {
                \t\t\treturn $"{{{text[1..] + "}"}";
                \t\t}
                \t\tString block = $\"""
                  kept {all[^1]}
                     \""";
                \t\treturn switch (all) {
                \t\tcase [] -> "none";
                \t\tcase { length: 1 } when any != null -> {
                \t\t\tyield block ?? "";
                \t\t}
                \t\tdefault -> "many";
                \t\t};
                \t}
                }
                """;
        OpenEditor editor = workspace.open("src/Demo.rdsl", right.replace("\t", ""));
        Keys.press("Ctrl+A Ctrl+I");
        assertEquals(right, editor.text());

        editor.replace("\t\t\tyield", "  yield");
        editor.part().selectAndReveal(editor.offsetOf("  yield"), 0);
        Keys.menu("Source", "Correct Indentation");
        assertEquals(right.replace("yield", "¦yield"), editor.textWithCaret());
    }

    @Test
    void surroundsTheSelectionWithTry() throws Exception {
        OpenEditor editor = workspace.openMethod("java.io.Reader in, char[] all", """
                var count = in.read(all[1..]);
                        Thread.sleep(1); // why not
                        return count;""");
        editor.select("var count = in.read(all[1..]);\n        Thread.sleep(1);");
        Keys.contextMenu("Surround With", "Try/multi-catch Block");
        editor.assertShows("""
                        int count;
                        try {
                            count = in.read(all[1..]);
                            Thread.sleep(1); // why not
                        } catch (IOException | InterruptedException e) {
                """);
        editor.assertShows("            e.printStackTrace();\n        }\n        return count;");
        assertTrue(editor.text().startsWith("import java.io.IOException;\n"), editor.text());

        Keys.press("Ctrl+Z");
        editor.select("sleep");
        Keys.menu("Source", "Surround with Try/catch Block");
        editor.assertShows("try {\n            Thread.sleep(1); // why not\n        } catch (InterruptedException e)");
    }
}
