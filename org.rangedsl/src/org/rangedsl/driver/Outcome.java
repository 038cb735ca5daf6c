package org.rangedsl.driver;

import java.util.SortedMap;
import java.util.TreeMap;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.Translation;

/**
 * What became of a request.
 *
 * @param translation with the Java compiler's diagnostics too, if it was asked
 * @param classes class files by binary name; none if there is an error
 */
public record Outcome(Translation translation, SortedMap<String, byte[]> classes) {
    Outcome(Translation translation) {
        this(translation, new TreeMap<>());
    }

    public Compilation compilation() {
        return new Compilation(classes, translation.diagnostics());
    }
}
