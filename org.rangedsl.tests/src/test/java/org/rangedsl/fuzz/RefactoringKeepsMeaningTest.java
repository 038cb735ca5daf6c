package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.corrections.ImportOrganizer;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.LocalRefactoring;
import org.rangedsl.ide.refactoring.LocalRefactoring.Extracted;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** Refactors the fixtures at random places. Whatever is carried out without a warning must print the same. */
class RefactoringKeepsMeaningTest {
    private static final int FIXTURES = 5;
    private static final int STEPS = 6;
    private static final int MOST_STATEMENTS = 3;
    /** Names that the language or a superclass may give a meaning to. */
    private static final List<String> LOADED_NAMES = List.of("length", "size", "count", "get", "set", "slice",
            "deconstruct", "toString", "hashCode");
    /** A program may print these: the names of its types, constants, components and methods. */
    private static final Set<Style> UNPRINTED = Set.of(Style.LOCAL, Style.PARAMETER, Style.METHOD, Style.STATIC_METHOD,
            Style.STATIC_FIELD);
    private static final String LOOKS_AT_ITSELF =
            "(?s).*(StackTrace|getDeclared|getMethod|AllocatedBytes|WeakReference).*";

    private final List<String> faults = new ArrayList<>();
    private int carriedOut;

    /** One refactoring, with what it takes to repeat it. */
    private record Step(String description, ChangePlan plan) {
        boolean isCarriedOut() {
            return plan.errors().isEmpty() && plan.warnings().isEmpty();
        }
    }

    @Test
    void fixturesPrintTheSame() throws IOException {
        List<Fixture> fixtures = Fixture.all("").stream().filter(fixture -> !fixture.expectedOutput().isEmpty()
                && !fixture.source().text().matches(LOOKS_AT_ITSELF)).toList();
        int rounds = FIXTURES * Fuzzing.SCALE;
        for (long seed = Fuzzing.SEED; seed < Fuzzing.SEED + rounds; seed++) {
            Dice dice = new Dice(seed);
            refactor(dice.pick(fixtures), dice, seed);
        }

        assertEquals("", String.join("\n\n", faults));
        assertTrue(carriedOut > rounds * STEPS / 3, "only " + carriedOut + " were carried out");
    }

    @Test
    void codeWithErrorsGetsNoFurtherOnes() throws IOException {
        List<Fixture> fixtures = Fixture.all("").stream().filter(fixture -> fixture.expectedOutput().isEmpty()
                && SourceParser.parse(fixture.source()).errors().isEmpty()).toList();
        for (long seed = Fuzzing.SEED; seed < Fuzzing.SEED + (long) STEPS * Fuzzing.SCALE; seed++) {
            Dice dice = new Dice(seed);
            Project project = projectOf(dice.pick(fixtures));
            Step step = step(project, dice, "fresh");
            assertTrue(!step.isCarriedOut() || errorsIn(step.plan().applyTo(project)) <= errorsIn(project),
                    "seed " + seed + ", " + project.sources().get(0).path() + ": " + step);
        }
    }

    private static Project projectOf(Fixture fixture) {
        return new Project(List.of(fixture.source()), Environment.of(Fuzzing.CLASS_PATH, List.of()));
    }

    private static long errorsIn(Project project) {
        return Program.of(project.sources()).diagnostics().stream().filter(Diagnostic::isError).count();
    }

    /** Each step builds on the last, and only a wrong result is traced back to its step. */
    private void refactor(Fixture fixture, Dice dice, long seed) {
        Project project = projectOf(fixture);
        Map<String, SourceFile> results = new LinkedHashMap<>();
        for (int number = 0; number < STEPS; number++) {
            Step step = step(project, dice, "fresh" + number);
            if (step.isCarriedOut()) {
                project = step.plan().applyTo(project);
                results.put(step.description() + "\n" + step.plan().edits().values(), project.sources().get(0));
                carriedOut++;
            }
        }
        if (outcomeOf(project.sources().get(0)).equals(fixture.expectedOutput())) {
            return;
        }
        for (Map.Entry<String, SourceFile> result : results.entrySet()) {
            List<String> printed = outcomeOf(result.getValue());
            if (!printed.equals(fixture.expectedOutput())) {
                faults.add("seed " + seed + ", " + fixture.name() + ": " + result.getKey() + "\nnow prints "
                        + printed.stream().filter(line -> !fixture.expectedOutput().contains(line)).toList());
                return;
            }
        }
    }

