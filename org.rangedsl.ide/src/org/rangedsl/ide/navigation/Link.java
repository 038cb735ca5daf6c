package org.rangedsl.ide.navigation;

import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Target;

/** A name in the edited file, and the declaration that it refers to. */
public record Link(Region origin, Target target) {
}
