package org.rangedsl.driver;

import java.util.List;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.polishing.YieldParentheses;

/** The Java of a file that is not plain Java, as the last passes change it, and what its names must mean. */
final class RewrittenFile {
    private final PlainBodies plainBodies;
    private final boolean mayBeFlattened;
    private GeneratedFile java;
    private BoundNames expected;
    /** These lead from the present text to the one whose names are expected, and from there to the source. */
    private Trace toExpected;
    private Trace expectedToSource;

    /** Takes a lowered file, and the names of its last sketch by their places in the source. */
    RewrittenFile(GeneratedFile lowered, BoundNames names, PlainBodies plainBodies, boolean mayBeFlattened) {
        this.plainBodies = plainBodies;
        this.mayBeFlattened = mayBeFlattened;
        java = lowered;
        expected = names;
        toExpected = lowered.trace();
        expectedToSource = Trace.identity(lowered.source().text().length());
    }

    SourceFile source() {
        return java.source();
    }

    GeneratedFile java() {
        return java;
    }

    boolean mayBeFlattened() {
        return mayBeFlattened;
    }

    /** The present text, without what javac has accepted before. */
    SourceFile forJavac() {
        return new SourceFile(source().path(), plainBodies.hideIn(java.text(), java.trace()));
    }

    /** An internal error for each name that javac's reading of the present text binds otherwise. */
    List<Diagnostic> changedNamesIn(AttributedText text) {
        return expected.changesIn(BoundNames.of(text, toExpected), source(), expectedToSource);
    }

    /** From now on, the names of the present text must stay, those that lowering has written too. */
    void keepNamesOf(AttributedText text) {
        toExpected = Trace.identity(java.text().length());
        expected = BoundNames.of(text, toExpected);
        expectedToSource = java.trace();
    }

    /** Takes a rendering of the present text. */
    void rewrite(Rendering changed) {
        take(changed);
        YieldParentheses.add(java).ifPresent(this::take);
    }

    private void take(Rendering changed) {
        java = changed.after(java);
        toExpected = changed.trace().through(toExpected);
    }
}
