package org.rangedsl.ide.syntax;

import org.rangedsl.compiler.Region;

/** A stretch of source and its style. */
public record Highlight(Region region, Style style) {
}
