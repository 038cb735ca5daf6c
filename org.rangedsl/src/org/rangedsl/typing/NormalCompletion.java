package org.rangedsl.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XBooleanLiteral;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;

/** Java's rules for whether a statement can complete normally, and for where a {@code break} goes. */
public final class NormalCompletion {
    private static final Binder<EObject, NormalCompletion> WITH_TYPES = (root, semantics) -> new NormalCompletion(
            condition -> semantics.constantOf(condition).filter(Boolean.TRUE::equals).isPresent(),
            choice -> semantics.rules().isExhaustive(choice, semantics));

    private final Predicate<XExpression> isTrue;
    private final Predicate<SwitchBlock> isExhaustive;
    private final Map<XExpression, Boolean> known = new HashMap<>();

    private NormalCompletion(Predicate<XExpression> isTrue, Predicate<SwitchBlock> isExhaustive) {
        this.isTrue = isTrue;
        this.isExhaustive = isExhaustive;
    }

    /** Knows no constant but the literal {@code true}, and takes only a {@code default} to make a switch complete. */
    public static NormalCompletion withoutTypes() {
        return new NormalCompletion(condition -> Nodes.withoutParentheses(condition) instanceof XBooleanLiteral literal
                && literal.isIsTrue(), choice -> false);
    }

    /** Every statement is taken to be reachable; the Java compiler reports one that is not. */
    public static boolean completes(List<XExpression> statements, Semantics semantics) {
        return semantics.bound(WITH_TYPES, semantics.tree().root()).completes(statements);
    }

    public boolean completes(XExpression statement) {
        if (!known.containsKey(statement)) {
            known.put(statement, decide(statement));
        }
        return known.get(statement);
    }

    private boolean completes(List<XExpression> statements) {
        return statements.isEmpty() || completes(statements.get(statements.size() - 1));
    }

    private boolean decide(XExpression statement) {
        if (statement instanceof XBlockExpression block) {
            return completes(block.getExpressions());
        } else if (statement instanceof XIfExpression branch) {
            return branch.getElse() == null || completes(branch.getThen())
                    || completes(branch.getElse());
        } else if (statement instanceof LabeledStatement labeled) {
            return completes(labeled.getStatement()) || isLeftBy(BreakStatement.class, statement);
        } else if (statement instanceof XSynchronizedExpression locked) {
            return completes(locked.getExpression());
        } else if (statement instanceof TryStatement attempt) {
            return (attempt.getFinallyBlock() == null || completes(attempt.getFinallyBlock()))
                    && (completes(attempt.getBody())
                    || attempt.getCatches().stream().anyMatch(clause -> completes(clause.getBody())));
        } else if (statement instanceof SwitchBlock choice) {
            return switchCompletes(choice) || isLeftBy(BreakStatement.class, statement);
        } else if (ControlFlow.bodyOf(statement) != null) {
            return loopCompletes(statement) || isLeftBy(BreakStatement.class, statement);
        }
        return !(statement instanceof XReturnExpression || statement instanceof XThrowExpression
                || statement instanceof BreakStatement || statement instanceof ContinueStatement
                || statement instanceof YieldStatement || ControlFlow.isYieldingArm(statement));
    }

    private boolean loopCompletes(XExpression loop) {
        if (loop instanceof XBasicForLoopExpression basic) {
            return basic.getExpression() != null && !isTrue.test(basic.getExpression());
        }
        if (loop instanceof XDoWhileExpression last) {
            return !isTrue.test(last.getPredicate())
                    && (completes(last.getBody()) || isLeftBy(ContinueStatement.class, loop));
        }
        return !(loop instanceof XWhileExpression first && isTrue.test(first.getPredicate()));
    }

    private boolean switchCompletes(SwitchBlock choice) {
        List<SwitchCase> cases = choice.getCases();
        boolean total = cases.stream().anyMatch(SwitchCase::isDefault)
                || isExhaustive.test(choice);
        return !total || cases.isEmpty() || cases.stream().anyMatch(arm ->
                (arm.isArrow() || arm == cases.get(cases.size() - 1)) && completes(arm.getStatements()));
    }

    /** Whether a jump of some kind goes to a statement, and no {@code finally} on its way swallows it. */
    private boolean isLeftBy(Class<? extends XExpression> kind, XExpression statement) {
        return Nodes.all(statement, kind).stream().anyMatch(jump -> {
            if (targetOf(jump) != statement) {
                return false;
            }
            for (EObject part = jump; part != statement; part = part.eContainer()) {
                if (part.eContainer() instanceof TryStatement attempt && attempt.getFinallyBlock() != null
                        && attempt.getFinallyBlock() != part && !completes(attempt.getFinallyBlock())) {
                    return false;
                }
            }
            return true;
        });
    }

    /** The statement that a {@code break} leaves or the loop that a {@code continue} repeats; null if there is none. */
    public static EObject targetOf(XExpression jump) {
        String label = jump instanceof BreakStatement leave ? leave.getLabel() : ((ContinueStatement) jump).getLabel();
        EObject callable = ControlFlow.callableOf(jump).orElse(null);
        for (EObject outer = jump; outer != callable; outer = outer.eContainer()) {
            if (label == null && (ControlFlow.bodyOf(outer) != null || jump instanceof BreakStatement
                    && outer instanceof SwitchBlock)) {
                return outer;
            }
            if (outer instanceof LabeledStatement labeled && labeled.getLabel().equals(label)) {
                return jump instanceof BreakStatement ? outer : ControlFlow.withoutLabels(labeled);
            }
        }
        return null;
    }
}
