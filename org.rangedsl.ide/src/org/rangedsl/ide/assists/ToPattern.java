package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.Member;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/** {@code if (x instanceof T) { T t = (T) x; ... }} to {@code if (x is T t) { ... }}, and the same with {@code not}. */
record ToPattern(Semantics semantics, CastVariables variables) {

    Optional<Assist> of(InstanceOf test) {
        if (!isSimple(test, semantics)) {
            return Optional.empty();
        }
        Optional<XIfExpression> exit = exitUnless(test);
        List<? extends EObject> guarded = exit.isPresent() ? statementsAfter(exit.get()) : guarded(test);
        boolean hasCasts = test.getVariable() == null && !variables.castsAfter(test, guarded).isEmpty();
        if (!hasCasts && test.getVariable() == null) {
            return Optional.empty();
        }
        return variables.choose(test, guarded, scopeOf(test)).map(choice -> {
            List<Edit> edits = new ArrayList<>(new Splice(exit.map(XIfExpression::getIf).orElse(test), semantics)
                    .keep(test.getSubject()).write(exit.isPresent() ? " is not " : " is ")
                    .write(semantics.tree().text(test.getType()) + " " + choice.name()).finish());
            edits.addAll(choice.edits());
            return new Assist(Assist.Kind.PATTERN, Nodes.region(test), edits, hasCasts && !choice.leavesACopy());
        });
    }

    /** Whether a test is for a class alone, with no parts, modifiers or annotations. */
    static boolean isSimple(InstanceOf test, Semantics semantics) {
        return test.getModifiers().isEmpty() && test.getComponents() == null
                && Nodes.all(test.getType(), org.rangedsl.model.Annotation.class).isEmpty()
                && new Operands(semantics).isOrdinaryObject(test.getSubject());
    }

    /** The {@code if (!(x instanceof T))} that leaves its block. */
    private Optional<XIfExpression> exitUnless(InstanceOf test) {
        return Nodes.withParentheses(test).eContainer() instanceof UnaryOperation not
                && not.eContainer() instanceof XIfExpression branch && branch.getElse() == null
                && branch.eContainer() instanceof XBlockExpression
                && !NormalCompletion.completes(List.of(branch.getThen()), semantics)
                ? Optional.of(branch) : Optional.empty();
    }

    private static List<XExpression> statementsAfter(XIfExpression exit) {
        List<XExpression> all = ((XBlockExpression) exit.eContainer()).getExpressions();
        return all.subList(all.indexOf(exit) + 1, all.size());
    }

    /** The code that runs only if the test has succeeded. */
    private List<EObject> guarded(InstanceOf test) {
        List<EObject> guarded = new ArrayList<>();
        EObject condition = Nodes.withParentheses(test);
        while (condition.eContainer() instanceof BinaryOperation both && both.getOperator().equals("&&")) {
            if (both.getLeft() == condition) {
                guarded.add(both.getRight());
            }
            condition = Nodes.withParentheses(both);
        }
        if (condition.eContainer() instanceof XIfExpression branch && branch.getIf() == condition) {
            guarded.add(branch.getThen());
        } else if (condition.eContainer() instanceof Conditional choice && choice.getCondition() == condition
                && !mayConvertItsArms(choice)) {
            guarded.add(choice.getThen());
        } else if (condition.eContainer() instanceof XWhileExpression loop && loop.getPredicate() == condition) {
            guarded.add(loop.getBody());
        }
        return guarded;
    }

    /** javac misses a pattern's variable when it asks whether both arms are numbers, and then converts neither. */
    private boolean mayConvertItsArms(Conditional choice) {
        List<Optional<TypeMirror>> arms = Stream.of(choice.getThen(), choice.getElse()).map(semantics::typeOf).toList();
        if (arms.stream().anyMatch(arm -> arm.filter(type -> semantics.types().unboxed(type).isEmpty()).isPresent())) {
            return false;
        }
        return ControlFlow.wholeOf((XExpression) Nodes.withParentheses(choice)).isPresent()
                || !arms.stream().allMatch(arm -> arm.filter(type -> type.getKind().isPrimitive()
                        && type.getKind() == require(arms.get(0), "the first arm's type").getKind()).isPresent());
    }

    /** A pattern's variable is declared for its whole statement, and may live on in the block around that. */
    private static Region scopeOf(InstanceOf test) {
        EObject unit = test;
        while (!(ControlFlow.isStatement(unit) && !(unit.eContainer() instanceof LabeledStatement))
                && !(unit instanceof Member)) {
            unit = unit.eContainer();
        }
        return new Region(Nodes.region(unit).start(),
                Nodes.region(PatternVariableScopes.outlive(unit) ? ControlFlow.blockOf(unit) : unit).end());
    }
}
