package org.rangedsl.constructs.outs;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Node;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;

/** Lets a variable from the arguments of {@code this(...)} or {@code super(...)} reach the rest of its constructor. */
public final class ConstructorVariables implements Construct<ConstructorDeclaration> {
    @Override
    public Class<ConstructorDeclaration> subject() {
        return ConstructorDeclaration.class;
    }

    @Override
    public Optional<Code> sketch(ConstructorDeclaration constructor, JavaWriter out) {
        return callOf(constructor).map(call -> new ConstructorSketch(call, out).write());
    }

    @Override
    public Optional<Node> lower(ConstructorDeclaration constructor, Lowering out) {
        if (out.isSubstituted(constructor.getBody())) {
            // The constructor has errors, and its code is left out.
            return Optional.empty();
        }
        return callOf(constructor).map(call -> new ConstructorVariableCopies(call, out).write());
    }

    private static Optional<ConstructorCall> callOf(ConstructorDeclaration constructor) {
        return ControlFlow.explicitCall(constructor).filter(call -> OutParameterOwner.of(constructor).isPresent()
                || !Nodes.all(call, PatternVariable.class).isEmpty() || !Nodes.all(call, OutArgument.class).isEmpty())
                .map(call -> new ConstructorCall(constructor, call));
    }
}
