package org.rangedsl.ide.analysis;

import java.util.List;
import org.rangedsl.ide.text.Edit;

/** A change to the edited file that the user may choose. Its edits do not overlap. */
public record Action(String title, Kind kind, List<Edit> edits) {

    /** Why the change is offered. */
    public enum Kind {
        /** It removes a diagnostic. */
        FIX,
        /** It says the same in RangeDSL's syntax. */
        ASSIST
    }
}
