package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.matching.Match;
import org.rangedsl.matching.coverage.Coverage;
import org.rangedsl.matching.model.Arm;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/** A pattern switch with its arms bound, and the verdict on them. */
public final class BoundSwitch {
    private static final Binder<SwitchBlock, BoundSwitch> BINDER = BoundSwitch::new;

    /** Stacked cases, which share the statements of the last. */
    public record Group(List<SwitchCase> cases) {
        public SwitchCase last() {
            return cases.get(cases.size() - 1);
        }

        public List<XExpression> statements() {
            return last().getStatements();
        }

        public boolean isStacked() {
            return cases.size() > 1;
        }
    }

    /** A case as the analysis sees it, with the number of its group. */
    public record Case(SwitchCase node, int group, Arm arm) {
    }

    private final SwitchBlock node;
    private final MatchBinding binding;
    private final List<Group> groups = new ArrayList<>();
    private final List<Case> cases = new ArrayList<>();
    private Match match;

    private BoundSwitch(SwitchBlock node, Semantics semantics) {
        this.node = node;
        this.binding = new MatchBinding(node, node.getSubjects(), semantics);
        List<SwitchCase> all = node.getCases();
        int start = 0;
        for (int at = 0; at < all.size(); at++) {
            if (!all.get(at).getStatements().isEmpty() || at + 1 == all.size()) {
                groups.add(new Group(all.subList(start, at + 1)));
                start = at + 1;
            }
        }
        PatternBinder binder = new PatternBinder(binding);
        for (int group = 0; group < groups.size(); group++) {
            for (SwitchCase arm : groups.get(group).cases()) {
                cases.add(new Case(arm, group, bind(arm, groups.get(group), binder)));
            }
        }
        cases.sort(Comparator.comparing(each -> each.node().isDefault()));
    }

    public static BoundSwitch of(SwitchBlock node, Semantics semantics) {
        return semantics.bound(BINDER, node);
    }

    private Arm bind(SwitchCase arm, Group group, PatternBinder binder) {
        List<ResolvedPattern> labels = arm.getLabels().stream().map(binder::bind).toList();
        if (arm.isDefault()) {
            return Arm.of(ResolvedPattern.ANY);
        }
        if (labels.size() > 1) {
            arm.getLabels().forEach(label -> binder.forbidVariables(label, "in one of several labels"));
        }
        ResolvedPattern pattern = labels.size() > 1 ? new ResolvedPattern.Or(labels) : new ResolvedPattern.And(labels);
        if (arm.getGuard() != null && !(binding.followsJava()
                && binding.semantics().constantOf(arm.getGuard()).equals(Optional.of(true)))) {
            return new Arm(pattern, Arm.Guard.PRESENT);
        }
        return Arm.of(group.isStacked() ? pattern.withoutVariables() : pattern);
    }

    public SwitchBlock node() {
        return node;
    }

    public MatchBinding binding() {
        return binding;
    }

    public List<Group> groups() {
        return groups;
    }

    /** In the order in which they are tried. */
    public List<Case> cases() {
        return cases;
    }

    /** The analysis, for a complete binding. */
    public Match match() {
        if (match == null) {
            match = binding.match(cases.stream().map(Case::arm).toList());
        }
        return match;
    }

    /** Whether the switch runs a body or throws, whatever the subject is. Until that is known, it is taken to. */
    public boolean isTotal() {
        return !node.isStatement() || !binding.isComplete() || cases.stream().anyMatch(each -> each.node().isDefault())
                || match().coverage().map(Coverage::isExhaustive).orElseGet(this::hasCatchAll);
    }

    /** Whether a null subject throws, since it finds no arm. */
    public boolean throwsForNull() {
        return binding.followsJava() ? nullCheckPosition().isPresent()
                : binding.isComplete() && isTotal() && isLiveAfter(cases, nullArm());
    }

    /** By Java's rules a null that no case takes throws. This is the number of cases that are tried before that. */
    public OptionalInt nullCheckPosition() {
        if (!binding.followsJava() || !binding.isComplete()
                || !(binding.boundInput() instanceof PatternInput.Single subject) || subject.isPrimitive()
                || SpanClass.isConfined(subject.type())) {
            return OptionalInt.empty();
        }
        List<Case> before = cases.stream().filter(each -> !each.node().isDefault()
                || !each.node().getLabels().isEmpty())
                .toList();
        return binding.match(Stream.concat(before.stream().map(Case::arm), Stream.of(nullArm())).toList()).coverage()
                .filter(coverage -> !coverage.isLive(before.size())).isPresent() ? OptionalInt.empty()
                : OptionalInt.of(before.size());
    }

    public Arm nullArm() {
        return Arm.of(new ResolvedPattern.Not(anyObject()));
    }

    /** Whether an object may match no case, if only one of a subtype that is added later. */
    public boolean mayFindNoArm() {
        return cases.stream().noneMatch(each -> each.node().isDefault() || !each.arm().isGuarded()
                && !isLiveAfter(List.of(each), Arm.of(anyObject())));
    }

    private ResolvedPattern anyObject() {
        return new ResolvedPattern.Instance(ErasedTypeTable.in(binding.semantics()).object());
    }

    private boolean isLiveAfter(List<Case> earlier, Arm arm) {
        return binding.match(Stream.concat(earlier.stream().map(Case::arm), Stream.of(arm)).toList()).coverage()
                .filter(coverage -> coverage.isLive(earlier.size())).isPresent();
    }

    public static boolean hasNullLabel(SwitchBlock node) {
        return node.getCases().stream().flatMap(arm -> arm.getLabels().stream()).anyMatch(BoundSwitch::isNull);
    }

    public static boolean isNull(org.rangedsl.model.Pattern label) {
        return PatternSyntax.withoutParentheses(label) instanceof ConstantPattern constant
                && constant.getValue() instanceof XNullLiteral;
    }

    private boolean hasCatchAll() {
        return cases.stream().anyMatch(each -> !each.arm().isGuarded()
                && each.arm().pattern().withoutVariables()
                .equals(new ResolvedPattern.And(List.of(ResolvedPattern.ANY))));
    }

    /** The variables of a case's labels. */
    public static List<PatternVariable> variables(SwitchCase arm) {
        return arm.getLabels().stream().flatMap(label -> PatternSyntax.variables(label).stream()).toList();
    }
}
