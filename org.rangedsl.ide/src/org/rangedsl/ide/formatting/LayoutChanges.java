package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/** Finds the edits between two layouts of a text. They are small, so that carets and markers keep their places. */
final class LayoutChanges {
    /** What may differ, the likeliest first: white space, the margin of a comment, an escape in it, anything. */
    private static final List<Pattern> DIFFERENCES = List.of(Pattern.compile("\\s*"), Pattern.compile("[*/]*"),
            Pattern.compile("(?:" + CodeSamples.AT_SIGN + ")?"), Pattern.compile("(?s).*"));

    private LayoutChanges() {
    }

    static List<Edit> between(String before, String after) {
        List<Edit> edits = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from < before.length() || to < after.length()) {
            if (from < before.length() && to < after.length() && before.charAt(from) == after.charAt(to)) {
                from++;
                to++;
            } else {
                Edit edit = differenceAt(before, from, after, to);
                edits.add(edit);
                from = edit.region().end();
                to += edit.text().length();
            }
        }
        return edits;
    }

    private static Edit differenceAt(String before, int from, String after, int to) {
        return DIFFERENCES.stream()
                .map(kind -> new Edit(new Region(from, end(kind, before, from)),
                        after.substring(to, end(kind, after, to))))
                .filter(edit -> edit.region().length() > 0 || !edit.text().isEmpty()).findFirst()
                .orElseThrow(() -> new IllegalStateException("the texts have ended"));
    }

    private static int end(Pattern kind, String text, int start) {
        Matcher matcher = kind.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start;
    }
}
