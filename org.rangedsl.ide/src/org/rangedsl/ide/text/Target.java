package org.rangedsl.ide.text;

import java.nio.file.Path;
import java.util.List;
import org.rangedsl.compiler.Region;

/** Where something is declared or used. */
public sealed interface Target {

    /** A name in a {@code .rdsl} or {@code .java} file of the project. */
    record InSource(Path path, Region region) implements Target {
    }

    /**
     * A type or member that is known from a class file.
     *
     * @param typeName a binary name, such as {@code java.util.Map$Entry}
     * @param memberName empty for the type itself, {@code <init>} for a constructor
     * @param parameterTypes erased and qualified as in source; empty for a field too
     */
    record InClass(String typeName, String memberName, List<String> parameterTypes) implements Target {
    }
}
