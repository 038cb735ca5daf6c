package org.rangedsl.ide.refactoring;

import java.nio.file.Path;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/** An edit whose text knows where its parts come from. For a new file, it is the whole text. */
public final class TracedEdit {
    private final Path file;
    private final Edit edit;
    private final NewText text;

    TracedEdit(Path file, Region region, NewText text) {
        this.file = file;
        this.edit = new Edit(region, text.toString());
        this.text = text;
    }

    Path file() {
        return file;
    }

    Edit edit() {
        return edit;
    }

    NewText text() {
        return text;
    }
}
