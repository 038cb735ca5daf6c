package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.core.BufferChangedEvent;
import org.eclipse.jdt.core.IBufferChangedListener;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;

/**
 * Turns the changes to a buffer into those to a source that differs from it in length only in its imports. Counted
 * from the end, a place below the imports is the same in both. Changes to the imports are left out.
 */
final class ChangesFromTheEnd implements IBufferChangedListener {
    private final List<Edit> steps = new ArrayList<>();
    private final int header;
    private int length;

    /** Takes the source's length, and where its imports end. */
    ChangesFromTheEnd(int length, int header) {
        this.length = length;
        this.header = header;
    }

    /** Each applies to the text that the one before it has left. */
    List<Edit> steps() {
        return steps;
    }

    @Override
    public void bufferChanged(BufferChangedEvent event) {
        String text = Objects.requireNonNullElse(event.getText(), "");
        int end = length - (event.getBuffer().getLength() - event.getOffset() - text.length());
        if (end - event.getLength() > header) {
            steps.add(new Edit(new Region(end - event.getLength(), end), text));
            length += text.length() - event.getLength();
        }
    }
}
