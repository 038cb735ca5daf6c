package org.rangedsl.constructs.patterns.emit;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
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
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Comments;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Comment;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.PendingDeclarations;
import org.rangedsl.lowering.Lowering;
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
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.RuntimeTypes;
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
    private final Lowering out;
    private final Semantics semantics;
    private final Map<SwitchCase, PendingDeclarations.Isolated> guards = new HashMap<>();
    private final List<List<Statement>> bodies = new ArrayList<>();
    /** The case of each arm of the plan; empty for the one that throws for null. */
    private final List<Optional<BoundSwitch.Case>> arms = new ArrayList<>();
    private final boolean isReturned;
    private final Builder make;
    private final Label exit = new Label("match");

    public SwitchLowering(BoundSwitch choice, Lowering out) {
        this.choice = choice;
        this.node = choice.node();
        this.out = out;
        this.semantics = out.semantics();
        this.make = out.at(node);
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

    /** A statement, unless the switch is an expression that is not returned. */
    public Node write() {
        Plan plan = plan();
        AccessPathWriter places = new AccessPathWriter(choice.binding(), plan, out);
        writeUserCode(plan.enteredArms().stream().flatMap(arm -> arms.get(arm).stream()).map(BoundSwitch.Case::node)
                .collect(Collectors.toSet()));
        Block block = (Block) onOwnLine(make.block(new StepWriter(choice.binding(), plan, places, this, out).write()));
        if (!node.isStatement() && !isReturned) {
            return new Yielding(block, out.typeOf(node), make.origin());
        }
        return Flow.jumpsTo(exit, block) ? make.labeled(exit, block.parts()) : block;
    }

    /**
     * If the first thing to run is the declaration of an arm's variable, a breakpoint on the switch must stop there.
     */
    private Statement onOwnLine(Statement start) {
        if (start instanceof Block block && !block.origin().isCopied() && !block.parts().isEmpty()) {
            return block.map(part -> part == block.parts().get(0) ? onOwnLine((Statement) part) : part);
        }
        return start instanceof Declare first && first.local().site() instanceof PatternVariable
                ? new Declare(first.local(), first.type(), first.value(),
                        Origin.of(node, Nodes.region(node.getSubjects().get(0)))) : start;
    }

    private Plan plan() {
        List<ArmBodies.Ending> endings = new ArrayList<>(choice.groups().stream().map(this::ending).toList());
        choice.cases().forEach(each -> arms.add(Optional.of(each)));
        Match match = choice.match();
        OptionalInt nullCheck = choice.nullCheckPosition();
        if (nullCheck.isPresent() && !choice.binding().isNeverNull(choice.binding().boundInput().part())) {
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
                && commentsBefore(group.last()).isEmpty();
    }

    private void writeUserCode(Set<SwitchCase> entered) {
        for (BreakStatement jump : Nodes.all(node, BreakStatement.class)) {
            if (NormalCompletion.targetOf(jump) == node) {
                out.substitute(jump, () -> out.at(jump).jump(exit));
            }
        }
        for (XExpression result : node.isStatement() ? List.<XExpression>of() : ControlFlow.alternativesOf(node)) {
            if (isReturned || ControlFlow.isYieldingArm(result.eContainer())) {
                out.substitute(result.eContainer(), () -> result(result));
            }
        }
        CaseVariables variables = new CaseVariables(semantics.tree());
        for (BoundSwitch.Group group : choice.groups()) {
            List<Statement> body = new ArrayList<>();
            if (!group.isStacked() && !entered.contains(group.last())) {
                // Java allows some cases that nothing reaches. Their statements stay, and no match declares their
                // variables.
                BoundSwitch.variables(group.last())
                        .forEach(variable -> body.add(VariableWriter.blank(variable, choice.binding(), out)));
            }
            for (SwitchCase arm : group.cases()) {
                body.addAll(commentsBefore(arm));
                if (arm.getGuard() != null) {
                    guards.put(arm, out.declarations().isolated(() -> out.value(arm.getGuard())));
                }
            }
            variables.of(group).forEach(variable -> body.add(redeclaration(variable, group)));
            body.addAll(statements(group));
            bodies.add(body);
        }
    }

    private Statement result(XExpression value) {
        Builder here = out.at(value);
        PendingDeclarations.Isolated result = out.declarations().isolated(() -> out.value(value));
        result.declarations().add(here.exit(isReturned ? Exit.Kind.RETURN : Exit.Kind.YIELD, result.value()));
        return result.declarations().size() == 1 ? result.declarations().get(0) : here.block(result.declarations());
    }

    /** The label of a stack that declares a name is any that has it; the statements mean the last. */
    private Statement redeclaration(Variable variable, BoundSwitch.Group group) {
        if (variable instanceof PatternVariable own) {
            Declare first = VariableWriter.declaration(own, choice.binding(), out);
            Variable meant = LocalScopes.of(semantics)
                    .resolve(own.getName(), Nodes.region(group.statements().get(0)).start()).orElse(own);
            return new Declare(out.local(meant, first.local().type()), first.type(), Expression.NONE, make.origin());
        }
        TypeMirror type = require(CaseVariables.typeOf((VariableDeclarator) variable, semantics),
                "the type of a local");
        return out.at(group.last()).declare(out.local(variable, type), Expression.NONE);
    }

    /** With the comments before and between them, and the one that ends their last line. */
    private List<Statement> statements(BoundSwitch.Group group) {
        Comments comments = new Comments(semantics.tree());
        List<Statement> all = new ArrayList<>();
        List<XExpression> own = CaseVariables.statementsOf(group,
                group.statements().size() - (endsWithBreak(group) ? 1 : 0));
        for (XExpression statement : own) {
            all.addAll(comments.before(Nodes.region(statement).start(), node));
            all.add(out.statement(statement));
        }
        if (!own.isEmpty()) {
            XExpression last = Iterables.getLast(own);
            comments.after(Nodes.region(last).end(), node).stream()
                    .filter(comment -> comment.origin().region().length() > 0
                            && (((Comment) comment).isTrailing() || last.eContainer() instanceof XBlockExpression))
                    .forEach(all::add);
        }
        return all;
    }

    /** The comments on the lines before a case. */
    private List<Statement> commentsBefore(SwitchCase arm) {
        return new Comments(semantics.tree()).before(Nodes.region(arm).start(), node).stream().filter(
                comment -> !((Comment) comment).isTrailing() && comment.origin().region().length() > 0).toList();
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
    public Optional<PendingDeclarations.Isolated> guard(int arm) {
        return arms.get(arm).filter(each -> each.arm().isGuarded()).map(each -> guards.get(each.node()));
    }

    @Override
    public List<Statement> body(int body) {
        return body < bodies.size() ? bodies.get(body) : List.of(failure("java.lang.NullPointerException"));
    }

    @Override
    public Statement noMatch(Optional<Expression> subject) {
        return choice.binding().followsJava() ? failure("java.lang.MatchException", make.nullValue(), make.nullValue())
                : failure(RuntimeTypes.PACKAGE + ".NoMatchException", subject.stream().toArray(Expression[]::new));
    }

    private Statement failure(String exception, Expression... arguments) {
        return make.exit(Exit.Kind.THROW, make.create(make.types().named(exception), arguments));
    }

    @Override
    public Label exit() {
        return exit;
    }

    @Override
    public Optional<Local> target(PatternVariable variable) {
        return Optional.empty();
    }

    @Override
    public EObject origin(int arm) {
        return arms.get(arm).<EObject>map(BoundSwitch.Case::node).orElse(node);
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
