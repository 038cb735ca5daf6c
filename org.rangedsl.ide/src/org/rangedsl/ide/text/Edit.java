package org.rangedsl.ide.text;

import java.util.Comparator;
import java.util.List;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;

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
}
