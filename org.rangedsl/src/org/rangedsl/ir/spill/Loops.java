package org.rangedsl.ir.spill;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.model.LocalVariables;

/**
 * Spills the header of a loop. Steps of the condition move into the body, and those of the start in front of the loop.
 *
 * <pre>
 * while (next instanceof Node node &amp;&amp; Sequence(size = node.size(); true) &amp;&amp; size &gt; 0) BODY
 * while (next instanceof Node node) { size = node.size(); if (size &lt;= 0) { break; } BODY }
 * </pre>
 */
record Loops(Spill spill) {

    List<Statement> of(Loop loop) {
        Builder make = spill.names.at(loop);
        List<Statement> start = start(loop.start());
        int inHeader = start.size();
        while (inHeader > 0 && fitInHeader(start.subList(inHeader - 1, start.size()))) {
            inHeader--;
        }
        List<Statement> tests = new ArrayList<>();
        Expression condition = condition(loop, tests);
        Group header = loop.start().with(start.subList(inHeader, start.size()));
        boolean keepsLayout = tests.isEmpty() || loop.kind() == Loop.Kind.WHILE;
        List<Statement> all = new ArrayList<>(start.subList(0, inHeader));
        all.add(new Loop(loop.kind(), header, condition, updates(loop.updates()),
                make.surround(tests, spill.single(loop.body()), List.of()),
                keepsLayout ? loop.origin() : make.origin()));
        if (Branches.hasBinding(loop.condition())) {
            // javac 17 loses the variable of `while (!(x instanceof T t))` if the loop is the first to assign another.
            spill.declared().replaceAll(each -> each instanceof Declare blank && blank.value() == Expression.NONE
                    ? blank.withValue(make.defaultValue(blank.local().type())) : each);
        }
        return all;
    }

    private List<Statement> start(Group start) {
        boolean staysWhole = start.parts().size() > 1 && fitInHeader(start.parts())
                && start.parts().stream().noneMatch(each -> spill.steps.needHelper(each.parts().get(0)));
        return staysWhole ? start.parts().stream().map(each -> (Statement) spill.inline.within(each)).toList()
                : spill.statements(start.parts());
    }

    private static boolean fitInHeader(List<Statement> clauses) {
        Statement first = clauses.get(0);
        if (clauses.size() == 1 && first.isOf(LocalVariables.class)) {
            return true;
        }
        return clauses.stream().allMatch(each -> !each.origin().isCopied() && (first instanceof Declare declaration
                ? each instanceof Declare other && other.type().equals(declaration.type())
                        && (each == first || !other.needsValue())
                : each instanceof Evaluate));
    }

    /** The part of the condition that stays in the header. The rest is added to the tests that start the body. */
    private Expression condition(Loop loop, List<Statement> tests) {
        Expression condition = loop.condition();
        // The updates of a 'for' can see the variables of an instanceof.
        boolean maySplit = spill.steps.needHelper(condition) && spill.branches.maySplit(condition)
                && (loop.kind() == Loop.Kind.WHILE || loop.kind() == Loop.Kind.FOR && !Branches.hasBinding(condition));
        if (!maySplit) {
            return spill.inline.expression(condition);
        }
        Builder make = spill.names.at(condition);
        List<Branches.Link> chain = spill.branches.links(condition, "&&", false);
        Branches.Link first = chain.get(0);
        // A constant in the header would make the body, or the code after the loop, unreachable.
        boolean stays = first.before().isEmpty() && !spill.branches.isCompound(first.test())
                && first.test().contains(node -> node instanceof Read || node instanceof Call);
        tests.addAll(spill.branches.exits(chain.subList(stays ? 1 : 0, chain.size()), false,
                make.jump(Label.LOOP), make));
        return stays ? spill.inline.expression(first.test()) : make.constant(true);
    }

    /** Only an assignment can hold statements that are no expressions. */
    private Group updates(Group updates) {
        List<Statement> clauses = new ArrayList<>();
        for (Statement update : updates.parts()) {
            Builder make = spill.names.at(update);
            Expression value = ((Evaluate) update).value();
            List<Statement> steps = value instanceof Sequence sequence && sequence.value() == Expression.NONE
                    ? sequence.steps() : List.of(update);
            if (!spill.steps.needHelper(value) || value instanceof Call || value instanceof Assign) {
                clauses.add((Statement) spill.inline.within(update));
            } else if (value instanceof Sequence && steps.get(0) != update && steps.stream().allMatch(step ->
                    step instanceof Evaluate plain && !(plain.value() instanceof Sequence)
                            || step instanceof Declare declaration && !declaration.needsValue()
                                    && declaration.local().isTemporary())) {
                spill.withoutDeclarations(steps, false)
                        .forEach(step -> clauses.add((Statement) spill.inline.within(step)));
            } else {
                Local unused = make.temporary("unused", make.primitive(TypeKind.INT));
                spill.declare(make.declare(unused, Expression.NONE));
                clauses.add(make.store(unused,
                        spill.inline.enclosed(make.sequence(List.of(update), make.constant(0)))));
            }
        }
        return updates.with(clauses);
    }
}
