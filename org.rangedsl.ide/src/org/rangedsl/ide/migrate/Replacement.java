package org.rangedsl.ide.migrate;

import java.io.File;
import java.io.Serializable;

/**
 * A file as it was read, and what is to take its place. It may be worked out in one JVM, and written in another.
 *
 * @param target the original's own name, if an interrupted run has renamed that already
 */
public record Replacement(File original, byte[] before, File target, byte[] after) implements Serializable {
}
