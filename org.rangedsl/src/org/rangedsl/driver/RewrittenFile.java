package org.rangedsl.driver;

import java.util.List;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.AttributedText;

/**
 * The Java of a file that is not plain Java.
 *
 * @param expected what its names mean in its last sketch
 */
record RewrittenFile(GeneratedFile java, BoundNames expected, PlainBodies plainBodies) {

    /** The text, without what javac has accepted before. */
    SourceFile forJavac() {
        return new SourceFile(java.source().path(), plainBodies.hideIn(java.text(), java.trace()));
    }

    /** An internal error for each name that javac's reading of the text binds otherwise. */
    List<Diagnostic> changedNamesIn(AttributedText text) {
        return expected.changesIn(BoundNames.of(text, java.trace(), expected.tree()));
    }
}
