package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XDoWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.JavaVariable;
import org.rangedsl.model.LabeledStatement;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.scoping.JavaVariableScopes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/**
 * Gives a loop's header fresh variables each time round, where a lambda or class could tell.
 *
 * <pre>
 * while (next() is String s) later.add(() -&gt; s);
 * while (true) { String s; if (!(...)) { break; } later.add(() -&gt; s); }
 * </pre>
 */
public final class LoopHeaders implements SimpleRewrite<XExpression> {
    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<Code> lower(XExpression loop, JavaWriter out) {
        if (loop instanceof XBasicForLoopExpression basic) {
            List<XExpression> repeated = new ArrayList<>(basic.getUpdateExpressions());
            Optional.ofNullable(basic.getExpression()).ifPresent(repeated::add);
            return hasCaptured(repeated, loop, out) ? Optional.of(forLoop(basic, out)) : Optional.empty();
        }
        if (!(loop instanceof XAbstractWhileExpression simple)
                || !hasCaptured(List.of(simple.getPredicate()), loop, out)) {
            return Optional.empty();
        }
        if (loop instanceof XDoWhileExpression) {
            return Optional.of(out.copy(loop, part -> part == simple.getPredicate() ? asBlock(part, out)
                    : out.code(part)));
        }
        List<Code> body = exitUnless(simple.getPredicate(), out);
        body.add(out.code(simple.getBody()));
        return Optional.of(Code.format("while (true) %s", Code.block(body)));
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

    private static boolean hasCaptured(List<XExpression> header, EObject loop, JavaWriter out) {
        return variables(header).stream().anyMatch(name -> NameUses.isCapturedIn(name, loop, out.semantics().tree()));
    }

    private static List<String> variables(List<XExpression> header) {
        return header.stream().flatMap(part -> Nodes.all(part, PatternVariable.class).stream())
                .map(PatternVariable::getName).toList();
    }

    private static Code asBlock(EObject condition, JavaWriter out) {
        HoistedDeclarations.Isolated test = out.declarations().isolated(() -> out.code(condition));
        List<Code> statements = new ArrayList<>(test.declarations());
        statements.add(Code.format("yield %s;", test.code()));
        return Code.expressionBlock(statements);
    }

    private static List<Code> exitUnless(XExpression condition, JavaWriter out) {
        if (condition == null) {
            return new ArrayList<>();
        }
        HoistedDeclarations.Isolated test = out.declarations().isolated(() -> out.code(condition));
        List<Code> statements = new ArrayList<>(test.declarations());
        statements.add(Code.format("if (!(%s)) %s", test.code(), Code.block(List.of(Code.text("break;"))))
                .tracedTo(Nodes.region(condition)));
        return statements;
    }

    private static Code forLoop(XBasicForLoopExpression loop, JavaWriter out) {
        Code start = Code.join(", ", out.codes(loop.getInitExpressions()));
        List<Code> body = exitUnless(loop.getExpression(), out);
        List<XExpression> updates = loop.getUpdateExpressions();
        if (!updatesNeedVariables(loop, out.semantics().tree())) {
            body.add(out.code(loop.getEachExpression()));
            return Code.format("for (%s; ; %s) %s", start, Code.join(", ", out.codes(updates)), Code.block(body));
        }
        // The updates move into the body; 'if (true)' keeps them reachable, as they were in the header.
        String label = out.fresh("pass", loop);
        for (ContinueStatement jump : Nodes.all(loop.getEachExpression(), ContinueStatement.class)) {
            if (continues(jump, loop)) {
                out.substitute(jump, () -> Code.format("break %s;", label).tracedTo(Nodes.region(jump)));
            }
        }
        body.add(Code.format("%s: if (true) %s", label, out.code(loop.getEachExpression())));
        updates.forEach(update -> body.addAll(out.declarations().statements(() -> out.code(update))));
        return Code.format("for (%s; ; ) %s", start, Code.block(body));
    }

    private static boolean updatesNeedVariables(XBasicForLoopExpression loop, SyntaxTree tree) {
        List<XExpression> updates = loop.getUpdateExpressions();
        return !variables(updates).isEmpty() || variables(Optional.ofNullable(loop.getExpression()).stream().toList())
                .stream().anyMatch(name -> updates.stream().anyMatch(update -> tree.mentions(name, update)));
    }

    private static boolean continues(ContinueStatement jump, EObject loop) {
        EObject outer = jump.eContainer();
        while (outer != null && (jump.getLabel() == null ? ControlFlow.bodyOf(outer) == null
                : !(outer instanceof LabeledStatement labeled && jump.getLabel().equals(labeled.getLabel())))) {
            outer = outer.eContainer();
        }
        return outer != null && ControlFlow.withLabels(outer) == ControlFlow.withLabels(loop);
    }
}
