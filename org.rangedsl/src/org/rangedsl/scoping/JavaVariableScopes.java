package org.rangedsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.JavaVariable;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.NormalCompletion;

/** Java's rules for where a local variable, a parameter or the variable of an {@code instanceof} is in scope. */
public final class JavaVariableScopes {
    private final NormalCompletion completion = NormalCompletion.withoutTypes();

    /** Empty for a field, and where the code that would have the variable is missing. */
    List<Region> of(Variable variable) {
        EObject parent = variable.eContainer();
        if (parent instanceof LocalVariables declaration) {
            EObject owner = declaration.eContainer() instanceof TryStatement attempt ? attempt.getBody()
                    : ControlFlow.isListed(declaration) ? ControlFlow.blockOf(declaration) : declaration.eContainer();
            return owner == null ? List.of()
                    : List.of(new Region(Nodes.region(variable).start(), Nodes.region(owner).end()));
        }
        if (variable instanceof Parameter) {
            return regions(bodiesOf(parent instanceof ParameterList ? parent.eContainer() : parent));
        }
        if (parent instanceof CatchClause clause) {
            return regions(Stream.of(clause.getBody()));
        }
        List<Region> matched = new ArrayList<>();
        Nodes.enclosing(variable, InstanceOf.class).filter(test -> variable instanceof JavaVariable)
                .ifPresent(test -> follow(test, true, matched));
        return matched;
    }

    /** The variables of a negated {@code instanceof} in a loop's condition that the code after the loop uses. */
    public static List<JavaVariable> usedAfter(EObject loop, SyntaxTree tree) {
        XExpression condition = loop instanceof XAbstractWhileExpression simple ? simple.getPredicate()
                : loop instanceof XBasicForLoopExpression basic ? basic.getExpression() : null;
        return condition == null ? List.of() : Nodes.all(condition, JavaVariable.class).stream()
                .filter(variable -> new JavaVariableScopes().of(variable).stream()
                        .anyMatch(scope -> scope.start() >= Nodes.region(loop).end()
                                && !tree.mentions(variable.getName(), scope).isEmpty())).toList();
    }

    /** A record's components are the parameters of its compact constructor. */
    private static Stream<XExpression> bodiesOf(EObject owner) {
        if (owner instanceof TypeDeclaration record) {
            return Stream.ofNullable(record.getBody()).flatMap(body -> body.getMembers().stream())
                    .filter(member -> member instanceof ConstructorDeclaration compact
                            && compact.getParameters() == null).flatMap(JavaVariableScopes::bodiesOf);
        }
        return Stream.of(owner instanceof MethodDeclaration method ? method.getBody()
                : owner instanceof ConstructorDeclaration constructor ? constructor.getBody()
                : owner instanceof Lambda lambda ? lambda.getBody() : ControlFlow.bodyOf(owner));
    }

    /** Collects the code that runs only if a condition has had the outcome with which the pattern has matched. */
    private void follow(XExpression condition, boolean matchesIf, List<Region> matched) {
        EObject parent = condition.eContainer();
        if (parent instanceof Parenthesized whole) {
            follow(whole, matchesIf, matched);
        } else if (parent instanceof UnaryOperation not && "!".equals(not.getOperator())) {
            follow(not, !matchesIf, matched);
        } else if (parent instanceof BinaryOperation both && (matchesIf ? "&&" : "||").equals(both.getOperator())) {
            matched.addAll(regions(Stream.of(both.getRight()).filter(right -> right != condition)));
            follow(both, matchesIf, matched);
        } else if (parent instanceof Conditional choice && choice.getCondition() == condition) {
            matched.addAll(regions(Stream.of(matchesIf ? choice.getThen() : choice.getElse())));
        } else if (parent instanceof SwitchCase arm && arm.getGuard() == condition && matchesIf) {
            matched.addAll(regions(arm.getStatements().stream()));
        } else if (parent instanceof XIfExpression branch) {
            XExpression other = matchesIf ? branch.getElse() : branch.getThen();
            matched.addAll(regions(Stream.of(matchesIf ? branch.getThen() : branch.getElse())));
            if (other != null && !completion.completes(other)) {
                addRestOfBlock(branch, matched);
            }
        } else if (parent instanceof XAbstractWhileExpression
                || parent instanceof XBasicForLoopExpression loop && loop.getExpression() == condition) {
            followLoop(parent, matchesIf, matched);
        }
    }

    private static void followLoop(EObject loop, boolean matchesIf, List<Region> matched) {
        if (!matchesIf) {
            if (Nodes.all(loop, BreakStatement.class).stream().noneMatch(
                    jump -> NormalCompletion.targetOf(jump) == loop)) {
                addRestOfBlock(loop, matched);
            }
        } else if (!(loop instanceof XDoWhileExpression)) {
            matched.addAll(regions(Stream.of(ControlFlow.bodyOf(loop))));
            if (loop instanceof XBasicForLoopExpression basic) {
                matched.addAll(regions(basic.getUpdateExpressions().stream()));
            }
        }
    }

    private static void addRestOfBlock(EObject statement, List<Region> matched) {
        EObject labelled = ControlFlow.withLabels(statement);
        if (ControlFlow.isListed(labelled)) {
            matched.add(new Region(Nodes.region(labelled).end(), Nodes.region(labelled.eContainer()).end()));
        }
    }

    private static List<Region> regions(Stream<XExpression> nodes) {
        return nodes.filter(Objects::nonNull).map(Nodes::region).toList();
    }
}
