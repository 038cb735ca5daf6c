package org.rangedsl.constructs.outs;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SimpleRewrite;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;

/** Lets a variable from the arguments of {@code this(...)} or {@code super(...)} reach the rest of its constructor. */
public final class ConstructorVariables implements SimpleRewrite<ConstructorDeclaration> {
    @Override
    public Class<ConstructorDeclaration> subject() {
        return ConstructorDeclaration.class;
    }

    @Override
    public Optional<Code> lower(ConstructorDeclaration constructor, JavaWriter out) {
        return ControlFlow.explicitCall(constructor).filter(call -> OutParameterOwner.of(constructor).isPresent()
                || !Nodes.all(call, PatternVariable.class).isEmpty() || !Nodes.all(call, OutArgument.class).isEmpty())
                .map(call -> new ConstructorVariableCopies(constructor, call, out).write());
    }
}
