package org.rangedsl.ir.spill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Jump;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.Switch;
import org.rangedsl.ir.Statement.TryRelease;
import org.rangedsl.ir.Uses;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SwitchBlock;

/**
 * Takes the statements out of expressions. It alone decides the order of evaluation: a step goes in front of its
 * statement where nothing can tell, a condition or a choice with steps becomes {@code if}s, and {@link InlineSteps}
 * writes the rest in place.
 *
 * <pre>
 * use(first(), Sequence(int n = count(); log(n); n));
 * String text = first(); int n = count(); log(n); use(text, n);
 * </pre>
 */
public final class Spill {

    final Names names;
    final Flow flow;
    final Steps steps = new Steps();
    final Uses uses = new Uses();
    final EvaluationOrder order = new EvaluationOrder(this);
    final Branches branches = new Branches(this);
    final Results results = new Results(this);
    final InlineSteps inline = new InlineSteps(this);
    /** Java must get to see a jump out of a switch expression, or an arm without a value, to report it. */
    final boolean keepsSwitches;
    /** For each statement being spilled, the innermost first, the declarations that go in front of it. */
    private final Deque<List<Statement>> declarations = new ArrayDeque<>();

    private Spill(Names names, boolean keepsSwitches) {
        this.names = names;
        this.keepsSwitches = keepsSwitches;
        flow = new Flow(names.semantics());
    }

    /** A member, with nothing left in it that the printer cannot print. */
    public static Node apply(Node member, Names names, boolean hasErrors) {
        return new Spill(names, hasErrors).inline.rest(member);
    }

    List<Statement> statements(List<Statement> statements) {
        List<Statement> spilled = new ArrayList<>();
        statements.forEach(statement -> spilled.addAll(statement(statement)));
        return spilled;
    }

    List<Statement> statement(Statement statement) {
        if (!steps.areAnywhereIn(statement)) {
            return statement instanceof Group group ? group.parts() : List.of(statement);
        }
        declarations.push(new ArrayList<>());
        List<Statement> own = restructure(statement);
        List<Statement> all = declarations.pop();
        all.addAll(own);
        // A variable of a loop's header must not outlive the loop.
        return statement.isLoop() && all.stream().anyMatch(each -> each instanceof Declare declaration
                && !declaration.local().isTemporary()) ? List.of(names.at(statement).block(all)) : all;
    }

    /** A statement in a place that takes only one, such as the body of an {@code if}. */
    Statement single(Statement statement) {
        if (statement == Statement.NONE) {
            return statement;
        }
        List<Statement> all = statement(statement);
        Statement first = all.isEmpty() ? statement : all.get(0);
        boolean fits = all.size() == 1 && (first.origin().isCopied() && !(first instanceof Declare)
                || first instanceof Block || first instanceof Evaluate || first instanceof Exit
                || first instanceof Jump || first.isLoop());
        return fits ? first : names.at(statement).block(all.stream().map(Spill::outsideArm).toList());
    }

    /** After an arrow, a value needs no keyword. */
    private static Statement outsideArm(Statement statement) {
        return statement instanceof Exit exit && exit.isOf(ExpressionStatement.class)
                ? new Exit(exit.kind(), exit.value(), exit.origin().withoutLayout()) : statement;
    }

    /** Puts a declaration in front of the statement that is being spilled. */
    void declare(Declare declaration) {
        declarations.element().add(declaration);
    }

    /** The declarations that have been put in front of the statement so far. */
    List<Statement> declared() {
        return declarations.element();
    }

    /** Moves the declarations among some steps in front of the statement, so that all of it can use them. */
    List<Statement> withoutDeclarations(List<Statement> statements, boolean givesDefault) {
        List<Statement> rest = new ArrayList<>();
        for (Statement step : statements) {
            if (step instanceof Declare declaration && !declaration.needsValue() && declaration.local().isTemporary()) {
                Builder make = names.at(step);
                declare(declaration.withValue(givesDefault ? make.defaultValue(declaration.local().type())
                        : Expression.NONE));
                if (declaration.value() != Expression.NONE) {
                    rest.add(make.store(declaration.local(), declaration.value()));
                }
            } else {
                rest.add(step);
            }
        }
        return rest;
    }

    private List<Statement> restructure(Statement statement) {
        if (statement instanceof Group group) {
            return statements(group.parts());
        } else if (statement instanceof Block block) {
            return List.of(block.with(statements(block.parts())));
        } else if (statement instanceof If branch) {
            return branches.ofIf(branch, false);
        } else if (statement instanceof Loop loop) {
            return new Loops(this).of(loop);
        } else if (statement instanceof Labeled labeled) {
            return labeled(labeled);
        } else if (statement instanceof TryRelease attempt) {
            return List.of(new TryRelease(attempt.resources(), single(attempt.body()), attempt.origin()));
        }
        int first = statement instanceof ForEach ? 1 : 0;
        return leadsWithValue(statement) ? withValue(statement, first) : List.of((Statement) inline.within(statement));
    }

    private boolean leadsWithValue(Statement statement) {
        if (statement instanceof Declare declaration) {
            // An annotation, such as SuppressWarnings, is about the whole value.
            return uses.of(declaration.local(), declaration.value()).uses() == 0
                    && !(declaration.origin().node() instanceof LocalVariables own && declaration.origin().isCopied()
                            && own.getModifiers().stream().anyMatch(modifier -> modifier.getAnnotation() != null));
        }
        return statement instanceof Evaluate || statement instanceof Exit || statement instanceof ForEach
                || statement instanceof Switch || statement.isOf(SwitchBlock.class)
                || statement.isOf(XSynchronizedExpression.class);
    }

    /** A statement that evaluates one of its parts before all else, and once. */
    private List<Statement> withValue(Statement statement, int index) {
        List<Statement> before = new ArrayList<>();
        List<Node> parts = new ArrayList<>(statement.parts());
        Expression value = order.front((Expression) parts.get(index), before, true);
        Optional<List<Statement>> delivered = results.deliver(statement, value, before);
        if (delivered.isEmpty()) {
            value = order.saveBranches(value, before);
        }
        List<Statement> all = statements(before);
        if (delivered.isPresent()) {
            all.addAll(delivered.get());
        } else if (!(statement instanceof Evaluate && (value == Expression.NONE || value.bare() instanceof Read))) {
            parts.set(index, value);
            all.add((Statement) inline.within(statement.with(parts)));
        }
        return all;
    }

    /** A {@code continue} needs the label right on its loop. */
    private List<Statement> labeled(Labeled labeled) {
        List<Statement> all = new ArrayList<>(restructure(labeled.body()));
        int last = all.size() - 1;
        if (last < 0 || !labeled.isLoop() && !all.get(last).origin().isCopied() && !(labeled.body() instanceof Block)) {
            return List.of(labeled.with(List.of(names.at(labeled.body()).block(all))));
        }
        all.set(last, labeled.with(List.of(all.get(last))));
        return all;
    }
}
