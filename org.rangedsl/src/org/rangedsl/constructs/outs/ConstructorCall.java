package org.rangedsl.constructs.outs;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.Variable;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** A leading {@code this(...)} or {@code super(...)}, and what becomes of the variables that its arguments have. */
record ConstructorCall(ConstructorDeclaration constructor, MethodCall call) {

    List<XExpression> arguments() {
        return call.getArguments().getValues();
    }

    List<Parameter> outs() {
        return OutParameterOwner.of(constructor).map(OutParameterOwner::outs).orElse(List.of());
    }

    /** The variables that an argument declares for the rest of the constructor. */
    List<PatternVariable> declaredIn(XExpression argument) {
        return Nodes.all(argument, PatternVariable.class).stream()
                .filter(variable -> PatternVariableScopes.ownerOf(variable) == constructor).toList();
    }

    /** Whether an argument gives a variable a value that later code needs. */
    boolean passesOn(XExpression argument, Variable variable, SyntaxTree tree) {
        return !(argument instanceof OutArgument)
                && (variable instanceof Parameter || isUsedAfter(variable, argument, tree))
                && DefiniteAssignment.assigns(argument, variable.getName());
    }

    boolean isNeededInBody(Variable variable, SyntaxTree tree) {
        return variable instanceof Parameter || isUsedAfter(variable, call, tree)
                || variable.eContainer().eContainer() == call.getArguments();
    }

    private boolean isUsedAfter(Variable variable, EObject node, SyntaxTree tree) {
        return !tree.mentions(variable.getName(), new Region(Nodes.region(node).end(), Nodes.region(constructor).end()))
                .isEmpty();
    }
}
