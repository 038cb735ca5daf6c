package org.rangedsl.ide;

import org.rangedsl.compiler.Region;

/** Replaces a stretch of a file. */
public record Edit(Region region, String text) {
}
