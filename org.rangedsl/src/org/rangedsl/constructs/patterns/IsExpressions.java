package org.rangedsl.constructs.patterns;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternBinder;
import org.rangedsl.constructs.patterns.bind.PatternNames;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.constructs.patterns.bind.SubjectBinder;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.patterns.check.PatternChecks;
import org.rangedsl.constructs.patterns.emit.AccessPathWriter;
import org.rangedsl.constructs.patterns.emit.ConditionWriter;
import org.rangedsl.constructs.patterns.emit.PassedTypeTests;
import org.rangedsl.constructs.patterns.emit.StepWriter;
import org.rangedsl.constructs.patterns.emit.VariableWriter;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.PendingDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.Member;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.WritableType;

/**
 * {@code e is P}. Its variables are declared before the statement, unless Java's own {@code instanceof} can do it.
 *
 * <pre>
 * if (shape is Circle(var r)) ...
 * int r; if (shape instanceof Circle circle &amp;&amp; Sequence(r = circle.radius(); true)) ...
 * </pre>
 */
public final class IsExpressions implements Construct<IsExpression> {
    private static final Binder<IsExpression, Test> BINDER = IsExpressions::bind;

    /** A bound {@code is}. A {@code not} around a pattern with variables is left out of {@code pattern}. */
    private record Test(MatchBinding binding, ResolvedPattern pattern) {
        Match match() {
            return binding.match(List.of(Arm.of(pattern)));
        }
    }

    @Override
    public Class<IsExpression> subject() {
        return IsExpression.class;
    }

    @Override
    public boolean isNewSyntax(IsExpression node) {
        return true;
    }

    /** Empty if the pattern has no meaning yet. */
    static Optional<ResolvedPattern> patternOf(IsExpression node, Semantics semantics) {
        Test test = semantics.bound(BINDER, node);
        return test.binding().isComplete() ? Optional.of(test.pattern()) : Optional.empty();
    }

    private static Test bind(IsExpression node, Semantics semantics) {
        MatchBinding binding = new MatchBinding(node, List.of(node.getSubject()), semantics);
        return new Test(binding, new PatternBinder(binding).bind(negated(node).orElse(node.getPattern())));
    }

    /** The {@code P} of {@code is not P}, if it has variables. They are assigned when the whole is false. */
    private static Optional<org.rangedsl.model.Pattern> negated(IsExpression node) {
        return PatternSyntax.withoutParentheses(node.getPattern()) instanceof NotPattern not
                && !PatternSyntax.variables(not).isEmpty() ? Optional.of(not.getOperand()) : Optional.empty();
    }

    @Override
    public Optional<TypeMirror> type(IsExpression node, Semantics semantics) {
        return Optional.of(semantics.types().primitive(TypeKind.BOOLEAN));
    }

    @Override
    public Optional<Code> sketch(IsExpression node, JavaWriter out) {
        MatchBinding binding = out.semantics().bound(BINDER, node).binding();
        List<Code> operands = new ArrayList<>(
                List.of(StandIns.operands(out, SubjectBinder.operands(List.of(node.getSubject())))));
        operands.addAll(PatternNames.probes(node.getPattern(), binding, out));
        if (!binding.isComplete()) {
            out.unbound(node);
        }
        Code test = StandIns.test(operands.toArray(Code[]::new));
        List<Code> assignments = new ArrayList<>();
        for (PatternVariable variable : PatternSyntax.variables(node.getPattern())) {
            out.declarations().variable(variable, VariableWriter.type(variable, binding, out));
            assignments.add(Code.format("%s = %s", variable.getName(), StandIns.any()));
        }
        if (assignments.isEmpty()) {
            return Optional.of(test);
        }
        return Optional.of(Code.format(negated(node).isPresent() ? "(!(%s && %s))" : "(%s && %s)", test,
                StandIns.test(assignments.toArray(Code[]::new))));
    }

    @Override
    public void check(IsExpression node, Semantics semantics) {
        Test test = semantics.bound(BINDER, node);
        if (test.binding().isComplete()) {
            Match match = test.match();
            PatternChecks.checkPrecedence(test.binding());
            if (match.coverage().isEmpty()) {
                PatternChecks.warnOfBudget(Nodes.region(node.getPattern()), semantics);
            } else if (!match.coverage().get().isLive(0)) {
                semantics.error(node.getPattern(), DiagnosticCode.PATTERN_NEVER_MATCHES, PatternChecks.NEVER_MATCHES);
            }
        }
    }

    @Override
    public Optional<Expression> lower(IsExpression node, Lowering out) {
        PlainComparisons comparisons = new PlainComparisons(node, out);
        if (out.names().isEjecting() && comparisons.arePossible()) {
            return Optional.of(comparisons.write());
        }
        Test test = out.semantics().bound(BINDER, node);
        MatchBinding binding = test.binding();
        Plan plan = needsStatements(binding) ? test.match().planTestInSteps() : test.match().planTest();
        AccessPathWriter places = new AccessPathWriter(binding, plan, out);
        Expression result = plan.expression().map(condition -> asExpression(node, binding, condition, places, out))
                .orElseGet(() -> asSteps(node, binding, plan, places, out));
        return Optional.of(negated(node).isPresent() ? out.at(node).not(result) : result);
    }

