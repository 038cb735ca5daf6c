package org.rangedsl.ide.assists;

import java.util.List;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.Edit;

/** A rewrite, and where the caret must be for it to be offered. */
public record Assist(String title, Region region, List<Edit> edits) {

    static Assist replacing(Region region, String replacement, String title) {
        return new Assist(title, region, List.of(new Edit(region, replacement)));
    }
}
