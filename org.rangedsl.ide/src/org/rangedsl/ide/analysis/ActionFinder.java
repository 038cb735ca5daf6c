package org.rangedsl.ide.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;

/** Offers the quick fixes and assists for a selection. */
public final class ActionFinder {
    private ActionFinder() {
    }

    /** The fixes for the selection's lines, then the assists for the code that it touches. */
    public static List<Action> at(Analysis analysis, Region selection) {
        int firstLine = analysis.file().lines().line(selection.start());
        int lastLine = analysis.file().lines().line(selection.end());
        Stream<Action> fixes = analysis.diagnostics().stream()
                .filter(found -> found.line() >= firstLine && found.line() <= lastLine
                        || touches(found.region(), selection))
                .flatMap(found -> analysis.fixes().get(found).stream());
        Stream<Action> assists = analysis.facts().assists().stream()
                .filter(assist -> touches(assist.region(), selection))
                .map(assist -> new Action(assist.title(), Action.Kind.ASSIST, assist.edits()));
        return Stream.concat(fixes, assists).distinct().toList();
    }

    private static boolean touches(Region region, Region selection) {
        return region.start() <= selection.end() && selection.start() <= region.end();
    }
}
