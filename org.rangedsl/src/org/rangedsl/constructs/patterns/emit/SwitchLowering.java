package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.plan.ArmBodies;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/**
 * Puts each guard and body of a pattern switch where the plan reaches it.
 *
 * <pre>
 * switch (e) { case Neg(var x): use(x); break; case null: fail(); }
 * { if (e instanceof Neg neg) { Expr x = neg.operand(); use(x); } else if (e == null) { fail(); } }
 * </pre>
 */
public final class SwitchLowering implements StepWriter.Ends {
    private final BoundSwitch choice;
    private final SwitchBlock node;
    private final JavaWriter out;
    private final Semantics semantics;
    private final Map<SwitchCase, HoistedDeclarations.Isolated> guards = new HashMap<>();
    private final List<List<Code>> bodies = new ArrayList<>();
    /** The case of each arm of the plan; empty for the one that throws for null. */
    private final List<Optional<BoundSwitch.Case>> arms = new ArrayList<>();
    private final boolean isReturned;
    private String exit;

    public SwitchLowering(BoundSwitch choice, JavaWriter out) {
        this.choice = choice;
        this.node = choice.node();
        this.out = out;
        this.semantics = out.semantics();
        this.isReturned = isReturned(node);
    }

    /** Whether a switch expression is all of a {@code return}, which its results can then do themselves. */
    public static boolean isReturned(SwitchBlock node) {
        return node.eContainer() instanceof XReturnExpression
                && ControlFlow.callableOf(node).orElse(null) instanceof MethodDeclaration method
                && method.getParameters().getParameters().stream().noneMatch(Parameter::isOut)
                && Stream.of(XReturnExpression.class, BreakStatement.class, ContinueStatement.class)
                .flatMap(kind -> Nodes.all(node, kind).stream()).noneMatch(jump -> leaves(jump, node, method));
    }

    /** Java forbids this in a switch expression, and must get to see it. */
    private static boolean leaves(XExpression jump, SwitchBlock node, MethodDeclaration method) {
        EObject target = jump instanceof XReturnExpression ? method : NormalCompletion.targetOf(jump);
        return ControlFlow.callableOf(jump).orElse(null) == method
                && (target == null || !EcoreUtil.isAncestor(node, target));
    }

    public Code write() {
        Plan plan = plan();
        AccessPathWriter places = new AccessPathWriter(choice.binding(), plan, out);
        writeUserCode(plan.enteredArms().stream().flatMap(arm -> arms.get(arm).stream()).map(BoundSwitch.Case::node)
                .collect(Collectors.toSet()));
        List<Code> statements = new StepWriter(choice.binding(), plan, places, this, out).write();
        if (!node.isStatement() && !isReturned) {
            return SwitchValues.place(Code.expressionBlock(statements), node, out);
        }
        if (isReturned && exit == null && node.eContainer().eContainer() instanceof XBlockExpression) {
            return Code.lines(statements);
        }
        return exit == null ? Code.block(statements) : Code.format("%s: %s", exit, Code.block(statements));
    }

    private Plan plan() {
        List<ArmBodies.Ending> endings = new ArrayList<>(choice.groups().stream().map(this::ending).toList());
        choice.cases().forEach(each -> arms.add(Optional.of(each)));
        Match match = choice.match();
        OptionalInt nullCheck = choice.nullCheckPosition();
        if (nullCheck.isPresent() && !choice.binding().isNeverNull(choice.binding().input().orElseThrow().part())) {
            arms.add(nullCheck.getAsInt(), Optional.empty());
            endings.add(ArmBodies.Ending.JUMPS);
            match = choice.binding().match(
                    arms.stream().map(arm -> arm.map(BoundSwitch.Case::arm).orElseGet(choice::nullArm)).toList());
        }
        return match.plan(new ArmBodies(
                arms.stream().map(arm -> arm.map(BoundSwitch.Case::group).orElse(choice.groups().size())).toList(),
                endings, choice.isTotal() ? ArmBodies.Ending.JUMPS : ArmBodies.Ending.LEAVES,
                IntStream.range(0, choice.groups().size()).filter(this::isBrief).boxed().collect(Collectors.toSet())));
    }

    /** A name that no pattern declares means the same wherever the plan puts it. */
    private boolean isBrief(int body) {
        BoundSwitch.Group group = choice.groups().get(body);
        return isReturned && group.last().isArrow() && group.statements().get(0) instanceof ExpressionStatement arm
                && group.cases().stream().allMatch(each -> each.getGuard() == null)
                && (arm.getExpression() instanceof XNullLiteral || arm.getExpression() instanceof SimpleName name
                        && Nodes.all(node, PatternVariable.class).stream()
                                .noneMatch(variable -> variable.getName().equals(name.getName())))
                && ConversionFinder.of(semantics).at(arm.getExpression(), semantics).isEmpty()
                && new StatementText(out).comments(group.last()).isEmpty();
    }

