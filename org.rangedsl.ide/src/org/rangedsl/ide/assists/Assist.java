package org.rangedsl.ide.assists;

import java.util.List;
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
        FROM_END("Index from the end with ^", "index from the end"),
        SLICE("Slice with a range", "slice"),
        PATTERN("Match with 'is'", "'is' pattern"),
        SWITCH("Match with a switch", "pattern switch"),
        NULL_SAFE("Skip null with '?.'", "?."),
        COALESCING("Replace null with '??'", "??"),
        NULL_ASSIGNMENT("Assign with '??='", "??="),
        RANGE_LOOP("Count through a range", "range loop"),
        INTERPOLATION("Interpolate the string", "interpolated string");

        private final String title;
        private final String result;

        Kind(String title, String result) {
            this.title = title;
            this.result = result;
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
