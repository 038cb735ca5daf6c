package org.rangedsl.typing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XBlockExpression;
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
    private static final Binder<XExpression, Boolean> COMPLETES = NormalCompletion::decide;

    private NormalCompletion() {
    }

    /** Every statement is taken to be reachable; the Java compiler reports one that is not. */
    public static boolean completes(List<XExpression> statements, Semantics semantics) {
        return statements.isEmpty() || completes(statements.get(statements.size() - 1), semantics);
    }

    private static boolean completes(XExpression statement, Semantics semantics) {
        return semantics.bound(COMPLETES, statement);
    }

    private static boolean decide(XExpression statement, Semantics semantics) {
        if (statement instanceof XBlockExpression block) {
            return completes(block.getExpressions(), semantics);
        } else if (statement instanceof XIfExpression branch) {
            return branch.getElse() == null || completes(branch.getThen(), semantics)
                    || completes(branch.getElse(), semantics);
        } else if (statement instanceof LabeledStatement labeled) {
            return completes(labeled.getStatement(), semantics) || isLeftBy(BreakStatement.class, statement, semantics);
        } else if (statement instanceof XSynchronizedExpression locked) {
            return completes(locked.getExpression(), semantics);
        } else if (statement instanceof TryStatement attempt) {
            return (attempt.getFinallyBlock() == null || completes(attempt.getFinallyBlock(), semantics))
                    && (completes(attempt.getBody(), semantics)
                    || attempt.getCatches().stream().anyMatch(clause -> completes(clause.getBody(), semantics)));
        } else if (statement instanceof SwitchBlock choice) {
            return switchCompletes(choice, semantics) || isLeftBy(BreakStatement.class, statement, semantics);
        } else if (ControlFlow.bodyOf(statement) != null) {
            return loopCompletes(statement, semantics) || isLeftBy(BreakStatement.class, statement, semantics);
        }
        return !(statement instanceof XReturnExpression || statement instanceof XThrowExpression
                || statement instanceof BreakStatement || statement instanceof ContinueStatement
                || statement instanceof YieldStatement || ControlFlow.isYieldingArm(statement));
    }

    private static boolean loopCompletes(XExpression loop, Semantics semantics) {
        if (loop instanceof XBasicForLoopExpression basic) {
            return basic.getExpression() != null && !isTrue(basic.getExpression(), semantics);
        }
        if (loop instanceof XDoWhileExpression last) {
            return !isTrue(last.getPredicate(), semantics)
                    && (completes(last.getBody(), semantics) || isLeftBy(ContinueStatement.class, loop, semantics));
        }
        return !(loop instanceof XWhileExpression first && isTrue(first.getPredicate(), semantics));
    }

    private static boolean isTrue(XExpression condition, Semantics semantics) {
        return semantics.constantOf(condition).filter(Boolean.TRUE::equals).isPresent();
    }

    private static boolean switchCompletes(SwitchBlock choice, Semantics semantics) {
        List<SwitchCase> cases = choice.getCases();
        boolean total = cases.stream().anyMatch(SwitchCase::isDefault)
                || semantics.rules().isExhaustive(choice, semantics);
        return !total || cases.isEmpty() || cases.stream().anyMatch(arm ->
                (arm.isArrow() || arm == cases.get(cases.size() - 1)) && completes(arm.getStatements(), semantics));
    }

    /** Whether a jump of some kind goes to a statement, and no {@code finally} on its way swallows it. */
    private static boolean isLeftBy(Class<? extends XExpression> kind, XExpression statement, Semantics semantics) {
        return Nodes.all(statement, kind).stream().anyMatch(jump -> {
            if (targetOf(jump) != statement) {
                return false;
            }
            for (EObject part = jump; part != statement; part = part.eContainer()) {
                if (part.eContainer() instanceof TryStatement attempt && attempt.getFinallyBlock() != null
                        && attempt.getFinallyBlock() != part && !completes(attempt.getFinallyBlock(), semantics)) {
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
                return jump instanceof BreakStatement ? outer : withoutLabels(labeled);
            }
        }
        return null;
    }

    private static EObject withoutLabels(EObject statement) {
        return statement instanceof LabeledStatement labeled ? withoutLabels(labeled.getStatement()) : statement;
    }
}
