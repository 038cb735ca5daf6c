package org.rangedsl.constructs.outs;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TryStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** A method, constructor or lambda that has {@code out} parameters and a block for its body. */
record OutParameterOwner(EObject node, List<Parameter> outs, XBlockExpression body) {
    static Optional<OutParameterOwner> of(EObject node) {
        List<Parameter> outs = parameters(node).stream().filter(Parameter::isOut).toList();
        List<EObject> parts = Nodes.children(node);
        return !outs.isEmpty() && parts.get(parts.size() - 1) instanceof XBlockExpression body
                ? Optional.of(new OutParameterOwner(node, outs, body)) : Optional.empty();
    }

    static Optional<OutParameterOwner> around(EObject code) {
        return ControlFlow.callableOf(code).flatMap(OutParameterOwner::of);
    }

    static List<Parameter> parameters(EObject node) {
        ParameterList list = node instanceof MethodDeclaration method ? method.getParameters()
                : node instanceof ConstructorDeclaration constructor ? constructor.getParameters() : null;
        return list != null ? list.getParameters() : node instanceof Lambda lambda ? lambda.getParameters() : List.of();
    }

    boolean returnsValue() {
        if (node instanceof MethodDeclaration method) {
            return !"void".equals(method.getReturnType().getPrimitive());
        }
        return Nodes.all(body, XReturnExpression.class).stream()
                .anyMatch(exit -> exit.getExpression() != null && ControlFlow.callableOf(exit).orElse(null) == node);
    }

    /** Whether code assigns to an {@code out} parameter. */
    boolean isAssignedIn(EObject code, SyntaxTree tree) {
        return code != null && outs.stream().anyMatch(out -> NameUses.isAssignedIn(out.getName(), code, tree));
    }

    /** If so, the values are not final when a {@code return} is reached. */
    boolean assignsInFinally(SyntaxTree tree) {
        return Nodes.all(body, TryStatement.class).stream()
                .anyMatch(attempt -> isAssignedIn(attempt.getFinallyBlock(), tree));
    }
}
