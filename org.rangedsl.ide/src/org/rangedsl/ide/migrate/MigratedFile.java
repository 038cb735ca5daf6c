package org.rangedsl.ide.migrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.assists.Assist;
import org.rangedsl.ide.assists.CombinedEdits;
import org.rangedsl.ide.text.Edit;

/**
 * A Java file that becomes RangeDSL.
 *
 * @param edits in the order of the text; none if the file is only renamed
 */
public record MigratedFile(SourceFile original, SourceFile result, List<Edit> edits, List<Assist.Kind> rewrites) {

    /** Makes each rewrite that reads better, unless one around it has changed the same code. */
    static MigratedFile of(SourceFile original, List<Assist> assists) {
        CombinedEdits combined = new CombinedEdits();
        List<Assist.Kind> rewrites = new ArrayList<>();
        for (Assist assist : assists) {
            if (assist.readsBetter() && combined.add(assist.edits())) {
                rewrites.add(assist.kind());
            }
        }
        List<Edit> edits = combined.edits();
        return new MigratedFile(original, new SourceFile(targetOf(original), Edit.apply(original.text(), edits)), edits,
                rewrites);
    }

    static Path targetOf(SourceFile original) {
        return original.path().resolveSibling(original.baseName() + SourceFile.EXTENSION);
    }

    public Path target() {
        return result.path();
    }
}