    private void writeUserCode(Set<SwitchCase> entered) {
        for (BreakStatement jump : Nodes.all(node, BreakStatement.class)) {
            if (NormalCompletion.targetOf(jump) == node) {
                out.substitute(jump, () -> Code.format("break %s;", exit()).tracedTo(Nodes.region(jump)));
            }
        }
        CaseBodies writer = new CaseBodies(choice, isReturned ? "return" : "yield", out);
        for (XExpression result : isReturned ? ControlFlow.alternativesOf(node) : List.<XExpression>of()) {
            if (result.eContainer() instanceof YieldStatement yield) {
                out.substitute(yield, () -> {
                    List<Code> statements = writer.result(result);
                    return statements.size() == 1 ? statements.get(0) : Code.block(statements);
                });
            }
        }
        for (BoundSwitch.Group group : choice.groups()) {
            List<Code> body = new ArrayList<>(
                    group.isStacked() || entered.contains(group.last()) ? List.of() : blankVariables(group.last()));
            for (SwitchCase arm : group.cases()) {
                body.addAll(new StatementText(out).comments(arm));
                if (arm.getGuard() != null) {
                    guards.put(arm, out.declarations().isolated(() -> out.code(arm.getGuard())));
                }
            }
            body.addAll(writer.write(group, group.statements().size() - (endsWithBreak(group) ? 1 : 0)));
            bodies.add(body);
        }
    }

    /** Java allows some cases that nothing reaches. Their statements stay, and no match declares their variables. */
    private List<Code> blankVariables(SwitchCase arm) {
        return BoundSwitch.variables(arm).stream().map(variable -> HoistedDeclarations.blank(
                VariableWriter.type(variable, choice.binding(), out), VariableWriter.name(variable),
                choice.binding().variable(variable).orElseThrow().type())).toList();
    }

    /** Such a {@code break} is left to the plan, which often needs none. */
    private boolean endsWithBreak(BoundSwitch.Group group) {
        List<XExpression> statements = group.statements();
        int last = statements.size() - 1;
        return last >= 0 && statements.get(last) instanceof BreakStatement jump && jump.getLabel() == null
                && NormalCompletion.completes(statements.subList(0, last), semantics);
    }

    private ArmBodies.Ending ending(BoundSwitch.Group group) {
        if (endsWithBreak(group)) {
            return ArmBodies.Ending.LEAVES;
        }
        if (!NormalCompletion.completes(group.statements(), semantics)) {
            return ArmBodies.Ending.JUMPS;
        }
        boolean isLast = group == choice.groups().get(choice.groups().size() - 1);
        return isLast || group.last().isArrow() ? ArmBodies.Ending.LEAVES : ArmBodies.Ending.FALLS_THROUGH;
    }

    @Override
    public Optional<HoistedDeclarations.Isolated> guard(int arm) {
        return arms.get(arm).filter(each -> each.arm().isGuarded()).map(each -> guards.get(each.node()));
    }

    @Override
    public List<Code> body(int body) {
        return body < bodies.size() ? bodies.get(body)
                : List.of(Code.format("throw new %s();", out.type("java.lang.NullPointerException", node)));
    }

    @Override
    public Code noMatch(Optional<Code> subject) {
        if (choice.binding().followsJava()) {
            return Code.format("throw new %s(null, null);", out.type("java.lang.MatchException", node));
        }
        return Code.format("throw new %s(%s);", out.type(RuntimeHelpers.NO_MATCH, node), subject.orElse(Code.EMPTY));
    }

    @Override
    public String exit() {
        if (exit == null) {
            exit = out.fresh("match", node);
        }
        return exit;
    }

    @Override
    public Optional<Code> target(PatternVariable variable) {
        return Optional.empty();
    }

    @Override
    public Region origin(int arm) {
        return Nodes.region(arms.get(arm).<EObject>map(BoundSwitch.Case::node).orElse(node));
    }

    @Override
    public String labelBefore(PlanStep step) {
        Optional<SwitchCase> next = step instanceof PlanStep.Enter enter
                ? arms.get(enter.arm()).map(BoundSwitch.Case::node)
                : step instanceof PlanStep.Body body && body.body() < bodies.size()
                        ? Optional.of(choice.groups().get(body.body()).last()) : Optional.empty();
        return next.map(arm -> arm.getLabels().isEmpty() ? "toDefault" : "toCase" + (node.getCases().indexOf(arm) + 1))
                .orElse("tests");
    }
}
