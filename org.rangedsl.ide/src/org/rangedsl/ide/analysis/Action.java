package org.rangedsl.ide.analysis;

import java.util.List;
import java.util.Optional;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;

/**
 * A change to one file that the user may choose. Its edits do not overlap.
 *
 * @param elsewhere the file that it changes, if that is not the edited one
 */
public record Action(String title, Kind kind, List<Edit> edits, Optional<SourceFile> elsewhere) {
    public Action(String title, Kind kind, List<Edit> edits) {
        this(title, kind, edits, Optional.empty());
    }

    public static Action fix(String title, List<Edit> edits) {
        return new Action(title, Kind.FIX, edits);
    }


    /** Why the change is offered. */
    public enum Kind {
        /** It removes a diagnostic, or what is not used. */
        FIX,
        /** It says the same in RangeDSL's syntax. */
        ASSIST
    }
}
