package org.rangedsl.lowering;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Comments;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Group;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.ir.Statement.Source;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.TargetTypes;

/** Makes the nodes for the statements that the user wrote in Java. */
record SourceStatements(Lowering out, SourceTrees trees, Function<EObject, Node> lowering) {

    boolean isStatement(XExpression node) {
        return node instanceof XBlockExpression || ControlFlow.isStatement(node)
                || node instanceof LocalVariables && node.eContainer() instanceof XBasicForLoopExpression;
    }

    Statement of(XExpression node) {
        if (node instanceof XBlockExpression block) {
            return block(block);
        } else if (node instanceof LocalVariables variables) {
            return variables(variables);
        } else if (node instanceof XIfExpression branch) {
            return new If(value(branch.getIf()), statement(branch.getThen()), statement(branch.getElse()),
                    origin(node, branch.getIf(), branch.getThen(), branch.getElse()));
        } else if (node instanceof XBasicForLoopExpression loop) {
            return forLoop(loop);
        } else if (node instanceof XWhileExpression loop) {
            Group none = out.at(node).group(List.of());
            return new Loop(Loop.Kind.WHILE, none, value(loop.getPredicate()), none, statement(loop.getBody()),
                    origin(node, null, loop.getPredicate(), null, loop.getBody()));
        } else if (node instanceof XDoWhileExpression loop) {
            Group none = out.at(node).group(List.of());
            Statement body = statement(loop.getBody());
            return new Loop(Loop.Kind.DO, none, value(loop.getPredicate()), none, body,
                    origin(node, loop.getBody(), loop.getPredicate()));
        } else if (node instanceof ForEachLoop loop) {
            return new ForEach(Expression.NONE, value(loop.getIterable()), statement(loop.getBody()),
                    origin(node, null, loop.getIterable(), loop.getBody()));
        } else if (node instanceof LabeledStatement labeled) {
            return new Labeled(Optional.empty(), statement(labeled.getStatement()),
                    origin(node, labeled.getStatement()));
        }
        return simple(node);
    }

    private Statement simple(XExpression node) {
        Exit.Kind exit = node instanceof XReturnExpression ? Exit.Kind.RETURN
                : node instanceof XThrowExpression ? Exit.Kind.THROW
                : node instanceof YieldStatement || ControlFlow.isYieldingArm(node) ? Exit.Kind.YIELD : null;
        if (exit == null && !(node instanceof ExpressionStatement)) {
            return source(node);
        }
        XExpression value = (XExpression) Iterables.getFirst(Nodes.children(node), null);
        return exit == null ? new Evaluate(value(value), origin(node, value))
                : new Exit(exit, value(value), origin(node, value));
    }

    private Statement source(XExpression node) {
        List<EObject> children = Nodes.children(node).stream().filter(SourceTrees::isPart).toList();
        return new Source(children.stream().map(lowering).toList(), origin(node, children.toArray(EObject[]::new)));
    }

    private Expression value(XExpression node) {
        return node == null ? Expression.NONE : (Expression) lowering.apply(node);
    }

    private Statement statement(XExpression node) {
        return node == null ? Statement.NONE : (Statement) lowering.apply(node);
    }

    private Origin origin(EObject node, EObject... parts) {
        return trees.origin(node, Arrays.stream(parts).map(part -> part == null ? null : Nodes.region(part)).toList());
    }

    /** The comments are statements too, so that they keep their places among those that are added. */
    private Statement block(XBlockExpression block) {
        Comments comments = new Comments(out.semantics().tree());
        List<Statement> statements = new ArrayList<>();
        for (XExpression statement : block.getExpressions()) {
            statements.addAll(comments.before(Nodes.region(statement).start(), block));
            statements.add(statement(statement));
        }
        statements.addAll(comments.before(Nodes.region(block).end() - 1, block));
        return new Block(statements, origin(block, block.getExpressions().toArray(EObject[]::new)));
    }

