package org.rangedsl.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rangedsl.compiler.Region;

/** Puts code in the place of a region, which may be empty. Its written text is traced to that region. */
public record CodeEdit(Region region, Code code) {
    /** A region with edits applied. Insertions at one place keep their order. */
    public static Code applyAll(Region region, List<CodeEdit> edits) {
        List<CodeEdit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt((CodeEdit edit) -> edit.region().start())
                .thenComparingInt(edit -> edit.region().end()));
        List<Code> pieces = new ArrayList<>();
        int position = region.start();
        for (CodeEdit edit : ordered) {
            if (edit.region().start() < position) {
                throw new IllegalStateException("Edits overlap at " + edit.region());
            }
            pieces.add(new Code.Copy(new Region(position, edit.region().start())));
            pieces.add(edit.code().tracedTo(edit.region()));
            position = edit.region().end();
        }
        pieces.add(new Code.Copy(new Region(position, region.end())));
        return new Code.Sequence(pieces);
    }
}
