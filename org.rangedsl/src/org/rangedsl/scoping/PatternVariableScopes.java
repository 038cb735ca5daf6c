package org.rangedsl.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.AnnotationValue;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Our rules for how far the variable of a pattern, an {@code out} argument or a deconstruction reaches. */
public final class PatternVariableScopes {
    private PatternVariableScopes() {
    }

    /**
     * Whether a node is the whole of a statement, or else of an expression that stands in none. The variables within
     * it are declared for all of it.
     */
    public static boolean isDeclaringUnit(EObject node) {
        EObject parent = node.eContainer();
        if (!(node instanceof XExpression) || node instanceof ArrayInitializer || node instanceof XBlockExpression) {
            return false;
        }
        if (ControlFlow.isStatement(node)) {
            return !(parent instanceof LabeledStatement);
        }
        EObject owner = parent;
        while (owner instanceof ArrayInitializer) {
            owner = owner.eContainer();
        }
        return parent instanceof Lambda
                || owner instanceof VariableDeclarator && owner.eContainer() instanceof FieldDeclaration
                || parent instanceof ArgumentList && isConstructorCall(parent.eContainer())
                || ControlFlow.isLeadingConstructorCall(parent) || isInAnnotation(owner);
    }

    /** Whether a node is a call that no statement may come before. */
    public static boolean isConstructorCall(EObject node) {
        return node instanceof EnumConstant || ControlFlow.isLeadingConstructorCall(node);
    }

    /** Whether the variables of a statement live on in the block around it. */
    public static boolean outlive(EObject statement) {
        return ControlFlow.isListed(statement) && ControlFlow.bodyOf(ControlFlow.withoutLabels(statement)) == null;
    }

    /** Whether the variables of a statement may be declared in front of it, with no block that ends their scope. */
    public static boolean needNoBlock(EObject statement, SyntaxTree tree) {
        return outlive(statement) || ControlFlow.isListed(statement) && goUnnoticed(statement, statement, tree);
    }

    /** Whether nothing from a place to the end of its block has the name of a statement's variables for another. */
    public static boolean goUnnoticed(EObject statement, EObject from, SyntaxTree tree) {
        EObject block = from.eContainer();
        while (!(block instanceof XBlockExpression || block instanceof SwitchBlock)) {
            block = block.eContainer();
        }
        Region reach = new Region(Nodes.region(from).start(), Nodes.region(block).end());
        return declaredBy(statement).map(PatternVariable::getName).allMatch(name ->
                tree.mentions(name, reach).size() == tree.mentions(name, Nodes.region(statement)).size());
    }

    /**
     * The variables that must seem to be assigned before a statement. javac 17 loses the variable of
     * {@code while (!(x instanceof T t))} if the loop is the first to assign another.
     */
    public static List<PatternVariable> assignedBeforeLoop(EObject statement, SyntaxTree tree) {
        return JavaVariableScopes.usedAfter(ControlFlow.withoutLabels(statement), tree).isEmpty() ? List.of()
                : declaredBy(statement).toList();
    }

    private static Stream<PatternVariable> declaredBy(EObject statement) {
        return Nodes.children(ControlFlow.withoutLabels(statement)).stream().filter(part ->
                !ControlFlow.isStatement(part)).flatMap(part -> Nodes.all(part, PatternVariable.class).stream())
                .filter(variable -> ownerOf(variable) == statement);
    }

    /** The node at whose end a variable goes out of scope. */
    public static EObject ownerOf(PatternVariable variable) {
        EObject unit = variable;
        while (unit.eContainer() != null && !isDeclaringUnit(unit)) {
            if (unit.eContainer() instanceof SwitchCase arm && (unit instanceof Pattern || unit == arm.getGuard())) {
                return lastOfStack(arm);
            }
            unit = unit.eContainer();
        }
        if (ControlFlow.isStatement(unit)) {
            return outlive(unit) ? ControlFlow.blockOf(unit) : unit;
        }
        EObject user = unit.eContainer() instanceof ArgumentList list ? list.eContainer() : unit.eContainer();
        return ControlFlow.isLeadingConstructorCall(user) ? ControlFlow.callableOf(unit).orElse(unit) : unit;
    }

    /** Stacked labels share the statements of the last. */
    private static SwitchCase lastOfStack(SwitchCase arm) {
        List<SwitchCase> cases = ((SwitchBlock) arm.eContainer()).getCases();
        int last = cases.indexOf(arm);
        while (cases.get(last).getStatements().isEmpty() && last + 1 < cases.size()) {
            last++;
        }
        return cases.get(last);
    }

    /** Only constants may stand in an annotation's value, but a variable that is declared there still needs a scope. */
    private static boolean isInAnnotation(EObject parent) {
        return parent instanceof AnnotationValue || parent instanceof MethodDeclaration;
    }
}
