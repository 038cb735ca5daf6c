package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.JavaVariable;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.scoping.JavaVariableScopes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/**
 * Gives a loop's header fresh variables each time round, where a lambda or class could tell.
 *
 * <pre>
 * while (next() is String s) later.add(() -&gt; s);
 * while (true) { String s; if (!(...)) { break; } later.add(() -&gt; s); }
 * </pre>
 */
public final class LoopHeaders implements Construct<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Code> sketch(XExpression loop, JavaWriter out) {
        if (!hasCaptured(loop, out.semantics().tree())) {
            return Optional.empty();
        } else if (loop instanceof XDoWhileExpression last) {
            return Optional.of(out.copy(loop, part -> part != last.getPredicate() ? out.code(part)
                    : Code.expressionBlock(out.declarations().isolated(() -> out.code(part)).followedBy("yield %s;"))));
        }
        XBasicForLoopExpression basic = loop instanceof XBasicForLoopExpression own ? own : null;
        Code start = basic == null ? Code.EMPTY : Code.join(", ", out.codes(basic.getInitExpressions()));
        List<Code> body = conditionOf(loop) == null ? new ArrayList<>()
                : out.declarations().isolated(() -> out.code(conditionOf(loop))).followedBy("if (!(%s)) break;");
        if (basic == null || !updatesNeedVariables(basic, out.semantics().tree())) {
            body.add(out.code(ControlFlow.bodyOf(loop)));
            Code updates = basic == null ? Code.EMPTY : Code.join(", ", out.codes(basic.getUpdateExpressions()));
            return Optional.of(Code.format("for (%s; ; %s) %s", start, updates, Code.block(body)));
        }
        String label = out.names().fresh("pass", loop);
        continuesOf(basic).forEach(jump ->
                out.substitute(jump, () -> Code.format("break %s;", label).tracedTo(Nodes.region(jump))));
        body.add(Code.format("%s: if (true) %s", label, out.code(basic.getEachExpression())));
        basic.getUpdateExpressions()
                .forEach(update -> body.addAll(out.declarations().isolated(() -> out.code(update)).followedBy("%s;")));
        return Optional.of(Code.format("for (%s; ; ) %s", start, Code.block(body)));
    }

    @Override
    public Optional<Node> lower(XExpression loop, Lowering out) {
        if (!hasCaptured(loop, out.semantics().tree())) {
            return Optional.empty();
        } else if (loop instanceof XDoWhileExpression last) {
            return Optional.of(out.copy(loop, part -> part == last.getPredicate() ? asBlock(last.getPredicate(), out)
                    : out.node(part)));
        }
        Builder make = out.at(loop);
        XBasicForLoopExpression basic = loop instanceof XBasicForLoopExpression own ? own : null;
        List<Statement> start = basic == null ? List.of() : clauses(basic.getInitExpressions(), out);
        List<Statement> before = exitUnless(conditionOf(loop), out);
        boolean movesUpdates = basic != null && updatesNeedVariables(basic, out.semantics().tree());
        Statement body = movesUpdates ? withUpdates(basic, out) : out.statement(ControlFlow.bodyOf(loop));
        List<Statement> updates = basic == null || movesUpdates ? List.of()
                : clauses(basic.getUpdateExpressions(), out);
        return Optional.of(new Loop(basic == null ? Loop.Kind.WHILE : Loop.Kind.FOR, make.group(start),
                basic == null ? make.constant(true) : Expression.NONE, make.group(updates),
                make.surround(before, body, List.of()), make.origin()));
    }

    /** Such a loop gets a block or a {@code break}, and either would end the scope of Java's variable too early. */
    @Override
    public void check(XExpression loop, Semantics semantics) {
        SyntaxTree tree = semantics.tree();
        for (JavaVariable variable : JavaVariableScopes.usedAfter(loop, tree)) {
            Region rest = new Region(Nodes.region(loop).end(),
                    Nodes.region(ControlFlow.blockOf(ControlFlow.withLabels(loop))).end());
            Nodes.all(loop, PatternVariable.class).stream()
                    .filter(own -> PatternVariableScopes.ownerOf(own) == loop).map(PatternVariable::getName)
                    .filter(name -> NameUses.isCapturedIn(name, loop, tree) || !tree.mentions(name, rest).isEmpty())
                    .findFirst().ifPresent(name -> semantics.error(variable, DiagnosticCode.LIMIT_EXCEEDED, "'"
                            + variable.getName() + "' cannot be used after this loop, since the loop's own '" + name
                            + "' is captured or its name is used again; test the type again after the loop"));
        }
    }

    private static XExpression conditionOf(XExpression loop) {
        return loop instanceof XBasicForLoopExpression basic ? basic.getExpression()
                : loop instanceof XAbstractWhileExpression simple ? simple.getPredicate() : null;
    }

    private static boolean hasCaptured(XExpression loop, SyntaxTree tree) {
        if (!(loop instanceof XBasicForLoopExpression || loop instanceof XAbstractWhileExpression)) {
            return false;
        }
        Stream<XExpression> repeated = Stream.concat(Stream.ofNullable(conditionOf(loop)),
                loop instanceof XBasicForLoopExpression basic ? basic.getUpdateExpressions().stream() : Stream.empty());
        return variables(repeated).anyMatch(name -> NameUses.isCapturedIn(name, loop, tree));
    }

    private static Stream<String> variables(Stream<XExpression> header) {
        return header.flatMap(part -> Nodes.all(part, PatternVariable.class).stream()).map(PatternVariable::getName);
    }

    private static List<Statement> clauses(List<XExpression> clauses, Lowering out) {
        return clauses.stream().map(clause -> clause instanceof LocalVariables ? out.statement(clause)
                : out.at(clause).evaluate(out.value(clause))).toList();
    }

    private static Expression asBlock(XExpression condition, Lowering out) {
        Builder make = out.at(condition);
        PendingDeclarations.Isolated test = out.declarations().isolated(() -> out.value(condition));
        test.declarations().add(make.exit(Exit.Kind.YIELD, test.value()));
        return new Yielding(make.block(test.declarations()), make.primitive(TypeKind.BOOLEAN), make.origin());
    }

    private static List<Statement> exitUnless(XExpression condition, Lowering out) {
        if (condition == null) {
            return List.of();
        }
        Builder make = out.at(condition);
        PendingDeclarations.Isolated test = out.declarations().isolated(() -> out.value(condition));
        test.declarations().add(make.ifThen(make.not(test.value()), List.of(make.jump(Label.LOOP))));
        return test.declarations();
    }

    /** The updates move into the body; {@code if (true)} keeps them reachable, as they were in the header. */
    private static Statement withUpdates(XBasicForLoopExpression loop, Lowering out) {
        Builder make = out.at(loop);
        Label pass = new Label("pass");
        continuesOf(loop).forEach(jump -> out.substitute(jump, () -> out.at(jump).jump(pass)));
        List<Statement> all = new ArrayList<>(List.of(make.labeled(pass, List.of(
                new If(make.constant(true), out.statement(loop.getEachExpression()), Statement.NONE, make.origin())))));
        for (XExpression update : loop.getUpdateExpressions()) {
            PendingDeclarations.Isolated step = out.declarations().isolated(() -> out.value(update));
            all.addAll(step.declarations());
            all.add(out.at(update).evaluate(step.value()));
        }
        return make.block(all);
    }

    private static boolean updatesNeedVariables(XBasicForLoopExpression loop, SyntaxTree tree) {
        List<XExpression> updates = loop.getUpdateExpressions();
        return variables(updates.stream()).findAny().isPresent() || variables(Stream.ofNullable(loop.getExpression()))
                .anyMatch(name -> updates.stream().anyMatch(update -> tree.mentions(name, update)));
    }

    private static Stream<ContinueStatement> continuesOf(XBasicForLoopExpression loop) {
        return Nodes.all(loop.getEachExpression(), ContinueStatement.class).stream()
                .filter(jump -> NormalCompletion.targetOf(jump) == loop);
    }
}
