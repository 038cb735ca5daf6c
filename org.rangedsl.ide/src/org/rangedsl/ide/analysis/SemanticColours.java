package org.rangedsl.ide.analysis;

import java.util.List;
import org.rangedsl.ide.syntax.Highlight;

/** Colours each name by what it refers to. */
public final class SemanticColours {
    private SemanticColours() {
    }

    /** In source order, without overlaps. */
    public static List<Highlight> of(Analysis analysis) {
        return analysis.facts().names().all().stream()
                .map(name -> new Highlight(name.region(), name.entity().style())).toList();
    }
}
