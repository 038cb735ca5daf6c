package org.rangedsl.polishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.javac.ParsedJava;

/** The order of the last steps that a rewritten file takes. */
public final class Polisher {

    private Polisher() {
    }

    /** Empty if the file stays as it is, as Java that cannot be parsed does. */
    public static Optional<Rendering> polish(GeneratedFile file, ParsedJava java) {
        if (java.hasErrors()) {
            return Optional.empty();
        }
        GeneratedTree tree = new GeneratedTree(file, java);
        List<CodeEdit> edits = new ArrayList<>(Parentheses.in(tree));
        edits.addAll(Suppressions.in(tree));
        return edits.isEmpty() ? Optional.empty() : Optional.of(tree.with(edits));
    }
}
