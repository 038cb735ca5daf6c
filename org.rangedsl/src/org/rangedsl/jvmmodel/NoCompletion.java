package org.rangedsl.jvmmodel;

import org.eclipse.xtext.common.types.JvmIdentifiableElement;
import org.eclipse.xtext.xbase.jvmmodel.JvmModelCompleter;

/** Adds nothing to an inferred type: javac has given its implicit members, which Xbase would add by other rules. */
public class NoCompletion extends JvmModelCompleter {
    @Override
    public void complete(JvmIdentifiableElement element) {
        // Nothing is missing.
    }
}
