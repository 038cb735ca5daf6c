package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ide.refactoring.LocalRefactoring.Extracted;
import org.rangedsl.ide.refactoring.NewMethod.Choices;
import org.rangedsl.ide.refactoring.NewMethod.Inputs;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.syntax.NameUses;

/**
 * Moves statements or an expression into a method of their own.
 *
 * @param repetitions the same code elsewhere in the class, which is replaced too if the method suits it
 */
record MethodExtraction(Selected selected, String name, Fragment fragment, List<Fragment> repetitions) {
    private static final List<Choices> CHOICES = Stream.of(0, 1).flatMap(type -> Stream.of(false, true)
            .flatMap(keepsConstants -> Stream.of(Inputs.values())
                    .map(inputs -> new Choices(inputs, keepsConstants, type)))).toList();

    static List<ChangePlan> of(Selected selected, Extracted extracted) {
        List<XExpression> code = !selected.statements().isEmpty() ? selected.statements()
                : selected.expression().or(selected::action).stream().toList();
        if (code.isEmpty() || selected.selection().length() == 0) {
            return List.of(ChangePlan.refused("Select whole statements of one block, or a whole expression."));
        }
        Fragment fragment = new Fragment(selected, code);
        Optional<String> obstacle = new NewMethod(selected, fragment, CHOICES.get(0),
                new SourceTypes(selected.semantics())).obstacle();
        if (obstacle.isPresent()) {
            return List.of(ChangePlan.refused(obstacle.get()));
        }
        EObject body = memberOf(fragment).eContainer();
        List<Fragment> repetitions = !extracted.replacesAll() ? List.of() : new Repetitions(selected).ofCode(code, body)
                .stream().map(other -> new Fragment(selected, other))
                .filter(other -> memberOf(other).eContainer() == body && !NameUses.isWritten(other.first())).toList();
        MethodExtraction extraction = new MethodExtraction(selected, extracted.name(), fragment, repetitions);
        return CHOICES.stream().map(extraction::plan).toList();
    }

    private static EObject memberOf(Fragment code) {
        return require(Surroundings.memberOf(code.first()), "the member around the extracted code");
    }

    private ChangePlan plan(Choices choices) {
        SourceTypes types = new SourceTypes(selected.semantics());
        NewMethod method = new NewMethod(selected, fragment, choices, types);
        List<TracedEdit> edits = new ArrayList<>(List.of(method.call(name)));
        List<Fragment> replaced = new ArrayList<>(List.of(fragment));
        for (Fragment other : repetitions) {
            NewMethod same = new NewMethod(selected, other, choices, new SourceTypes(selected.semantics()));
            if (same.obstacle().isEmpty() && same.shape().equals(method.shape())) {
                edits.add(new NewMethod(selected, other, choices, types).call(name));
                replaced.add(other);
            }
        }
        boolean isStatic = replaced.stream().anyMatch(each -> Surroundings.isStatic(each.first()));
        EObject member = memberOf(fragment);
        NewText declaration = new NewText().add(isStatic ? "private static " : "private ")
                .add(method.declaration(name, member));
        edits.add(declaration.within(selected.file(),
                new Layout(selected.semantics().tree()).after(member, declaration.toString())));
        return ChangePlan.of(selected.file(), edits, types)
                .warning(replaced.stream().flatMap(each -> each.warnings().stream()).toList());
    }
}
