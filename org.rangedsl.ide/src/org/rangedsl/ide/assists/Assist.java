package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Locale;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/**
 * A rewrite that keeps what the code does. Its edits leave the operands in place, so those can be rewritten too.
 *
 * @param region where the caret must be for it to be offered
 * @param readsBetter whether it is worth making unasked, as a migration does
 */
public record Assist(Kind kind, Region region, List<Edit> edits, boolean readsBetter) {

    /** What is rewritten into what. */
    public enum Kind {
        FROM_END("Index from the end with ^", "index from the end", 1),
        SLICE("Slice with a range", "slice", 1),
        PATTERN("Match with 'is'", "'is' pattern", 2),
        SWITCH("Match with a switch", "pattern switch", 2),
        COMPARISONS("Compare with 'is'", "chain of comparisons", 1),
        NULL_SAFE("Skip null with '?.'", "?.", 1),
        COALESCING("Replace null with '??'", "??", 1),
        NULL_ASSIGNMENT("Assign with '??='", "??=", 1),
        RANGE_LOOP("Count through a range", "range loop", 1),
        INTERPOLATION("Interpolate the string", "interpolated string", 1),
        LIST_INDEX("Index the list with brackets", "list[i]", 0),
        MAP_KEY("Index the map with brackets", "map[key]", 0);

        /** The gain for which a file is worth renaming. */
        public static final int ENOUGH = 2;

        private final String title;
        private final String result;
        private final int gain;

        Kind(String title, String result, int gain) {
            this.title = title;
            this.result = result;
            this.gain = gain;
        }

        /** The name by which users choose it. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** How much better the code reads for one such rewrite; 0 where that is a matter of taste. */
        public int gain() {
            return gain;
        }

        /** The construct that comes of it, as a summary lists it. */
        public String result() {
            return result;
        }
    }

    public String title() {
        return kind.title;
    }
}
