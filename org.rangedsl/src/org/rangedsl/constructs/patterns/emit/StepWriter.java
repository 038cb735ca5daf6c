package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternInput;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Switch;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.PendingDeclarations;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.model.PatternVariable;

/** Makes statements of the steps of a plan, around the user's guards and bodies. */
public final class StepWriter implements ConditionWriter.Context {

    /** The code that a plan leads to. */
    public interface Ends {

        /** An arm's guard, with the declarations that it needs. */
        Optional<PendingDeclarations.Isolated> guard(int arm);

        List<Statement> body(int body);

        /** The statement for when nothing matches; the subject is there if it is an object. */
        Statement noMatch(Optional<Expression> subject);

        /** The label around the plan, asked for only if the plan jumps there. */
        Label exit();

        /** What takes a variable's value; empty if its arm is to declare it. */
        Optional<Local> target(PatternVariable variable);

        /** The source that an arm's tests are traced to. */
        EObject origin(int arm);

        /** A name for the block whose end leads to a step. */
        default String labelBefore(PlanStep step) {
            return "tests";
        }
    }

    /** Whether more statements of the same block come after one. */
    private enum Position {
        LAST, FOLLOWED
    }

    private final MatchBinding binding;
    private final Plan plan;
    private final Ends ends;
    private final Lowering out;
    private final Builder make;
    private final AccessPathWriter places;
    private final ConditionWriter checks;
    private final Map<Object, Local> helpers = new LinkedHashMap<>();
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Set<Integer> adopted = new HashSet<>();
    private AccessPath subject;

    public StepWriter(MatchBinding binding, Plan plan, AccessPathWriter places, Ends ends, Lowering out) {
        this.binding = binding;
        this.plan = plan;
        this.ends = ends;
        this.out = out;
        this.make = out.at(binding.node());
        this.places = places;
        this.checks = new ConditionWriter(binding, places, this, out);
    }

    public List<Statement> write() {
        List<Statement> statements = write(plan.steps(), PassedTypeTests.NONE);
        List<Statement> all = new ArrayList<>(places.holderDeclarations());
        for (MatchedValue value : plan.hoisted()) {
            if (ValuePart.of(value.places().get(0)).role() != ValuePart.Role.DECONSTRUCTION) {
                all.add(make.blank(places.local(value)));
            }
        }
        helpers.values().forEach(helper -> all.add(make.blank(helper)));
        all.addAll(statements);
        return all;
    }

    @Override
    public List<Statement> assignments(List<PlanStep.Binding> bindings, PassedTypeTests views) {
        throw new IllegalStateException("a plan in steps assigns in a step");
    }

    @Override
    public Local mark() {
        return helper(PlanStep.Mark.class, "next", make.primitive(TypeKind.INT));
    }

    private Local helper(Object key, String hint, TypeMirror type) {
        return helpers.computeIfAbsent(key, unused -> make.temporary(hint, type));
    }

    private Local copyOf(int variable) {
        MatchBinding.Variable declared = binding.variable(variable);
        return helper(declared, declared.node().getName(), declared.type());
    }

