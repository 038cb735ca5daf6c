package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternNames;
import org.rangedsl.constructs.patterns.bind.SubjectBinder;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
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
        CaseBodies bodies = new CaseBodies(choice, "yield", out);
        List<Code> cases = new ArrayList<>();
        if (choice.isTotal()) {
            cases.add(Code.format("default: %s", THROW));
        }
        for (BoundSwitch.Group group : choice.groups()) {
            for (SwitchCase arm : group.cases()) {
                List<Code> statements = new ArrayList<>(declarations(arm));
                Optional<Code> guard = guard(arm, statements);
                List<Code> body = arm == group.last() ? bodies.write(group, group.statements().size()) : List.of();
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
            statements.add(VariableWriter.declaration(variable, VariableWriter.type(variable, binding, out),
                    StandIns.any()));
        }
        return statements;
    }

    private Optional<Code> guard(SwitchCase arm, List<Code> statements) {
        return Optional.ofNullable(arm.getGuard()).map(guard -> {
            HoistedDeclarations.Isolated test = out.declarations().isolated(() -> out.code(guard));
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
