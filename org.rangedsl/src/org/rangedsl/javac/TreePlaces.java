package org.rangedsl.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import org.rangedsl.compiler.Region;

/** Finds the trees of one file in the text that was written, whatever javac was shown in addition. */
public final class TreePlaces {

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final TextWithInsertions text;

    public TreePlaces(CompilationUnitTree unit, Trees trees) {
        this.unit = unit;
        positions = trees.getSourcePositions();
        text = TextWithInsertions.of(unit.getSourceFile());
    }

    public String text() {
        return text.original();
    }

    /** The end is -1 for a tree that is written nowhere. */
    public Region of(Tree tree) {
        return text.toOriginal(new Region((int) positions.getStartPosition(unit, tree),
                (int) positions.getEndPosition(unit, tree)));
    }
}
