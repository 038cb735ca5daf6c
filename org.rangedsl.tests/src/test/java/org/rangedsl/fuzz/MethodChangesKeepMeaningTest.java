package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.MethodInlining;
import org.rangedsl.ide.refactoring.MethodSignature;
import org.rangedsl.ide.refactoring.MethodSignature.Slot;
import org.rangedsl.ide.refactoring.MethodUses;
import org.rangedsl.ide.refactoring.SignatureChange;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** Inlines random methods of the fixtures, or shuffles their parameters. Without a warning, they print the same. */
class MethodChangesKeepMeaningTest {
    private static final int ROUNDS = 6;

    @Test
    void fixturesPrintTheSame() throws IOException {
        List<Fixture> fixtures = Fixture.all("").stream().filter(fixture -> !fixture.expectedOutput().isEmpty()
                && !Pattern.compile("StackTrace|getDeclared|getMethod|AllocatedBytes|WeakReference")
                        .matcher(fixture.source().text()).find() && !methodsOf(fixture.source()).isEmpty()).toList();
        int rounds = ROUNDS * Fuzzing.SCALE;
        List<String> faults = new ArrayList<>();
        int carriedOut = 0;
        for (long seed = Fuzzing.SEED; seed < Fuzzing.SEED + rounds; seed++) {
            Dice dice = new Dice(seed);
            Fixture fixture = dice.pick(fixtures);
            Project project = new Project(List.of(fixture.source()), Environment.of(Fuzzing.CLASS_PATH, List.of()));
            ChangePlan plan = change(Lookup.of(project, fixture.source(), CancelIndicator.NullImpl), dice);
            if (plan.errors().isEmpty() && plan.warnings().isEmpty()) {
                carriedOut++;
                List<String> printed = Program.of(plan.applyTo(project).sources()).outcome(fixture.source().baseName());
                if (!printed.equals(fixture.expectedOutput())) {
                    faults.add("seed " + seed + ", " + fixture.name() + ": " + plan.edits().values() + "\nnow prints "
                            + printed.stream().filter(line -> !fixture.expectedOutput().contains(line)).toList());
                }
            }
        }

        assertEquals("", String.join("\n\n", faults));
        assertTrue(carriedOut >= rounds / ROUNDS, "only " + carriedOut + " were carried out");
    }

    /** Those that are called by their name. */
    private static List<MethodDeclaration> methodsOf(SourceFile file) {
        EObject root = SourceParser.parse(file).root();
        Set<String> called = Nodes.all(root, MethodCall.class).stream().map(MethodCall::getName)
                .collect(Collectors.toSet());
        return Nodes.all(root, MethodDeclaration.class).stream().filter(method -> called.contains(method.getName()))
                .toList();
    }

    private static ChangePlan change(Lookup lookup, Dice dice) {
        MethodDeclaration method = dice.pick(methodsOf(lookup.file()));
        int name = Nodes.region(method.getParameters()).start() - 1;
        Optional<MethodSignature> signature = MethodUses.at(lookup, name).flatMap(SignatureChange::current)
                .filter(old -> old.parameters().size() > 1 && dice.oneIn(2));
        if (signature.isEmpty()) {
            return MethodInlining.plan(lookup, name, MethodInlining.Extent.ALL_CALLS_AND_DECLARATION);
        }
        MethodSignature old = signature.get();
        List<Slot> slots = new ArrayList<>(Lists.reverse(old.parameters()));
        slots.add(dice.below(slots.size()), Slot.added("int", "addedParameter", "0"));
        slots.sort(Comparator.comparing(Slot::isVariadic));
        return SignatureChange.plan(lookup, name, new MethodSignature(old.visibility(), old.returnType(), old.name(),
                slots, old.exceptions()), false);
    }
}
