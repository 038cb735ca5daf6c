package org.rangedsl.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.model.Variable;
import org.rangedsl.scoping.JavaVariableScopes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.WritableType;

/**
 * Collects the declarations of an expression's variables, and puts them in front of the statement around it, or else at
 * the start of the expression that stands in none. A variable so declared has the scope that the language gives it.
 */
public final class PendingDeclarations {

    private final Names names;
    private final Deque<Scope> open = new ArrayDeque<>();
    private final Map<EObject, Declare> byVariable = new HashMap<>();

    /** An expression, and the declarations that must come before it. */
    public record Isolated(List<Statement> declarations, Expression value) {
    }

    /** The unit is null for a scope that a construct has opened. */
    private record Scope(EObject unit, List<Statement> statements) {
    }

    PendingDeclarations(Names names) {
        this.names = names;
    }

    /** A statement with an effect may be added only for a part of a loop's header that is evaluated first. */
    public void add(Statement statement) {
        open.element().statements.add(statement);
        if (statement instanceof Declare declaration) {
            byVariable.put(declaration.local().site(), declaration);
        }
    }

    /** How a variable has been declared, if the code so far has declared it. */
    public Optional<Declare> of(Variable variable) {
        return Optional.ofNullable(byVariable.get(variable));
    }

    /**
     * Declares a variable in front of the outermost loop around the code, within its method or lambda, and within the
     * scope of its type.
     *
     * @param declaration makes the statement for the node that it is to stand before
     * @return false, having done nothing, if there is no such loop
     */
    public boolean addOutsideLoops(TypeMirror type, EObject at, Function<EObject, Statement> declaration) {
        EObject callable = ControlFlow.callableOf(at).orElse(null);
        TypeMirror written = new WritableType(type, at, names.semantics()).type();
        Scope chosen = null;
        for (Scope scope : open) {
            if (scope.unit == null) {
                continue;
            }
            if (ControlFlow.callableOf(scope.unit).orElse(null) != callable || !names.canWrite(written, scope.unit)) {
                break;
            }
            chosen = ControlFlow.bodyOf(ControlFlow.withoutLabels(scope.unit)) != null ? scope : chosen;
        }
        if (chosen != null) {
            chosen.statements.add(declaration.apply(chosen.unit));
        }
        return chosen != null;
    }

    /** Lowers an expression and keeps its declarations apart, for a construct that has a scope of its own. */
    public Isolated isolated(Supplier<Expression> lowering) {
        open.push(new Scope(null, new ArrayList<>()));
        Expression value = lowering.get();
        return new Isolated(open.pop().statements, value);
    }

    Node around(XExpression node, Supplier<Node> lowering) {
        if (!PatternVariableScopes.isDeclaringUnit(node)) {
            return lowering.get();
        }
        open.push(new Scope(node, new ArrayList<>()));
        Node tree = lowering.get();
        List<Statement> declarations = open.pop().statements;
        if (declarations.isEmpty()) {
            return tree;
        }
        return tree instanceof Statement statement ? before(node, declarations, statement)
                : names.at(node).sequence(declarations, (Expression) tree);
    }

    private Statement before(XExpression node, List<Statement> declarations, Statement statement) {
        SyntaxTree tree = names.semantics().tree();
        Builder make = names.at(node);
        if (node instanceof XIfExpression && node.eContainer() instanceof XIfExpression outer && outer.getElse() == node
                && PatternVariableScopes.goUnnoticed(node, outer, tree)) {
            // A block around an 'else if' would nest a flat chain.
            declarations.forEach(this::add);
            return statement;
        }
        List<Statement> all = new ArrayList<>(declarations);
        if (!JavaVariableScopes.usedAfter(ControlFlow.withoutLabels(node), tree).isEmpty()) {
            // As PatternVariableScopes.assignedBeforeLoop says, and for temporaries too.
            declarations.stream().filter(each -> each instanceof Declare blank && blank.value() == Expression.NONE)
                    .map(each -> ((Declare) each).local()).forEach(local -> all.add(
                            make.ifThen(make.constant(false), List.of(make.store(local, make.read(local))))));
        }
        all.add(statement instanceof Exit exit && ControlFlow.isYieldingArm(node)
                ? make.exit(exit.kind(), exit.value()) : statement);
        return PatternVariableScopes.needNoBlock(node, tree) ? make.group(all) : make.block(all);
    }
}