    private Statement forLoop(XBasicForLoopExpression loop) {
        Group start = clauses(loop.getInitExpressions(), loop);
        Expression condition = value(loop.getExpression());
        Group updates = clauses(loop.getUpdateExpressions(), loop);
        return new Loop(Loop.Kind.FOR, start, condition, updates, statement(loop.getEachExpression()),
                trees.origin(loop, Arrays.asList(regionOf(loop.getInitExpressions()),
                        regionOf(Stream.ofNullable(loop.getExpression()).toList()),
                        regionOf(loop.getUpdateExpressions()), Nodes.region(loop.getEachExpression()))));
    }

    private static Region regionOf(List<XExpression> parts) {
        return parts.isEmpty() ? null
                : new Region(Nodes.region(parts.get(0)).start(), Nodes.region(Iterables.getLast(parts)).end());
    }

    private Group clauses(List<XExpression> clauses, EObject loop) {
        return out.at(loop).group(clauses.stream().map(clause -> clause instanceof LocalVariables ? statement(clause)
                : out.at(clause).evaluate(value(clause))).toList());
    }

    /** Several variables stay in one statement, unless a pass may have to take that apart. */
    private Statement variables(LocalVariables variables) {
        List<VariableDeclarator> all = variables.getVariables();
        if (all.size() == 1) {
            Origin origin = origin(variables, all.get(0).getValue());
            // In the header of a 'for', the text has no semicolon.
            return declaration(all.get(0), ControlFlow.isStatement(variables) ? origin : origin.withoutLayout());
        }
        Map<EObject, Node> values = new HashMap<>();
        all.stream().map(VariableDeclarator::getValue).filter(Objects::nonNull)
                .forEach(value -> values.put(value, lowering.apply(value)));
        SourceStatements lowered = new SourceStatements(out, trees, part -> values.containsKey(part) ? values.get(part)
                : trees.of(part, values::get));
        boolean staysWhole = !JavaTypes.nameOf(out.typeOf(variables.getType())).startsWith(RuntimeTypes.PACKAGE)
                && values.values().stream().noneMatch(value ->
                        value.contains(part -> part instanceof Sequence || part instanceof Yielding));
        if (staysWhole) {
            return lowered.source(variables);
        }
        List<Statement> statements = new ArrayList<>();
        for (VariableDeclarator variable : all) {
            statements.addAll(commentsAround(variable));
            statements.add(lowered.declaration(variable, Origin.of(variable)));
        }
        return out.at(variables).group(statements);
    }

    /** Those that a declarator would lose as a statement of its own. The header of a loop has no place for them. */
    private List<Statement> commentsAround(VariableDeclarator variable) {
        Comments comments = new Comments(out.semantics().tree());
        Region place = Nodes.region(variable);
        List<Statement> found = new ArrayList<>(comments.before(place.start(), variable));
        if (variable.getValue() != null) {
            found.addAll(comments.before(Nodes.region(variable.getValue()).start(), variable));
        }
        found.addAll(comments.after(place.end(), variable));
        return ControlFlow.isStatement(variable.eContainer()) ? found : List.of();
    }

    private Declare declaration(VariableDeclarator variable, Origin origin) {
        LocalVariables owner = (LocalVariables) variable.eContainer();
        Expression value = value(variable.getValue());
        boolean isInferred = TargetTypes.isVar(owner.getType());
        Code head = out.text().copy(owner, new Region(Nodes.region(owner).start(), Nodes.region(owner.getType()).end()),
                out.text()::code);
        Local local = out.local(variable, isInferred && value != Expression.NONE ? value.type()
                : TargetTypes.declaredType(variable, out.semantics()).orElseGet(() -> out.typeOf(owner.getType())));
        return new Declare(local, isInferred ? head.marked(Declare.INFERRED)
                : Code.concat(head, "[]".repeat(variable.getDimensions().size())), value, origin);
    }
}
