package org.rangedsl.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.rangedsl.matching.coverage.Coverage;
import org.rangedsl.matching.decisions.ConditionBuilder;
import org.rangedsl.matching.decisions.Decision;
import org.rangedsl.matching.decisions.DecisionBuilder;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.Condition;
import org.rangedsl.matching.model.Graphs;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.matching.model.WorkBudget;
import org.rangedsl.matching.plan.ArmBodies;
import org.rangedsl.matching.plan.ArmNodes;
import org.rangedsl.matching.plan.CommonReads;
import org.rangedsl.matching.plan.DecisionFlow;
import org.rangedsl.matching.plan.FlowLayout;
import org.rangedsl.matching.plan.FlowNode;
import org.rangedsl.matching.plan.NullTests;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.matching.plan.SequentialFlow;
import org.rangedsl.matching.plan.SharedTails;
import org.rangedsl.matching.plan.ShortCircuits;
import org.rangedsl.matching.plan.ValueStorage;

/** Arms tried in order on one subject: what they cover, and how to run them. */
public final class Match {
    private static final long BASE_STEPS = 4_000_000;
    private static final long STEPS_PER_ARM = 8_000;
    /** A graph of decisions can be exponentially larger than its patterns, and a method holds only 64 KiB. */
    private static final int BASE_DECISIONS = 150;
    private static final int DECISIONS_PER_TEST = 4;
    private static final int DEEPEST_PLAN = 80;
    private static final int FEWEST_CASES = 3;
    /** Java's switch needs statements, so in an expression it is used only from this many cases on. */
    private static final int FEWEST_CASES_IN_EXPRESSION = 9;
    private static final ArmBodies YES_OR_NO = new ArmBodies(List.of(0), List.of(ArmBodies.Ending.JUMPS),
            ArmBodies.Ending.JUMPS);

    /** Decisions in topological order, and the places that are read before them. */
    private record Graph(List<AccessPath> operands, List<Decision> decisions) {
        long tests() {
            return decisions.stream().filter(decision -> decision.action() instanceof Decision.Test).count();
        }
    }

    private final Accessor subject;
    private final List<Accessor> elements;
    private final List<Arm> arms;
    private final List<AccessPath> operands = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Decision> decisions;
    private final Optional<Coverage> coverage;
    private boolean hasCoincidingElements;
    private Optional<Predicate<AccessPath>> neverNull = Optional.empty();

    /**
     * Analyses the arms.
     *
     * @param subject gives the subject, and is read first
     * @param elements the parts of a subject that is a tuple, which are read next, in order, needed or not
     */
    public Match(Accessor subject, List<Accessor> elements, List<Arm> arms) {
        this(subject, elements, arms, BASE_STEPS + STEPS_PER_ARM * arms.size());
    }

    /** Analyses the arms within so many steps of work. */
    public Match(Accessor subject, List<Accessor> elements, List<Arm> arms, long steps) {
        this(subject, elements, arms, new WorkBudget(steps));
    }

    private Match(Accessor subject, List<Accessor> elements, List<Arm> arms, WorkBudget budget) {
        this.subject = subject;
        this.elements = List.copyOf(elements);
        this.arms = List.copyOf(arms);
        AccessPath root = AccessPath.subject(subject);
        List<Decision> order = List.of();
        try {
            ConditionBuilder flattener = new ConditionBuilder(root,
                    new WorkBudget(BASE_STEPS + STEPS_PER_ARM * arms.size()));
            arms.forEach(arm -> flattener.measure(arm.pattern()));
            flatten(root, flattener);
            order = Graphs.topologicalOrder(new DecisionBuilder(arms, budget).build(conditions, operands),
                    Decision::successors);
        } catch (WorkBudget.Exceeded tooHard) {
            if (conditions.size() < arms.size()) {
                root = AccessPath.subject(subject);
                flatten(root, new ConditionBuilder(root, new WorkBudget(Long.MAX_VALUE)));
            }
        }
        decisions = order;
        coverage = order.isEmpty() ? Optional.empty() : Optional.of(new Coverage(order, root));
    }

    private void flatten(AccessPath root, ConditionBuilder flattener) {
        conditions.clear();
        arms.forEach(arm -> conditions.add(flattener.flatten(arm.pattern())));
        hasCoincidingElements = flattener.hasAlternatives();
        operands.addAll(settle(root));
    }

    /** Gives the places their values, once all are known, and returns those that are read first. */
    private List<AccessPath> settle(AccessPath root) {
        List<AccessPath> first = new ArrayList<>(root.reads());
        elements.stream().map(root::part).filter(place -> !place.isFree()).forEach(first::add);
        MatchedValue.share(List.of(root));
        return first;
    }

