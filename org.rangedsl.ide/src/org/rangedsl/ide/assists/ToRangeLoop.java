package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** {@code for (int i = 0; i < n; i++)} to {@code for (int i : 0..n)}, which reads its end only once. */
record ToRangeLoop(Semantics semantics, Operands operands) {

    ToRangeLoop(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> of(XBasicForLoopExpression loop) {
        if (loop.getInitExpressions().size() != 1 || loop.getUpdateExpressions().size() != 1
                || !(loop.getInitExpressions().get(0) instanceof LocalVariables locals)
                || locals.getVariables().size() != 1 || !locals.getModifiers().isEmpty()
                || !List.of("int", "var").contains(operands.text(locals.getType()))
                || !(loop.getExpression() instanceof BinaryOperation test) || !test.getOperator().equals("<")) {
            return Optional.empty();
        }
        VariableDeclarator counter = locals.getVariables().get(0);
        String name = counter.getName();
        XExpression start = counter.getValue();
        XExpression end = test.getRight();
        XExpression step = loop.getUpdateExpressions().get(0);
        SyntaxTree tree = semantics.tree();
        if (start == null || !operands.has(start, TypeKind.INT) || !operands.has(end, TypeKind.INT)
                || !operands.text(test.getLeft()).equals(name) || !addsOne(step, name)
                || tree.mentions(name, start) || NameUses.isAssignedIn(name, loop.getEachExpression(), tree)
                || !SideEffects.isInvariant(end, loop, semantics)) {
            return Optional.empty();
        }
        return Optional.of(new Splice(new Region(Nodes.region(locals).start(), Nodes.region(step).end()), semantics)
                .keep(locals.getType()).write(" " + name + " : ").keepOperand(start).write("..").keepOperand(end)
                .toAssist(Assist.Kind.RANGE_LOOP, Operands.isTermOrSum(start) && Operands.isTermOrSum(end)));
    }

    private boolean addsOne(XExpression step, String name) {
        return List.of(name + "++", "++" + name, name + "+=1").contains(operands.text(step).replaceAll("\\s", ""));
    }
}