    private List<Statement> write(List<PlanStep> steps, PassedTypeTests views) {
        List<Statement> statements = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            PlanStep step = steps.get(index);
            Position position = index + 1 == steps.size() ? Position.LAST : Position.FOLLOWED;
            if (step instanceof PlanStep.Block block) {
                steps.stream().skip(index + 1L).filter(next -> !(next instanceof PlanStep.Read)).findFirst()
                        .ifPresent(next -> labels.put(block.label(), new Label(ends.labelBefore(next))));
            }
            if (step instanceof PlanStep.Enter enter) {
                statements.addAll(enter(enter, views, position));
            } else if (step instanceof PlanStep.Body body) {
                // What a body declares must not reach the next.
                boolean enclose = position == Position.FOLLOWED && !(steps.get(index + 1) instanceof PlanStep.Break);
                statements.addAll(enclose ? List.of(make.block(ends.body(body.body()))) : ends.body(body.body()));
            } else if (step instanceof PlanStep.If branch) {
                statements.add(branch(branch, views, position));
            } else {
                statements.add(write(step, views));
            }
        }
        return statements;
    }

    private Statement write(PlanStep step, PassedTypeTests views) {
        if (step instanceof PlanStep.Read read) {
            return read(read.place(), views);
        } else if (step instanceof PlanStep.ReadOnce read) {
            Local flag = helper(read.place().value(), ValuePart.of(read.place()).name() + "Read",
                    make.primitive(TypeKind.BOOLEAN));
            return make.ifThen(make.not(make.read(flag)),
                    List.of(read(read.place(), views), make.store(flag, make.constant(true))));
        } else if (step instanceof PlanStep.Copy copy) {
            return make.store(copyOf(copy.variable()),
                    places.assignable(copy.place(), binding.variable(copy.variable()).type(), views));
        } else if (step instanceof PlanStep.Mark mark) {
            return make.store(mark(), make.constant(mark.mark()));
        } else if (step instanceof PlanStep.Switch select) {
            return select(select, views);
        } else if (step instanceof PlanStep.Block block) {
            return make.labeled(label(block.label()), write(block.steps(), views));
        } else if (step instanceof PlanStep.Break jump) {
            return make.jump(label(jump.label()));
        } else if (step instanceof PlanStep.Cascade cascade) {
            return cascade(cascade);
        }
        return ends.noMatch(subjectObject()
                .map(object -> ((PlanStep.NoMatch) step).isSubjectNull() ? make.nullValue() : object));
    }

    private Label label(int number) {
        return number == PlanStep.EXIT ? ends.exit() : labels.computeIfAbsent(number, key -> new Label("tests"));
    }

    private Optional<Expression> subjectObject() {
        if (!(binding.boundInput() instanceof PatternInput.Single single) || single.isPrimitive()
                || binding.parts().isSplit(single.part())
                || SpanClass.isConfined(single.type()) || SpanClass.isVariant(single.type())) {
            return Optional.empty();
        }
        return single.part().cost() == Accessor.Cost.FREE ? Optional.of(places.subject(single.part()))
                : Optional.ofNullable(subject).map(place -> make.read(places.local(place.value())));
    }

    private Statement read(AccessPath place, PassedTypeTests views) {
        Expression call = places.call(place, views);
        subject = place.parent().isEmpty() ? place : subject;
        if (ValuePart.of(place).role() == ValuePart.Role.DECONSTRUCTION) {
            return make.evaluate(call);
        }
        return plan.hoisted().contains(place.value()) ? make.store(places.local(place.value()), call)
                : make.declare(places.newLocal(place.value()), call);
    }

    private Statement branch(PlanStep.If branch, PassedTypeTests views, Position position) {
        PassedTypeTests inside = checks.after(branch.check(), views);
        // With an 'else', Java may let the variable of an instanceof live on after the statement.
        boolean contained = position == Position.LAST || branch.otherwise().isEmpty();
        PlanStep.Enter only = branch.then().size() == 1 && branch.then().get(0) instanceof PlanStep.Enter enter ? enter
                : null;
        if (only != null && contained) {
            adopt(only, checks.after(branch.check(), PassedTypeTests.NONE));
        }
        Statement then = make.block(write(branch.then(), inside));
        Expression condition = checks.write(branch.check(), views);
        Statement otherwise = branch.otherwise().isEmpty() ? Statement.NONE
                : branch.otherwise().size() == 1 && branch.otherwise().get(0) instanceof PlanStep.If next
                        ? branch(next, views, Position.LAST) : make.block(write(branch.otherwise(), views));
        return new If(condition, then, otherwise, only == null ? make.origin() : Origin.of(ends.origin(only.arm())));
    }

    /** Lets {@code shape instanceof Circle circle} declare the variable of {@code case Circle circle}. */
    private void adopt(PlanStep.Enter enter, PassedTypeTests own) {
        for (PlanStep.Binding bound : enter.bindings()) {
            MatchBinding.Variable variable = binding.variable(bound.variable());
            if (bound.place().isPresent() && ends.target(variable.node()).isEmpty()
                    && VariableWriter.adoptView(variable, own.of(bound.place().get().value()), binding, places, out)) {
                adopted.add(bound.variable());
            }
        }
    }

    private List<Statement> enter(PlanStep.Enter enter, PassedTypeTests views, Position position) {
        List<Statement> statements = new ArrayList<>();
        for (PlanStep.Binding bound : enter.bindings()) {
            if (!adopted.contains(bound.variable())) {
                MatchBinding.Variable variable = binding.variable(bound.variable());
                Expression value = bound.place().map(place -> places.assignable(place, variable.type(), views))
                        .orElseGet(() -> make.read(copyOf(bound.variable())));
                statements.add(ends.target(variable.node()).map(target -> make.store(target, value))
                        .orElseGet(() -> VariableWriter.declaration(variable.node(), binding, out).withValue(value)));
            }
        }
        List<Statement> rest = write(enter.steps(), views);
        ends.guard(enter.arm()).ifPresentOrElse(guard -> {
            statements.addAll(guard.declarations());
            statements.add(out.at(ends.origin(enter.arm())).ifThen(guard.value(), rest));
        }, () -> statements.addAll(rest));
        return position == Position.LAST ? statements : List.of(make.block(statements));
    }

    private Statement select(PlanStep.Switch select, PassedTypeTests views) {
        TypeMirror type = ValuePart.of(select.place()).type();
        List<String> cases = new ArrayList<>();
        List<Statement> arms = new ArrayList<>();
        for (PlanStep.Case each : select.cases()) {
            cases.add(each.ordinals().stream().map(ordinal -> checks.literal(ordinal, type))
                    .collect(Collectors.joining(", ", "case ", "")));
            arms.add(make.block(write(each.steps(), views)));
        }
        cases.add("default");
        arms.add(make.block(write(select.otherwise(), views)));
        return new Switch(places.plain(select.place(), views), cases, arms, make.origin());
    }

    private Statement cascade(PlanStep.Cascade cascade) {
        List<Statement> bodies = new ArrayList<>();
        for (int body = cascade.first(); body < cascade.last(); body++) {
            bodies.add(make.ifThen(make.binary(make.read(mark()), "<=", make.constant(body)), ends.body(body)));
        }
        bodies.add(make.block(ends.body(cascade.last())));
        return make.group(bodies);
    }
}
