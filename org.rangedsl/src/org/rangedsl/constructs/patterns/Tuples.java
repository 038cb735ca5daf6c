package org.rangedsl.constructs.patterns;

import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** {@code (a, b)}, which only a match or a deconstruction can use. Those write its elements themselves. */
public final class Tuples implements Construct<Tuple> {
    @Override
    public Class<Tuple> subject() {
        return Tuple.class;
    }

    @Override
    public boolean isNewSyntax(Tuple node) {
        return true;
    }

    @Override
    public Optional<Code> sketch(Tuple node, JavaWriter out) {
        return Optional.of(StandIns.unknown(node, out, StandIns.operands(out, node.getElements())));
    }

    @Override
    public void check(Tuple node, Semantics semantics) {
        EObject user = Nodes.withParentheses(node).eContainer();
        if (!(user instanceof IsExpression || user instanceof SwitchBlock || user instanceof Deconstruction
                || user instanceof Tuple)) {
            semantics.error(node, DiagnosticCode.SYNTAX, "a tuple is no object: it can only be the subject of 'is' or"
                    + " 'switch', or the right side of a deconstruction");
        }
    }

    @Override
    public Optional<TypeMirror> expectedType(Tuple node, XExpression operand, Semantics semantics) {
        return targetOf(operand)
                .flatMap(target -> BoundDeconstruction.ownType(BoundDeconstruction.plain(target), semantics));
    }

    private static Optional<EObject> targetOf(EObject value) {
        EObject outer = Nodes.withParentheses(value);
        if (outer.eContainer() instanceof Deconstruction deconstruction) {
            return Optional.of(deconstruction.getTarget());
        }
        return !(outer.eContainer() instanceof Tuple tuple) ? Optional.empty() : targetOf(tuple)
                .map(BoundDeconstruction::elements)
                .filter(targets -> targets.size() == tuple.getElements().size())
                .map(targets -> targets.get(tuple.getElements().indexOf(outer)));
    }
}
