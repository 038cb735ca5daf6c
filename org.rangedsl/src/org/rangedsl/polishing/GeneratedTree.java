package org.rangedsl.polishing;

import com.sun.source.tree.Tree;
import java.util.List;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.ParsedJava;

/** The tree of a generated file, which knows what the compiler wrote and what it copied. */
record GeneratedTree(GeneratedFile file, ParsedJava java) {

    String text() {
        return file.text();
    }

    Region region(Tree tree) {
        return java.places().of(tree);
    }

    String source(Tree tree) {
        return region(tree).in(text());
    }

    boolean isWritten(int offset) {
        return file.trace().segmentAt(offset).kind() == Trace.Kind.WRITTEN;
    }

    /** Whether all of a tree is as the user wrote it. */
    boolean isCopied(Tree tree) {
        Trace.Segment first = file.trace().segmentAt(region(tree).start());
        return first.kind() == Trace.Kind.COPIED && first.generated().contains(region(tree));
    }

    /** What separates statements in the place of a tree: a new line if it starts its line. */
    String separator(Tree tree) {
        int start = region(tree).start();
        int lineStart = start;
        while (lineStart > 0 && (text().charAt(lineStart - 1) == ' ' || text().charAt(lineStart - 1) == '\t')) {
            lineStart--;
        }
        return lineStart == 0 || text().charAt(lineStart - 1) == '\n' || text().charAt(lineStart - 1) == '\r'
                ? file.source().lines().terminator() + text().substring(lineStart, start) : " ";
    }

    Rendering with(List<CodeEdit> edits) {
        return Rendering.of(CodeEdit.applyAll(new Region(0, text().length()), edits),
                new SourceFile(file.source().path(), text()), Rendering.Layout.EXACT);
    }
}
