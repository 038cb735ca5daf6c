package org.rangedsl.polishing;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;

/** The operands of a chain of {@code &&}, as runs of assignments and the tests that follow each. */
final class Conjunction {
    private final GeneratedTree file;
    private final Locals locals;
    private final List<ExpressionTree> operands = new ArrayList<>();

    /** Only the last step may have no tests. */
    record Step(List<Code> assignments, List<Code> tests) {
        Code condition() {
            return new Code.Sequence(tests);
        }
    }

    /** A comment between two operands keeps them together. */
    Conjunction(ExpressionTree chain, GeneratedTree file, Locals locals) {
        this.file = file;
        this.locals = locals;
        ExpressionTree rest = chain;
        while (rest instanceof BinaryTree and && and.getKind() == Tree.Kind.CONDITIONAL_AND
                && !file.between(and.getLeftOperand(), and.getRightOperand()).contains("/")) {
            operands.add(and.getRightOperand());
            rest = and.getLeftOperand();
        }
        operands.add(rest);
        Collections.reverse(operands);
    }

    /** With every assignment that can be a statement. */
    List<Step> steps() {
        return stepsFrom(0, true);
    }

    /** With only the operands that do nothing but assign. */
    List<Step> stepsAtBindings() {
        return stepsFrom(0, false);
    }

    /** With only the assignments after the last test, as a second step. */
    List<Step> testsAndBindings() {
        int first = operands.size();
        while (first > 0 && !bindingsIn(operands.get(first - 1)).isEmpty()) {
            first--;
        }
        return stepsFrom(first, false);
    }

    /** Where the last operand that only assigns ends, and the start of the next if there is one. */
    Optional<Region> gapAfterBindings() {
        return IntStream.range(0, operands.size()).filter(at -> !bindingsIn(operands.get(at)).isEmpty()).boxed()
                .reduce((earlier, later) -> later).map(at -> new Region(file.end(operands.get(at)),
                        at + 1 < operands.size() ? file.start(operands.get(at + 1)) : file.end(operands.get(at))));
    }

    /** Whether a pattern has put a test among the operands, so that they are no constant without the assignments. */
    boolean hasWrittenTest() {
        return operands.stream().anyMatch(operand -> !file.isCopied(operand) && bindingsIn(operand).isEmpty());
    }

    /** Whether the operands after the last that only assigns are certain to give a {@code boolean}, and no box. */
    boolean endsWithPrimitive() {
        ExpressionTree last = GeneratedTree.withoutParentheses(operands.get(operands.size() - 1));
        return last instanceof BinaryTree || last instanceof UnaryTree || last instanceof InstanceOfTree
                || !bindingsIn(last).isEmpty() || operands.size() > 1
                        && bindingsIn(operands.get(operands.size() - 2)).isEmpty();
    }

    private List<Step> stepsFrom(int first, boolean looksIntoTests) {
        List<Step> steps = new ArrayList<>(List.of(new Step(new ArrayList<>(), new ArrayList<>())));
        for (int at = 0; at < operands.size(); at++) {
            ExpressionTree operand = operands.get(at);
            List<Code> assignments = at < first ? List.of() : bindingsIn(operand);
            Optional<Code> test = assignments.isEmpty() ? Optional.of(file.copy(operand)) : Optional.empty();
            if (test.isPresent() && looksIntoTests) {
                EarlyAssignments early = new EarlyAssignments(operand, file, locals);
                assignments = early.statements();
                test = Optional.of(early.rest());
            }
            if (!assignments.isEmpty() && !steps.get(steps.size() - 1).tests.isEmpty()) {
                steps.add(new Step(new ArrayList<>(), new ArrayList<>()));
            }
            Step step = steps.get(steps.size() - 1);
            step.assignments.addAll(assignments);
            if (test.isPresent() && !step.tests.isEmpty()) {
                step.tests.add(new Code.Copy(new Region(file.end(operands.get(at - 1)), file.start(operand))));
            }
            test.ifPresent(step.tests::add);
        }
        return steps;
    }

    /** The assignments of an operand that does nothing else and always holds. */
    private List<Code> bindingsIn(ExpressionTree operand) {
        if (!(GeneratedTree.withoutParentheses(operand) instanceof MethodInvocationTree call)
                || !call.getArguments().stream()
                        .allMatch(part -> EarlyAssignments.isWrittenAssignment(part, file, locals))) {
            return List.of();
        }
        // The user's own test of a span for null becomes such a call too.
        boolean holds = file.callsHelper(call, "Patterns.bind", "Variants.exists")
                || file.callsHelper(call, "Windows.exists") && !file.origin(call).contains("null");
        return !holds ? List.of() : call.getArguments().stream()
                .map(part -> Code.format("%s;", file.copy(part)).tracedTo(file.region(part))).toList();
    }
}
