package org.rangedsl.ir.spill;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Comments;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Jump;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.MethodReference;

/**
 * Turns a condition with steps into {@code if}s. It uses jumps and never a flag, so Java still sees which variables
 * are assigned in each branch.
 *
 * <pre>
 * if (shape instanceof Circle circle &amp;&amp; Sequence(r = circle.radius(); true) &amp;&amp; r &gt; 1) BODY
 * if (shape instanceof Circle circle) { r = circle.radius(); if (r &gt; 1) BODY }
 * </pre>
 */
record Branches(Spill spill) {

    private static final String AFTER_ELSE = "branches";
    /** A longer exit is not worth repeating. */
    private static final int LONGEST_EXIT = 100;

    /** Spilled statements, and the test that follows them. Only the last link of a chain may have no test. */
    record Link(List<Statement> before, Expression test) {
    }

    static boolean isLogical(Expression value) {
        return value.isBinary("&&") || value.isBinary("||") || value.isNegation();
    }

    /** Statements in front of an {@code else if} would nest a flat chain, so it keeps its plain assignments. */
    List<Statement> ofIf(If branch, boolean followsElse) {
        Statement otherwise = branch.otherwise() instanceof If next ? asOne(ofIf(next, true), next)
                : spill.single(branch.otherwise());
        return choose(new If(branch.condition(), spill.single(branch.then()), otherwise, branch.origin()), followsElse);
    }

    private Statement asOne(List<Statement> statements, Statement original) {
        return statements.size() == 1 && statements.get(0) instanceof If ? statements.get(0)
                : spill.names.at(original).block(statements);
    }

    /** Takes an {@code if} whose branches have been spilled. */
    List<Statement> choose(If branch, boolean followsElse) {
        boolean hasElse = branch.otherwise() != Statement.NONE;
        List<Statement> before = new ArrayList<>();
        Expression condition = followsElse && !spill.steps.needHelper(branch.condition()) ? branch.condition()
                : spill.order.condition(branch.condition(), before);
        List<Statement> all = spill.statements(before);
        boolean gains = spill.steps.needHelper(condition)
                || !hasElse && !followsElse && condition.isBinary("&&") && spill.steps.areIn(condition);
        Builder make = spill.names.at(branch);
        if (!gains || !maySplit(condition) || new Comments(spill.names.semantics().tree()).areAround(branch)
                || hasElse && hasBinding(condition)) {
            all.add(new If(spill.inline.expression(condition), branch.then(), branch.otherwise(), branch.origin()));
        } else if (!hasElse) {
            all.addAll(nestOrExit(condition, true, branch.then(), true, make));
        } else {
            all.addAll(withElse(condition, branch.then(), branch.otherwise(), make));
        }
        return all;
    }

    /** Taking a condition apart must lose no comment, and change the scope of no variable of the user's. */
    boolean maySplit(Expression condition) {
        Expression test = condition instanceof Sequence sequence ? sequence.value() : condition;
        if (!(isLogical(test) || test instanceof Parentheses || test instanceof Choice)) {
            return true;
        }
        boolean keepsScopes = test.isBinary("&&") || test instanceof Parentheses || !hasBinding(test);
        return keepsScopes && !new Comments(spill.names.semantics().tree()).areAround(test)
                && test.parts().stream().allMatch(part -> maySplit((Expression) part));
    }

    static boolean hasBinding(Expression condition) {
        Expression test = condition instanceof Sequence sequence ? sequence.value() : condition;
        return Flow.isBinding(test) || (isLogical(test) || test instanceof Parentheses)
                && test.parts().stream().anyMatch(part -> hasBinding((Expression) part));
    }

    /** Several tests can fail, so the {@code else} follows them all, and the first branch jumps past it. */
    private List<Statement> withElse(Expression condition, Statement then, Statement otherwise, Builder make) {
        if (condition.bare().isNegation()) {
            return withElse(((Unary) condition.bare()).operand(), otherwise, then, make);
        }
        List<Link> chain = links(condition, "&&", false);
        Link first = chain.get(0);
        if (!isCompound(first.test) && chain.stream().skip(1).allMatch(link -> link.test == Expression.NONE)) {
            List<Statement> all = new ArrayList<>(first.before);
            all.add(new If(spill.inline.expression(first.test), make.surround(chain.size() == 1 ? List.of()
                    : chain.get(1).before, then, List.of()), otherwise, make.origin()));
            return all;
        }
        List<Statement> rest = new ArrayList<>(List.of(otherwise instanceof Block block
                ? make.block(block.parts()) : otherwise));
        if (!spill.flow.completes(then)) {
            rest.addAll(0, nest(chain, true, then, make));
            return rest;
        }
        Label end = new Label(AFTER_ELSE);
        if (otherwise instanceof Block block && !block.origin().isCopied() && !block.parts().isEmpty()
                && Iterables.getLast(block.parts()) instanceof Labeled next
                && next.label().filter(label -> label.hint().equals(AFTER_ELSE)).isPresent()) {
            // The links of a chain of 'else if' share one label.
            end = next.label().get();
            rest = new ArrayList<>(block.parts());
            rest.set(rest.size() - 1, next.body());
            rest = new ArrayList<>(List.of(make.block(rest)));
        }
        rest.addAll(0, nest(chain, true, make.surround(List.of(), then, List.of(make.jump(end))), make));
        return List.of(make.labeled(end, rest));
    }

