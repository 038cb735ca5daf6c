package org.rangedsl.ide.names;

import org.rangedsl.compiler.Region;

/** A name in a file, and what it stands for. */
public record Occurrence(Region region, Entity entity, Role role) {

    /** What the name does there. */
    public enum Role {
        DECLARATION, USE,
        /** Names a property in a pattern, so without the {@code get} or {@code is} of its accessor. */
        PROPERTY
    }
}
