package org.rangedsl.generator;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.generator.IFilePostProcessor;

/** Leaves generated text as it is. Xtext's default would change its line ends, which must stay those of the source. */
public class VerbatimOutput implements IFilePostProcessor {
    @Override
    public CharSequence postProcess(URI file, CharSequence content) {
        return content;
    }
}
