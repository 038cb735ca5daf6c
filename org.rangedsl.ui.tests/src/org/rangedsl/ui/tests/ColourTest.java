package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Optional;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Syntax and semantic colours, in both themes. */
class ColourTest {
    private static final String SOURCE = """
            class Demo {
                private int count;

                // the last one
                String last(String[] words, Object or) {
                    return or is String ? $"word {words[^count]} end" : "none";
                }
            }
            """;

    @RegisterExtension
    final Workspace workspace = new Workspace();

    private static Optional<RGB> javaColour(String key) {
        return Optional.of(PreferenceConverter.getColor(PreferenceConstants.getPreferenceStore(), key));
    }

    @Test
    void coloursKeywordsStringsAndHolesAsTheJavaEditorDoes() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", SOURCE);
        Optional<RGB> keyword = javaColour(PreferenceConstants.EDITOR_JAVA_KEYWORD_COLOR);
        Optional<RGB> string = javaColour(PreferenceConstants.EDITOR_STRING_COLOR);
        Ui.awaitEquals(keyword, () -> editor.colourOf("is String"));
        assertEquals(keyword, editor.colourOf("class"));
        assertEquals(javaColour(PreferenceConstants.EDITOR_SINGLE_LINE_COMMENT_COLOR), editor.colourOf("last one"));
        assertEquals(string, editor.colourOf("word {"));
        assertEquals(keyword, editor.colourOf("{words"));
        assertNotEquals(string, editor.colourOf("words[^"));
        assertNotEquals(keyword, editor.colourOf("or is"));

        editor.replace("class Demo", "/* class Demo");
        Ui.awaitEquals(editor.colourOf("last one"), () -> editor.colourOf("return"));
    }

    @Test
    void coloursAFieldInAHoleAsAField() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", SOURCE);
        Ui.awaitEquals(javaColour("semanticHighlighting.field.color"), () -> editor.colourOf("count]"));
    }

    @Test
    @SuppressWarnings("restriction") // Themes have no public API.
    void everyCharacterIsLightOnDarkInTheDarkTheme() throws Exception {
        OpenEditor editor = workspace.open("src/Demo.rdsl", SOURCE);
        IViewPart view = Ui.page().showView("org.rangedsl.ui.generatedJava");
        StyledText java = Ui.controls(view, StyledText.class).get(0);
        Ui.await(java::getText, text -> text.contains("instanceof String"));
        var themes = PlatformUI.getWorkbench().getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class);
        var light = themes.getActiveTheme();
        themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
        try {
            Ui.awaitEquals("", () -> notLightOnDark(editor.viewer().getTextWidget()));
            Ui.awaitEquals("", () -> notLightOnDark(java));
            Ui.await(java::getBackground, paper -> paper.equals(editor.viewer().getTextWidget().getBackground()));
            Ui.await(() -> editor.colourOf("{words"),
                    colour -> colour.equals(javaColour(PreferenceConstants.EDITOR_JAVA_KEYWORD_COLOR)));
        } finally {
            themes.setTheme(light, false);
            Ui.page().hideView(view);
        }
    }

    private static String notLightOnDark(StyledText widget) {
        StringBuilder found = new StringBuilder();
        for (int offset = 0; offset < widget.getCharCount(); offset++) {
            Color text = Optional.ofNullable(widget.getStyleRangeAtOffset(offset)).map(range -> range.foreground)
                    .orElse(widget.getForeground());
            Color paper = Optional.ofNullable(widget.getLineBackground(widget.getLineAtOffset(offset)))
                    .orElse(widget.getBackground());
            if (text.getRGB().getHSB()[2] < 0.45 || paper.getRGB().getHSB()[2] > 0.3) {
                found.append(widget.getTextRange(offset, 1));
            }
        }
        return found.toString();
    }
}
