package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternNames;
import org.rangedsl.constructs.patterns.bind.SubjectBinder;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SketchDeclarations;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;

/**
 * Shows javac a pattern switch as a switch on a number, with the same scopes and flow.
 *
 * <pre>
 * switch (e) { case Neg(var x) when g: s; }
 * switch (number(e, (Neg) null)) { case 0: { Expr x = any(); if (g) { s; } else throw null; } }
 * </pre>
 */
public final class SwitchSketch {
    private static final Code THROW = Code.text("throw null;");

    private final BoundSwitch choice;
    private final JavaWriter out;
    private final MatchBinding binding;

    public SwitchSketch(BoundSwitch choice, JavaWriter out) {
        this.choice = choice;
        this.out = out;
        this.binding = choice.binding();
    }

    public Code write() {
        SwitchBlock node = choice.node();
        Code subject = StandIns.number(StandIns.operands(out, SubjectBinder.operands(node.getSubjects())));
        if (!binding.isComplete()) {
            out.unbound(node);
        }
        CaseVariables variables = new CaseVariables(out.semantics().tree());
        List<Code> cases = new ArrayList<>();
        if (choice.isTotal()) {
            cases.add(Code.format("default: %s", THROW));
        }
        for (BoundSwitch.Group group : choice.groups()) {
            for (SwitchCase arm : group.cases()) {
                List<Code> statements = new ArrayList<>(declarations(arm));
                Optional<Code> guard = guard(arm, statements);
                List<Code> body = arm == group.last() ? body(group, variables) : List.of();
                cases.add(Code.format("case %s: %s", cases.size(), Code.block(assemble(statements, guard, body, group)))
                        .tracedTo(Nodes.region(arm)));
                if (arm.isArrow() && node.isStatement()
                        && NormalCompletion.completes(arm.getStatements(), out.semantics())) {
                    cases.add(Code.text("break;"));
                }
            }
        }
        return Code.format("switch (%s) %s", subject.marked(new SwitchClassifier.PatternForm(node)), Code.block(cases));
    }

    private List<Code> declarations(SwitchCase arm) {
        List<Code> statements = new ArrayList<>();
        List<Code> probes = new ArrayList<>();
        arm.getLabels().forEach(label -> probes.addAll(PatternNames.probes(label, binding, out)));
        if (!probes.isEmpty()) {
            statements.add(Code.format("%s;", StandIns.test(probes.toArray(Code[]::new))));
        }
        for (PatternVariable variable : BoundSwitch.variables(arm)) {
            statements.add(VariableWriter.sketch(variable, VariableWriter.type(variable, binding, out)));
        }
        return statements;
    }

    private List<Code> body(BoundSwitch.Group group, CaseVariables variables) {
        List<Code> body = new ArrayList<>();
        for (Variable variable : variables.of(group)) {
            body.add(Code.format("%s %s;",
                    variable instanceof PatternVariable own ? VariableWriter.type(own, binding, out)
                            : CaseVariables.typeOf((VariableDeclarator) variable, out.semantics())
                                    .map(type -> out.type(type, variable)).orElse(StandIns.UNKNOWN_TYPE),
                    variable.getName()));
        }
        for (XExpression statement : CaseVariables.statementsOf(group, group.statements().size())) {
            if (ControlFlow.isYieldingArm(statement)) {
                body.addAll(result(((ExpressionStatement) statement).getExpression()));
            } else {
                body.add(out.code(statement));
            }
        }
        return body;
    }

    /** javac reads {@code yield (a, b) ...} as a call, and javac 17 cannot read {@code yield int.class}. */
    private List<Code> result(XExpression value) {
        String text = out.semantics().tree().text(value);
        boolean isMisread = text.startsWith("(") && text.contains(",")
                || Nodes.at(value, Nodes.region(value).start()) instanceof TypeRef;
        return out.declarations().isolated(() -> out.code(value)).followedBy(isMisread ? "yield (%s);" : "yield %s;")
                .stream().map(statement -> statement.tracedTo(Nodes.region(value))).toList();
    }

    private Optional<Code> guard(SwitchCase arm, List<Code> statements) {
        return Optional.ofNullable(arm.getGuard()).map(guard -> {
            SketchDeclarations.Isolated test = out.declarations().isolated(() -> out.code(guard));
            statements.addAll(test.declarations());
            return test.code();
        });
    }

    /** The variables of a stacked label end with its guard. */
    private static List<Code> assemble(List<Code> head, Optional<Code> guard, List<Code> body,
            BoundSwitch.Group group) {
        List<Code> guarded = group.isStacked() ? List.of() : body;
        List<Code> statements = new ArrayList<>(head);
        guard.ifPresentOrElse(test -> statements.add(Code.format("if (%s) %s else %s", test, Code.block(guarded),
                THROW)),
                () -> statements.addAll(guarded));
        return group.isStacked() ? Stream.concat(Stream.of(Code.block(statements)), body.stream()).toList()
                : statements;
    }
}
