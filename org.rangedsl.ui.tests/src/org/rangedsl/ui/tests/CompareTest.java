package org.rangedsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Compare With, on {@code .rdsl} files. */
class CompareTest {
    @RegisterExtension
    final Workspace workspace = new Workspace();

    /** The colour of a word, on the side that has it. */
    private static Optional<RGB> colourOf(String word) {
        return Optional.ofNullable(Ui.page().getActiveEditor()).stream()
                .flatMap(editor -> Ui.controls(editor, StyledText.class).stream())
                .filter(side -> side.getText().contains(word)).findFirst()
                .map(side -> side.getStyleRangeAtOffset(side.getText().indexOf(word))).map(range -> range.foreground)
                .map(Color::getRGB);
    }

    private static Optional<RGB> javaColour(String key) {
        return Optional.of(PreferenceConverter.getColor(PreferenceConstants.getPreferenceStore(), key));
    }

    @Test
    void bothSidesHaveTheColoursOfTheEditor() throws Exception {
        IFile left = workspace.write("src/p/A.rdsl", "class A {\n    boolean test(int n) { return n is not 1; }\n}\n");
        IFile right = workspace.write("src/p/B.rdsl", "class B {\n    String text = $\"one {1}\";\n}\n");
        Ui.select(left).getTreeViewer().setSelection(new StructuredSelection(List.of(left, right)));
        Keys.contextMenu("Compare With", "Each Other");
        Ui.awaitEquals(javaColour(PreferenceConstants.EDITOR_JAVA_KEYWORD_COLOR), () -> colourOf("boolean"));
        Ui.awaitEquals(javaColour(PreferenceConstants.EDITOR_JAVA_KEYWORD_COLOR), () -> colourOf("not 1"));
        Ui.awaitEquals(javaColour(PreferenceConstants.EDITOR_STRING_COLOR), () -> colourOf("one"));
        assertEquals(Optional.empty(), colourOf("test"));
    }
}
