package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;

/**
 * Lays out a file, or some of its lines.
 *
 * @param profile the options for Eclipse's style; what it lacks is as in the built-in profile
 */
public record SourceFormatter(FormatStyle style, Map<String, String> profile) {
    private static final int MOST_PASSES = 10;

    /** The file has syntax errors, or Java that is too new for the formatter. */
    public static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;
        private final transient List<Diagnostic> errors;

        Refusal(List<Diagnostic> errors) {
            super("Line " + errors.get(0).line() + ": " + errors.get(0).message());
            this.errors = errors;
        }

        public List<Diagnostic> errors() {
            return errors;
        }
    }

    /** In Eclipse's style. */
    public SourceFormatter(Map<String, String> profile) {
        this(FormatStyle.ECLIPSE, profile);
    }

    public List<Edit> format(SourceFile file) throws Refusal {
        return format(file, new Region(0, file.text().length()));
    }

    public List<Edit> format(SourceFile file, Region selection) throws Refusal {
        return format(file, List.of(selection));
    }

    /**
     * Eclipse's formatter often changes its own result, so this goes on until a layout comes again. Of several that
     * take turns, it is always the same one that is chosen.
     *
     * @param selection in the order of the text
     */
    public List<Edit> format(SourceFile file, List<Region> selection) throws Refusal {
        FormatPass pass = new FormatPass(file.text(), selection, Profile.of(style, profile));
        List<String> layouts = new ArrayList<>();
        String text = file.text();
        while (!layouts.contains(text) && layouts.size() < MOST_PASSES) {
            layouts.add(text);
            SourceFile present = new SourceFile(file.path(), text);
            Layout next = LargeStack.call(() -> layOut(present, pass));
            if (!next.errors.isEmpty()) {
                throw new Refusal(next.errors);
            }
            text = next.text;
        }
        // A comment that is half selected may move on for ever.
        return LayoutChanges.between(file.text(), !layouts.contains(text) ? layouts.get(1)
                : Collections.min(layouts.subList(layouts.indexOf(text), layouts.size())));
    }

    private record Layout(String text, List<Diagnostic> errors) {
    }

    private static Layout layOut(SourceFile file, FormatPass pass) {
        SyntaxTree tree = SourceParser.parse(file);
        try {
            return new Layout(tree.errors().isEmpty() ? pass.run(tree) : "", tree.errors());
        } catch (Refusal refusal) {
            return new Layout("", refusal.errors());
        }
    }
}
