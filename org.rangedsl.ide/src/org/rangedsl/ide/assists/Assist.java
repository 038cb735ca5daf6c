package org.rangedsl.ide.assists;

import java.util.List;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.text.Edit;

/** A rewrite, and where the caret must be for it to be offered. */
public record Assist(String title, Region region, List<Edit> edits) {

    static Assist replacing(Region region, String replacement, String title) {
        return new Assist(title, region, List.of(new Edit(region, replacement)));
    }

    /** Puts in a text that starts as a name does, apart from a keyword that stands right before it. */
    static Edit word(Region region, String text, SourceFile file) {
        boolean afterWord = Character.isJavaIdentifierPart(file.text().charAt(region.start() - 1));
        return new Edit(region, (afterWord ? " " : "") + text);
    }
}