    /** Statements that run a spilled body if a condition has an outcome, and otherwise go on. */
    private List<Statement> nestOrExit(Expression condition, boolean outcome, Statement body, boolean isEager,
            Builder make) {
        Expression test = condition.bare();
        if (test.isNegation()) {
            return nestOrExit(((Unary) test).operand(), !outcome, body, false, make);
        }
        if (test instanceof Choice choice) {
            return !mayRepeat(body) ? unless(exit -> guarded(choice, !outcome, exit, make), body, make)
                    : choose(new If(choice.condition(), make.block(guarded(choice.then(), outcome, body, make)),
                            make.block(guarded(choice.otherwise(), outcome, body, make)), make.origin()), false);
        }
        boolean isAnd = !test.isBinary("||");
        List<Link> chain = links(test, isAnd ? "&&" : "||", isEager);
        if (outcome == isAnd) {
            return nest(chain, outcome, body, make);
        }
        boolean isOneTest = chain.stream().skip(1).allMatch(link -> link.test == Expression.NONE)
                && !isCompound(chain.get(0).test);
        return mayRepeat(body) || isOneTest && !spill.flow.completes(body) ? exits(chain, outcome, body, make)
                : unless(exit -> nest(chain, !outcome, exit, make), body, make);
    }

    private List<Statement> guarded(Expression condition, boolean outcome, Statement body, Builder make) {
        return spill.steps.needHelper(condition) ? nestOrExit(condition, outcome, body, false, make)
                : List.of(test(condition, outcome, body, make));
    }

    private Statement test(Expression condition, boolean outcome, Statement body, Builder make) {
        Expression test = spill.inline.expression(condition);
        return new If(outcome ? test : spill.names.at(condition).not(test.bare()), body, Statement.NONE, make.origin());
    }

    /** A body that some tests may jump past. */
    private List<Statement> unless(Function<Statement, List<Statement>> tests, Statement body, Builder make) {
        Label end = new Label("unless");
        List<Statement> all = new ArrayList<>(tests.apply(make.jump(end)));
        all.add(body instanceof Block block ? make.block(block.parts()) : body);
        return List.of(make.labeled(end, all));
    }

    /** The body runs if all tests have an outcome. */
    private List<Statement> nest(List<Link> chain, boolean outcome, Statement body, Builder make) {
        Statement inner = body;
        List<Statement> all = List.of();
        for (Link link : Lists.reverse(chain)) {
            if (link.test == Expression.NONE) {
                inner = make.surround(link.before, inner, List.of());
            } else {
                all = new ArrayList<>(link.before);
                all.addAll(isCompound(link.test) ? nestOrExit(link.test, outcome, inner, false, make)
                        : List.of(test(link.test, outcome, inner, make)));
                inner = make.block(all);
            }
        }
        return all;
    }

    /** The body, which jumps, runs at the first test that has an outcome. */
    List<Statement> exits(List<Link> chain, boolean outcome, Statement exit, Builder make) {
        List<Statement> all = new ArrayList<>();
        for (Link link : chain) {
            all.addAll(link.before);
            if (link.test != Expression.NONE) {
                all.addAll(isCompound(link.test) ? nestOrExit(link.test, outcome, exit, false, make)
                        : List.of(test(link.test, outcome, exit, make)));
            }
        }
        return all;
    }

    /** Whether a test has steps within operators of its own. */
    boolean isCompound(Expression test) {
        return spill.steps.needHelper(test) && (isLogical(test.bare()) || test.bare() instanceof Choice);
    }

    /**
     * The operands of a chain of {@code &&} or {@code ||}, cut where statements come between them. The first link has
     * a test, if only {@code true}, since Java's rules of reachability need the {@code if}.
     *
     * @param isEager whether to cut at plain assignments too
     */
    List<Link> links(Expression condition, String operator, boolean isEager) {
        List<Link> chain = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(condition));
        while (!pending.isEmpty()) {
            Expression operand = pending.pop();
            boolean cuts = spill.steps.needHelper(operand) || isEager && spill.steps.areIn(operand);
            if (cuts && operand.bare().isBinary(operator)) {
                pending.push(((Binary) operand.bare()).right());
                pending.push(((Binary) operand.bare()).left());
                continue;
            }
            List<Statement> before = new ArrayList<>();
            Expression test = cuts ? spill.order.condition(operand, before) : operand;
            if (!before.isEmpty()) {
                add(new Link(spill.withoutDeclarations(spill.statements(before), false), Expression.NONE),
                        operator, chain);
                pending.push(test);
            } else if (!test.is(operator.equals("&&"))) {
                add(new Link(List.of(), test), operator, chain);
            }
        }
        if (chain.isEmpty() || chain.get(0).test == Expression.NONE) {
            add(new Link(List.of(), spill.names.at(condition).constant(operator.equals("&&"))), operator, chain);
        }
        return chain;
    }

    private void add(Link next, String operator, List<Link> chain) {
        Link last = Iterables.getLast(chain, null);
        if (last != null && last.test == Expression.NONE) {
            chain.set(chain.size() - 1,
                    new Link(Stream.concat(last.before.stream(), next.before.stream()).toList(), next.test));
        } else if (last != null && next.test != Expression.NONE
                && !spill.steps.needHelper(last.test) && !spill.steps.needHelper(next.test)) {
            chain.set(chain.size() - 1,
                    new Link(last.before, spill.names.at(last.test).binary(last.test, operator, next.test)));
        } else {
            chain.add(next);
        }
    }

    /** A second copy of a class, a lambda, a variable or a comment would be another. */
    private boolean mayRepeat(Statement body) {
        Statement exit = body instanceof Block block && block.parts().size() == 1 ? block.parts().get(0) : body;
        return exit instanceof Jump || (exit instanceof Exit || exit.isOf(BreakStatement.class)
                || exit.isOf(ContinueStatement.class)) && exit.origin().region().length() <= LONGEST_EXIT
                && !exit.contains(node -> node instanceof Closure || node instanceof Syntax || node instanceof Yielding
                        || node instanceof Assign || node.isOf(MethodReference.class));
    }
}