    private static List<String> outcomeOf(SourceFile file) {
        return Program.of(List.of(file)).outcome(file.baseName());
    }

    private static Step step(Project project, Dice dice, String fresh) {
        SourceFile file = project.sources().get(0);
        if (dice.oneIn(6)) {
            return rename(Lookup.of(project, file, CancelIndicator.NullImpl), dice, fresh);
        }
        if (dice.oneIn(12)) {
            List<Edit> edits = new ImportOrganizer(Analysis.of(project, file, CancelIndicator.NullImpl),
                    ImportOrganizer.DEFAULT_ORDER).edits(List.of());
            return new Step("organising imports",
                    new ChangePlan(Map.of(file.path(), edits), Map.of(), Map.of(), List.of(), List.of()));
        }
        LocalRefactoring refactoring = dice.pick(List.of(LocalRefactoring.values()));
        List<Region> places = placesFor(refactoring, SourceParser.parse(file).root(), dice);
        Region place = places.isEmpty() ? Region.at(0) : dice.pick(places);
        return new Step(refactoring + " in line " + file.lines().line(place.start()) + " of " + place.in(file.text()),
                refactoring.plan(project, file, place, new Extracted(fresh, dice.oneIn(3)), CancelIndicator.NullImpl));
    }

    private static Step rename(Lookup lookup, Dice dice, String fresh) {
        List<Occurrence> declarations = lookup.names().all().stream().filter(name -> name.role()
                == Occurrence.Role.DECLARATION && UNPRINTED.contains(name.entity().style())).toList();
        Occurrence renamed = dice.pick(declarations);
        String name = renamed.entity().name().equals("main") ? "main"
                : dice.pick(fresh, dice.pick(LOADED_NAMES), dice.pick(declarations).entity().name());
        return new Step("rename of " + renamed.entity().signature() + " to " + name,
                Rename.plan(lookup, renamed.region().start(), name));
    }

    private static List<Region> placesFor(LocalRefactoring refactoring, EObject root, Dice dice) {
        if (refactoring == LocalRefactoring.INLINE_VARIABLE) {
            return Nodes.all(root, VariableDeclarator.class).stream()
                    .filter(variable -> variable.eContainer() instanceof LocalVariables
                            && ControlFlow.isListed(variable.eContainer()))
                    .map(variable -> Region.at(Nodes.region(variable).start())).toList();
        }
        boolean takesStatements = refactoring == LocalRefactoring.EXTRACT_METHOD && dice.oneIn(2);
        return Nodes.all(root, XExpression.class).stream()
                .filter(node -> ControlFlow.isStatement(node) == takesStatements)
                .filter(node -> takesStatements || !(node instanceof XBlockExpression || node instanceof SimpleName
                        || node.eContainer() instanceof ExpressionStatement || node instanceof FieldAccess))
                .filter(node -> refactoring != LocalRefactoring.EXTRACT_CONSTANT || Nodes.all(node, SimpleName.class)
                        .stream().allMatch(name -> Character.isUpperCase(name.getName().charAt(0))))
                .map(node -> ControlFlow.isListed(node) ? runFrom(node, dice) : Nodes.region(node)).toList();
    }

    private static Region runFrom(EObject first, Dice dice) {
        List<EObject> all = Nodes.children(first.eContainer());
        EObject last = all.get(Math.min(all.size() - 1, all.indexOf(first) + dice.below(MOST_STATEMENTS)));
        return new Region(Nodes.region(first).start(), Nodes.region(last).end());
    }
}
