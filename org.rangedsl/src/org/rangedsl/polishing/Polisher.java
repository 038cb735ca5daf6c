package org.rangedsl.polishing;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.GeneratedFile;

/** The order of the last steps that a rewritten file takes. */
public final class Polisher {

    private Polisher() {
    }

    /** Java that cannot be parsed stays as it is. */
    public static GeneratedFile polish(GeneratedFile file) {
        GeneratedTree tree = GeneratedTree.of(file);
        if (tree.java().hasErrors()) {
            return file;
        }
        List<CodeEdit> edits = new ArrayList<>(Parentheses.in(tree));
        edits.addAll(Suppressions.in(tree));
        return tree.with(edits);
    }
}
