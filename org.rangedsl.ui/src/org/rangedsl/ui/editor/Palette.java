package org.rangedsl.ui.editor;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.rangedsl.ide.syntax.Highlight;
import org.rangedsl.ide.syntax.Style;

/** The Java editor's colours as they are now set, so that the theme and the user's choices hold for both languages. */
final class Palette {
    private static final String SEMANTIC = "semanticHighlighting.";

    private final IPreferenceStore store = PreferenceConstants.getPreferenceStore();
    private final Map<Style, Optional<StyleRange>> looks = new EnumMap<>(Style.class);

    static boolean dependsOn(String preference) {
        return preference.startsWith("java_") || preference.startsWith(SEMANTIC);
    }

    /** Empty for a style that the user has switched off. */
    Optional<StyleRange> range(Highlight highlight) {
        return looks.computeIfAbsent(highlight.style(), this::look).map(look -> new StyleRange(
                highlight.region().start(), highlight.region().length(), look.foreground, null, look.fontStyle));
    }

    private Optional<StyleRange> look(Style style) {
        return switch (style) {
            case KEYWORD, HOLE -> lexical(PreferenceConstants.EDITOR_JAVA_KEYWORD_COLOR);
            case STRING -> lexical(PreferenceConstants.EDITOR_STRING_COLOR);
            case COMMENT -> lexical(PreferenceConstants.EDITOR_SINGLE_LINE_COMMENT_COLOR);
            case JAVADOC -> lexical(PreferenceConstants.EDITOR_JAVADOC_DEFAULT_COLOR);
            case FORMAT -> lexical(PreferenceConstants.EDITOR_JAVADOC_KEYWORD_COLOR);
            case NUMBER -> semantic("number");
            case ANNOTATION -> semantic("annotation");
            case TYPE -> semantic("class");
            case FIELD -> semantic("field");
            case STATIC_FIELD -> semantic("staticField");
            case CONSTANT -> semantic("staticFinalField");
            case METHOD -> semantic("method");
            case STATIC_METHOD -> semantic("staticMethodInvocation");
            case LOCAL -> semantic("localVariable");
            case PARAMETER -> semantic("parameterVariable").or(() -> semantic("localVariable"));
        };
    }

    private Optional<StyleRange> lexical(String key) {
        return read(key, key + "_bold", key + "_italic");
    }

    private Optional<StyleRange> semantic(String name) {
        String key = SEMANTIC + name;
        return store.getBoolean(key + ".enabled") ? read(key + ".color", key + ".bold", key + ".italic")
                : Optional.empty();
    }

    private Optional<StyleRange> read(String colour, String bold, String italic) {
        int font = (store.getBoolean(bold) ? SWT.BOLD : 0) | (store.getBoolean(italic) ? SWT.ITALIC : 0);
        return Optional.of(new StyleRange(0, 0, new Color(PreferenceConverter.getColor(store, colour)), null, font));
    }
}
