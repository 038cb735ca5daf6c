package org.rangedsl.ide.text;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;

/** Replaces a stretch of a file. */
public record Edit(Region region, String text) {

    public static Edit of(Fix fix) {
        return new Edit(fix.region(), fix.replacement());
    }

    /** Takes edits that do not overlap, in any order. */
    public static String apply(String original, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream().sorted(Comparator.comparingInt(each -> each.region().start())).toList()) {
            result.append(original, copied, edit.region().start()).append(edit.text());
            copied = edit.region().end();
        }
        return result.append(original, copied, original.length()).toString();
    }

    /** The one edit that turns a text into another, without what they start and end with. None if they are equal. */
    public static List<Edit> between(String before, String after) {
        int start = Strings.commonPrefix(before, after).length();
        int tail = Strings.commonSuffix(before.substring(start), after.substring(start)).length();
        return before.equals(after) ? List.of()
                : List.of(new Edit(new Region(start, before.length() - tail),
                        after.substring(start, after.length() - tail)));
    }

    /** Where a character stands after some edits. One that they replace stands where its replacement starts. */
    public static int moved(int offset, List<Edit> edits) {
        return offset + edits.stream().mapToInt(edit -> edit.region().end() <= offset
                ? edit.text().length() - edit.region().length() : Math.min(0, edit.region().start() - offset)).sum();
    }

    /** Removes a stretch, with its lines if it has those to itself. */
    public static Edit removing(Region region, SourceFile file) {
        LineMap lines = file.lines();
        int first = lines.start(lines.line(region.start()));
        int last = lines.line(region.end());
        int next = last < lines.count() ? lines.start(last + 1) : file.text().length();
        String rest = file.text().substring(region.end(), next);
        return new Edit(rest.isBlank() && file.text().substring(first, region.start()).isBlank()
                ? new Region(first, next)
                : new Region(region.start(), region.end() + (rest.startsWith(" ") ? 1 : 0)), "");
    }
}
