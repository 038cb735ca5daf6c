package org.rangedsl.javac;

import java.util.OptionalInt;
import org.rangedsl.compiler.Environment;

/**
 * Which Java the sources build on.
 *
 * @param release the version that they are compiled for
 * @param source the source level, if one is set
 */
public record JavaLevel(int release, OptionalInt source) {
    /** The first Java with a pattern switch and record patterns. */
    public static final int PATTERNS = 21;
    /** The first Java with {@code _} as a name and as a pattern. */
    public static final int UNNAMED = 22;

    public static JavaLevel of(Environment environment) {
        return new JavaLevel(environment.release(), environment.sourceLevel());
    }

    /** The newest Java whose syntax is accepted. */
    public int syntax() {
        return source.orElse(release);
    }

    /** Whether every pattern follows Java's rules for null. */
    public boolean hasJavaPatterns() {
        return source.orElse(0) >= PATTERNS;
    }
}
