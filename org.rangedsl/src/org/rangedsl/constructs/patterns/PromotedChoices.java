package org.rangedsl.constructs.patterns;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Conditional;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Knows the conditionals that convert their numbers. Where a branch uses the variable of an {@code instanceof} in the
 * condition, javac does not see that it is a number, and converts nothing: {@code o instanceof Integer i ? i : 2.0} can
 * give the {@code Integer}. Eclipse's compiler follows the specification.
 */
final class PromotedChoices {
    private PromotedChoices() {
    }

    /** Whether it matters that a conditional, with those that it is a branch of, is read as one of numbers. */
    static boolean include(Conditional choice, Semantics semantics) {
        XExpression whole = ControlFlow.outermostWhole(choice);
        List<TypeMirror> numbers = leavesOf(whole).flatMap(leaf -> semantics.typeOf(leaf).stream())
                .filter(type -> semantics.types().unboxed(type).isPresent()).toList();
        if (numbers.stream().map(type -> require(semantics.types().unboxed(type), "the primitive of a number")
                .getKind()).distinct().count() > 1) {
            return true;
        }
        boolean isUnboxedAnyway = !(whole.eContainer() instanceof ArgumentList)
                && TargetTypes.of(whole, semantics).filter(type -> type.getKind().isPrimitive()).isPresent();
        return !isUnboxedAnyway && numbers.stream().map(type -> type.getKind().isPrimitive()).distinct().count() > 1;
    }

    private static Stream<XExpression> leavesOf(XExpression value) {
        List<XExpression> branches = ControlFlow.alternativesOf(value);
        return branches.isEmpty() ? Stream.of(value) : branches.stream().flatMap(PromotedChoices::leavesOf);
    }
}
