package org.rangedsl.ide;

import java.util.List;
import java.util.stream.Stream;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.completion.Imports;
import org.rangedsl.ide.completion.TypeCatalogue;

/** Offers the quick fixes and assists for a selection. */
public final class Actions {
    private Actions() {
    }

    /** The fixes for the selection's lines, then the assists for the code that it touches. */
    public static List<Action> at(Analysis analysis, Region selection) {
        int firstLine = analysis.file().lines().line(selection.start());
        int lastLine = analysis.file().lines().line(selection.end());
        Stream<Action> fixes = analysis.diagnostics().stream()
                .filter(found -> found.line() >= firstLine && found.line() <= lastLine
                        || touches(found.region(), selection))
                .flatMap(found -> Stream.concat(ownFix(found), imports(found, analysis)));
        Stream<Action> assists = analysis.facts().assists().stream()
                .filter(assist -> touches(assist.region(), selection))
                .map(assist -> new Action(assist.title(), Action.Kind.ASSIST, assist.edits()));
        return Stream.concat(fixes, assists).distinct().toList();
    }

    private static boolean touches(Region region, Region selection) {
        return region.start() <= selection.end() && selection.start() <= region.end();
    }

    private static Stream<Action> ownFix(Diagnostic diagnostic) {
        return diagnostic.fix().stream().map(fix -> new Action(
                Character.toUpperCase(fix.title().charAt(0)) + fix.title().substring(1), Action.Kind.FIX,
                List.of(new Edit(fix.region(), fix.replacement()))));
    }

    private static Stream<Action> imports(Diagnostic diagnostic, Analysis analysis) {
        String text = analysis.file().text();
        int start = diagnostic.region().start();
        if (diagnostic.code() != DiagnosticCode.UNRESOLVED_NAME || text.startsWith(".", start - 1)) {
            return Stream.empty();
        }
        String name = diagnostic.region().in(text).split("\\P{javaJavaIdentifierPart}", 2)[0];
        return TypeCatalogue.of(analysis.project()).named(name::equals)
                .map(type -> new Action("Import " + type.qualifiedName(), Action.Kind.FIX,
                        List.of(Imports.add(type.qualifiedName(), analysis.file()))));
    }
}
