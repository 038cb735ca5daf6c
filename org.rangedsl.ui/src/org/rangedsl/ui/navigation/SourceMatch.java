package org.rangedsl.ui.navigation;

import org.eclipse.core.resources.IFile;
import org.eclipse.search.ui.text.Match;

/** A name in a {@code .rdsl} file. A result lists it once, in however many ways it is found. */
final class SourceMatch extends Match {
    /** Typing moves the match, but must not change its identity. */
    private final int foundAt;

    SourceMatch(IFile file, int offset, int length) {
        super(file, offset, length);
        foundAt = offset;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SourceMatch match && match.getElement().equals(getElement())
                && match.foundAt == foundAt;
    }

    @Override
    public int hashCode() {
        return foundAt;
    }
}
