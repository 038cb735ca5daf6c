package org.rangedsl.driver;

import java.util.TreeMap;
import org.rangedsl.backend.Compilation;
import org.rangedsl.compiler.Translation;

/**
 * What became of a request.
 *
 * @param translation with the Java compiler's diagnostics too, if it was asked
 * @param compilation has the same diagnostics
 */
public record Outcome(Translation translation, Compilation compilation) {

    Outcome(Translation translation) {
        this(translation, new Compilation(new TreeMap<>(), translation.diagnostics()));
    }
}
