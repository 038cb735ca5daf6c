package org.rangedsl.ide;

import org.rangedsl.compiler.Region;

/** A name in the edited file, and the declaration that it refers to. */
public record Link(Region origin, Target target) {
}