    /** A call of {@code deconstruct} is no expression, and a type without a name takes {@code var}. */
    private static boolean needsStatements(MatchBinding binding) {
        return Stream.concat(binding.boundInput().leaves().stream(), binding.usedParts().stream())
                .anyMatch(part -> part.role() == ValuePart.Role.DECONSTRUCTION
                || part.cost() != Accessor.Cost.FREE
                && !new WritableType(part.type(), binding.node(), binding.semantics()).isExact());
    }

    private static Expression asExpression(IsExpression node, MatchBinding binding, PlanCondition condition,
            AccessPathWriter places, Lowering out) {
        ConditionWriter checks = new ConditionWriter(binding, places, new ConditionWriter.Context() {
            @Override
            public List<Statement> assignments(List<PlanStep.Binding> bindings, PassedTypeTests views) {
                return assign(node, bindings, views, binding, places, out);
            }

            @Override
            public Local mark() {
                throw new IllegalStateException("a lone pattern has no guard to come back from");
            }
        }, out);
        Expression result = checks.write(condition, PassedTypeTests.NONE);
        places.locals().forEach(local -> out.declarations().add(out.at(node).blank(local)));
        return result;
    }

    private static List<Statement> assign(IsExpression node, List<PlanStep.Binding> bindings, PassedTypeTests views,
            MatchBinding binding, AccessPathWriter places, Lowering out) {
        List<PlanStep.Binding> rest = new ArrayList<>(bindings);
        rest.removeIf(bound -> isFlowScoped(binding.variable(bound.variable()).node(), node, out.semantics())
                && VariableWriter.adoptView(binding.variable(bound.variable()), views.of(placeOf(bound).value()),
                        binding, places, out));
        List<Statement> assignments = new ArrayList<>();
        for (PlanStep.Binding bound : rest) {
            MatchBinding.Variable variable = binding.variable(bound.variable());
            Declare declaration = VariableWriter.declaration(variable.node(), binding, out);
            out.declarations().add(declaration);
            assignments.add(out.at(variable.node())
                    .store(declaration.local(), places.assignable(placeOf(bound), variable.type(), views)));
        }
        return assignments;
    }

    private static AccessPath placeOf(PlanStep.Binding bound) {
        return require(bound.place(), "the place of a variable in a lone pattern");
    }

    /** Whether a variable is used only where Java would have the variable of an {@code instanceof} in scope. */
    private static boolean isFlowScoped(PatternVariable variable, IsExpression node, Semantics semantics) {
        EObject condition = node;
        while (condition.eContainer() instanceof Parenthesized
                || condition.eContainer() instanceof BinaryOperation and && "&&".equals(and.getOperator())) {
            condition = condition.eContainer();
        }
        EObject last = condition;
        if (condition.eContainer() instanceof XIfExpression branch) {
            last = branch.getThen();
        } else if (condition.eContainer() instanceof Conditional choice && choice.getCondition() == condition) {
            if (PromotedChoices.include(choice, semantics)) {
                return false;
            }
            last = choice.getThen();
        } else if (condition.eContainer() instanceof XWhileExpression loop) {
            last = loop.getBody();
        }
        EObject block = condition.eContainer();
        while (!(block instanceof XBlockExpression || block instanceof Member || block.eContainer() == null)) {
            block = block.eContainer();
        }
        return negated(node).isEmpty() && semantics.tree().mentions(variable.getName(),
                new Region(Nodes.region(last).end(), Nodes.region(block).end())).isEmpty();
    }

    private static Expression asSteps(IsExpression node, MatchBinding binding, Plan plan, AccessPathWriter places,
            Lowering out) {
        // No compiler sees that the steps assign a variable whenever they yield true. So they assign one that has a
        // value already, and a variable that must be effectively final gets a copy after them.
        Builder make = out.at(node);
        Map<PatternVariable, Local> targets = new HashMap<>();
        List<Statement> copies = new ArrayList<>();
        for (PatternVariable variable : PatternSyntax.variables(node.getPattern())) {
            Declare own = VariableWriter.blank(variable, binding, out);
            if (NameUses.isCapturedIn(variable.getName(), ControlFlow.outermostMember(node), out.semantics().tree())) {
                targets.put(variable, make.temporary(variable.getName(), own.local().type()));
                out.declarations().add(make.blank(targets.get(variable)));
                out.declarations().add(own.withValue(Expression.NONE));
                copies.add(make.store(own.local(), make.read(targets.get(variable))));
            } else {
                targets.put(variable, own.local());
                out.declarations().add(own);
            }
        }
        Expression test = new Yielding(make.block(new StepWriter(binding, plan, places, new YesOrNo(make, targets), out)
                .write()), make.primitive(TypeKind.BOOLEAN), make.origin());
        return copies.isEmpty() ? test : make.binary(test, "&&", make.sequence(copies, make.constant(true)));
    }

    /** The ends of a test, whose variables have been declared before it. */
    private record YesOrNo(Builder make, Map<PatternVariable, Local> targets) implements StepWriter.Ends {

        @Override
        public Optional<PendingDeclarations.Isolated> guard(int arm) {
            return Optional.empty();
        }

        @Override
        public List<Statement> body(int body) {
            return List.of(make.exit(Exit.Kind.YIELD, make.constant(true)));
        }

        @Override
        public Statement noMatch(Optional<Expression> subject) {
            return make.exit(Exit.Kind.YIELD, make.constant(false));
        }

        @Override
        public Label exit() {
            throw new IllegalStateException("every path of a test yields");
        }

        @Override
        public Optional<Local> target(PatternVariable variable) {
            return Optional.of(targets.get(variable));
        }

        @Override
        public EObject origin(int arm) {
            return make.origin().node();
        }
    }
}