    /** Coverage must know at which lengths two elements are one. A plan often need not, and then has fewer tests. */
    private Graph leanestGraph() {
        Graph exact = new Graph(operands, decisions);
        if (!hasCoincidingElements) {
            return exact;
        }
        AccessPath root = AccessPath.subject(subject);
        WorkBudget budget = new WorkBudget(BASE_STEPS);
        try {
            List<Condition> leanConditions = new ConditionBuilder(root, budget).flattenLeanly(arms);
            List<AccessPath> first = settle(root);
            Decision start = new DecisionBuilder(arms, budget).build(leanConditions, first);
            Graph lean = new Graph(first, Graphs.topologicalOrder(start, Decision::successors));
            return lean.tests() < exact.tests() ? lean : exact;
        } catch (WorkBudget.Exceeded tooHard) {
            return exact;
        }
    }

    /** Has the plans leave out needless tests for null. Takes the places that are known to hold an object. */
    public Match knowing(Predicate<AccessPath> isNeverNull) {
        neverNull = Optional.of(isNeverNull);
        return this;
    }

    /** Empty if the analysis ran out of its budget. */
    public Optional<Coverage> coverage() {
        return coverage;
    }

    /**
     * Patterns that, added in this order, are all live and make the arms exhaustive. The last is {@link
     * ResolvedPattern#ANY} if that would take more than {@code most} of them, or too much work.
     */
    public List<ResolvedPattern> missing(int most) {
        List<ResolvedPattern> missing = new ArrayList<>();
        List<Arm> completed = new ArrayList<>(arms);
        WorkBudget budget = new WorkBudget(BASE_STEPS);
        Optional<Coverage> latest = coverage;
        while (latest.isEmpty() || !latest.get().isExhaustive()) {
            if (latest.isEmpty() || missing.size() == most) {
                missing.add(ResolvedPattern.ANY);
                break;
            }
            ResolvedPattern witness = latest.get().witness()
                    .orElseThrow(() -> new IllegalStateException("Missing: a value that no arm matches"));
            missing.add(witness);
            completed.add(Arm.of(witness));
            latest = new Match(subject, elements, completed, budget).coverage;
        }
        return missing;
    }

    /** The plan of a switch. */
    public Plan plan(ArmBodies bodies) {
        if (isCompact()) {
            ArmNodes targets = new ArmNodes(arms, bodies);
            try {
                Graph graph = leanestGraph();
                FlowNode flow = new DecisionFlow(targets, FEWEST_CASES)
                        .build(graph.decisions(), new SharedTails()::share);
                return layOut(start(graph.operands(), targets, flow), bodies, DEEPEST_PLAN);
            } catch (WorkBudget.Exceeded tooDeep) {
                return planArmByArm(bodies);
            }
        }
        return planArmByArm(bodies);
    }

    /** The plan of one unguarded arm: an expression if possible, else steps in which body 0 says yes. */
    public Plan planTest() {
        if (isCompact()) {
            ArmNodes targets = new ArmNodes(arms, YES_OR_NO);
            Graph graph = leanestGraph();
            // An expression cannot jump to a shared test.
            FlowNode root = start(graph.operands(), targets, new DecisionFlow(targets, FEWEST_CASES_IN_EXPRESSION)
                    .build(graph.decisions(), UnaryOperator.identity()));
            Set<MatchedValue> inlined = ValueStorage.inline(root);
            Optional<PlanCondition> expression = ShortCircuits.expression(root, targets.noMatch());
            if (expression.isPresent()) {
                return new Plan(List.of(), expression, inlined, Set.of());
            }
        }
        return planTestInSteps();
    }

    /** As {@link #planTest}, for accessors that cannot be read in an expression. */
    public Plan planTestInSteps() {
        return plan(YES_OR_NO);
    }

    private Plan planArmByArm(ArmBodies bodies) {
        ArmNodes targets = new ArmNodes(arms, bodies);
        FlowNode root = start(operands, targets, new SequentialFlow(targets, FEWEST_CASES).build(conditions));
        SequentialFlow.readOnce(root);
        return layOut(root, bodies, Integer.MAX_VALUE);
    }

    private boolean isCompact() {
        List<Condition.Leaf> leaves = new ArrayList<>();
        conditions.forEach(condition -> condition.forEachLeaf(leaves::add));
        return !decisions.isEmpty()
                && decisions.size() <= BASE_DECISIONS + DECISIONS_PER_TEST * (leaves.size() + arms.size());
    }

    private FlowNode start(List<AccessPath> first, ArmNodes targets, FlowNode flow) {
        FlowNode node = targets.finish(flow);
        if (neverNull.isPresent()) {
            NullTests.drop(node, neverNull.get(), Optional.of(targets.noMatch()).filter(any -> targets.has(YES_OR_NO)));
        }
        for (int at = first.size() - 1; at >= 0; at--) {
            node = FlowNode.step(new PlanStep.Read(first.get(at)), node);
        }
        return node;
    }

    private static Plan layOut(FlowNode root, ArmBodies bodies, int deepest) {
        CommonReads.hoist(root);
        Set<MatchedValue> inlined = ValueStorage.inline(root);
        ShortCircuits.fold(root);
        List<PlanStep> steps = new FlowLayout(root, bodies.brief(), deepest).steps();
        return new Plan(steps, Optional.empty(), inlined, ValueStorage.hoisted(steps, inlined));
    }
}
