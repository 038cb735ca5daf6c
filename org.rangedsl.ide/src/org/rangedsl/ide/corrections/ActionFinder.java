package org.rangedsl.ide.corrections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Remarks;
import org.rangedsl.ide.meaning.EffectFinder;
import org.rangedsl.ide.project.Project;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Offers the quick fixes and assists for a selection. */
public final class ActionFinder {
    private ActionFinder() {
    }

    /** The fixes for the selection's lines, then the assists for the code that it touches. */
    public static List<Action> at(Analysis analysis, Region selection) {
        return at(analysis, selection, fixesAt(analysis, selection));
    }

    public static List<Action> at(Analysis analysis, Region selection, Map<Diagnostic, List<Action>> fixes) {
        Stream<Action> removals = analysis.facts().unused().stream()
                .filter(unused -> !unused.removal().isEmpty() && touches(unused.region(), selection))
                .map(unused -> unused.topic() == Remarks.Topic.UNUSED_IMPORT
                        ? Action.fix("Remove the unused import", unused.removal()) : removalOfLocal(unused, analysis));
        Stream<Action> assists = analysis.facts().assists().stream()
                .filter(assist -> touches(assist.region(), selection))
                .map(assist -> new Action(assist.title(), Action.Kind.ASSIST, assist.edits()));
        return Stream.of(fixes.values().stream().flatMap(List::stream), removals, assists)
                .flatMap(actions -> actions).distinct().toList();
    }

    /** The title says so if more goes than the variable. */
    private static Action removalOfLocal(Remarks.Unused unused, Analysis analysis) {
        String name = unused.region().in(analysis.file().text());
        boolean isHarmless = analysis.project().ask(analysis.file(), semantics -> {
            XExpression value = ((VariableDeclarator) Nodes.at(semantics.tree().root(), unused.region().start()))
                    .getValue();
            EffectFinder effects = new EffectFinder(semantics);
            return value == null || (unused.removal().get(0).region().contains(Nodes.region(value))
                    ? effects.inPlace(value) : effects.ofConversion(value)).mayBeSkipped();
        }).orElse(false);
        return Action.fix(isHarmless ? "Remove '" + name + "'"
                : "Delete '" + name + "', though giving it its value may throw or have an effect", unused.removal());
    }

    /** Those that write code need the types again, and so are worked out only now. */
    public static Map<Diagnostic, List<Action>> fixesAt(Analysis analysis, Region selection) {
        int firstLine = analysis.file().lines().line(selection.start());
        int lastLine = analysis.file().lines().line(selection.end());
        Map<Diagnostic, List<Action>> fixes = new LinkedHashMap<>();
        analysis.diagnostics().stream()
                .filter(found -> found.line() >= firstLine && found.line() <= lastLine
                        || touches(found.region(), selection))
                .forEach(found -> fixes.put(found, new ArrayList<>(analysis.fixes().get(found))));
        if (fixes.keySet().stream().anyMatch(ActionFinder::mayWriteCodeFor)) {
            analysis.project().inspect(List.of(analysis.file()), CancelIndicator.NullImpl, semantics ->
                    fixes.forEach((error, own) -> own.addAll(written(error, semantics, analysis.project()))));
        }
        return fixes;
    }

    /** A quick guess, for the light bulb. */
    public static boolean mayWriteCodeFor(Diagnostic found) {
        return found.code() == DiagnosticCode.UNRESOLVED_NAME || Stream.of(UnhandledExceptions.MESSAGE,
                TypeMismatches.MESSAGE, MissingMembers.UNIMPLEMENTED).anyMatch(found.message()::contains);
    }

    private static List<Action> written(Diagnostic error, Semantics semantics, Project project) {
        EObject node = Nodes.at(semantics.tree().root(), error.region().start());
        if (error.code() == DiagnosticCode.UNRESOLVED_NAME) {
            return new MissingMembers(semantics, project).create(node);
        } else if (error.message().contains(MissingMembers.UNIMPLEMENTED)) {
            return new MissingMembers(semantics, project).implement(node);
        } else if (error.message().contains(UnhandledExceptions.MESSAGE)) {
            return new UnhandledExceptions(semantics).at(node);
        }
        return error.message().contains(TypeMismatches.MESSAGE) ? new TypeMismatches(semantics).at(node) : List.of();
    }

    private static boolean touches(Region region, Region selection) {
        return region.start() <= selection.end() && selection.start() <= region.end();
    }
}
