package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.patterns.bind.MatchBinding;
import org.rangedsl.constructs.patterns.bind.PatternInput;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.HoistedDeclarations;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.Plan;
import org.rangedsl.matching.plan.PlanStep;
import org.rangedsl.model.PatternVariable;

/** Writes the steps of a plan as statements, around the user's guards and bodies. */
public final class StepWriter implements ConditionWriter.Context {
    /** The code that a plan leads to. */
    public interface Ends {
        /** An arm's guard, with the declarations that it needs. */
        Optional<HoistedDeclarations.Isolated> guard(int arm);

        List<Code> body(int body);

        /** The statement for when nothing matches; the subject is there if it is an object. */
        Code noMatch(Optional<Code> subject);

        /** The label around the plan, asked for only if the plan jumps there. */
        String exit();

        /** What takes a variable's value; empty if its arm is to declare it. */
        Optional<Code> target(PatternVariable variable);

        /** The source that an arm's tests are traced to. */
        Region origin(int arm);

        /** A name for the block whose end leads to a step. */
        default String labelBefore(PlanStep step) {
            return "tests";
        }
    }

    private final MatchBinding binding;
    private final Plan plan;
    private final Ends ends;
    private final JavaWriter out;
    private final EObject at;
    private final AccessPathWriter places;
    private final ConditionWriter checks;
    private final Map<Object, Code> helpers = new HashMap<>();
    private final List<Code> prologue = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final Set<Integer> adopted = new HashSet<>();
    private AccessPath subject;

    public StepWriter(MatchBinding binding, Plan plan, AccessPathWriter places, Ends ends, JavaWriter out) {
        this.binding = binding;
        this.plan = plan;
        this.ends = ends;
        this.out = out;
        this.at = binding.node();
        this.places = places;
        this.checks = new ConditionWriter(binding, places, this, out);
    }

    public List<Code> write() {
        List<Code> statements = write(plan.steps(), PassedTypeTests.NONE);
        List<Code> all = new ArrayList<>(places.holderDeclarations());
        for (MatchedValue value : plan.hoisted()) {
            AccessPath place = value.places().get(0);
            if (ValuePart.of(place).role() != ValuePart.Role.DECONSTRUCTION) {
                all.add(HoistedDeclarations.blank(places.declaredType(value), places.name(value),
                        places.typeOf(place)));
            }
        }
        all.addAll(prologue);
        all.addAll(statements);
        return all;
    }

    @Override
    public List<Code> assignments(List<PlanStep.Binding> bindings, PassedTypeTests views) {
        throw new IllegalStateException("a plan in steps assigns in a step");
    }

    @Override
    public Code mark() {
        return helper(PlanStep.Mark.class, "next", out.semantics().types().primitive(TypeKind.INT));
    }

    private Code helper(Object key, String hint, TypeMirror type) {
        return helpers.computeIfAbsent(key, unused -> {
            Code name = Code.text(out.fresh(hint, at));
            prologue.add(HoistedDeclarations.blank(out.type(type, at), name, type));
            return name;
        });
    }

    private Code copyOf(int variable) {
        MatchBinding.Variable declared = binding.variable(variable);
        return helper(declared, declared.node().getName(), declared.type());
    }

    private List<Code> write(List<PlanStep> steps, PassedTypeTests views) {
        List<Code> statements = new ArrayList<>();
        for (int index = 0; index < steps.size(); index++) {
            PlanStep step = steps.get(index);
            Position position = index + 1 == steps.size() ? Position.LAST : Position.FOLLOWED;
            if (step instanceof PlanStep.Block block) {
                steps.stream().skip(index + 1L).filter(next -> !(next instanceof PlanStep.Read)).findFirst()
                        .ifPresent(next -> labels.put(block.label(), out.fresh(ends.labelBefore(next), at)));
            }
            if (step instanceof PlanStep.Enter enter) {
                statements.addAll(enter(enter, views, position));
            } else if (step instanceof PlanStep.Body body) {
                // What a body declares must not reach the next.
                boolean enclose = position == Position.FOLLOWED && !(steps.get(index + 1) instanceof PlanStep.Break);
                statements.addAll(enclose ? List.of(Code.block(ends.body(body.body()))) : ends.body(body.body()));
            } else if (step instanceof PlanStep.If branch) {
                statements.add(branch(branch, views, position));
            } else {
                statements.add(write(step, views));
            }
        }
        return statements;
    }

    /** Whether more statements of the same block come after one. */
    private enum Position {
        LAST, FOLLOWED
    }

    private Code write(PlanStep step, PassedTypeTests views) {
        if (step instanceof PlanStep.Read read) {
            return read(read.place(), views);
        } else if (step instanceof PlanStep.ReadOnce read) {
            Code flag = helper(read.place().value(), ValuePart.of(read.place()).name() + "Read",
                    out.semantics().types().primitive(TypeKind.BOOLEAN));
            return Code.format("if (!%s) %s", flag,
                    Code.block(List.of(read(read.place(), views), Code.format("%s = true;", flag))));
        } else if (step instanceof PlanStep.Copy copy) {
            return Code.format("%s = %s;", copyOf(copy.variable()),
                    places.assignable(copy.place(), binding.variable(copy.variable()).type(), views));
        } else if (step instanceof PlanStep.Mark mark) {
            return Code.format("%s = %s;", mark(), mark.mark());
        } else if (step instanceof PlanStep.Switch select) {
            return select(select, views);
        } else if (step instanceof PlanStep.Block block) {
            return Code.format("%s: %s", label(block.label()), Code.block(write(block.steps(), views)));
        } else if (step instanceof PlanStep.Break jump) {
            return Code.format("break %s;", label(jump.label()));
        } else if (step instanceof PlanStep.Cascade cascade) {
            return cascade(cascade);
        }
        return ends.noMatch(subjectObject()
                .map(object -> ((PlanStep.NoMatch) step).isSubjectNull() ? Code.text("null") : object));
    }

    private String label(int number) {
        return number == PlanStep.EXIT ? ends.exit() : labels.computeIfAbsent(number, key -> out.fresh("tests", at));
    }

    private Optional<Code> subjectObject() {
        if (!(binding.input().orElseThrow() instanceof PatternInput.Single single) || single.isPrimitive()
                || SpanClass.isConfined(single.type()) || SpanClass.isVariant(single.type())) {
            return Optional.empty();
        }
        return single.part().cost() == Accessor.Cost.FREE ? Optional.of(places.subject(single.part()))
                : Optional.ofNullable(subject).map(place -> places.name(place.value()));
    }

    private Code read(AccessPath place, PassedTypeTests views) {
        Code call = places.call(place, views);
        subject = place.parent().isEmpty() ? place : subject;
        if (ValuePart.of(place).role() == ValuePart.Role.DECONSTRUCTION) {
            return Code.format("%s;", call);
        }
        Code name = places.name(place.value());
        return plan.hoisted().contains(place.value()) ? Code.format("%s = %s;", name, call)
                : Code.format("%s %s = %s;", places.declaredType(place.value()), name, call);
    }

    private Code branch(PlanStep.If branch, PassedTypeTests views, Position position) {
        PassedTypeTests inside = checks.after(branch.check(), views);
        // With an 'else', Java may let the variable of an instanceof live on after the statement.
        boolean contained = position == Position.LAST || branch.otherwise().isEmpty();
        PlanStep.Enter only = branch.then().size() == 1 && branch.then().get(0) instanceof PlanStep.Enter enter ? enter
                : null;
        if (only != null && contained) {
            adopt(only, checks.after(branch.check(), PassedTypeTests.NONE));
        }
        Code then = Code.block(write(branch.then(), inside));
        Code condition = checks.write(branch.check(), views).code();
        Code statement = Code.format("if (%s) %s", only == null ? condition
                : condition.tracedTo(ends.origin(only.arm())),
                then);
        if (branch.otherwise().isEmpty()) {
            return statement;
        }
        return Code.format("%s else %s", statement,
                branch.otherwise().size() == 1 && branch.otherwise().get(0) instanceof PlanStep.If next
                        ? branch(next, views, Position.LAST) : Code.block(write(branch.otherwise(), views)));
    }

    /** Lets {@code shape instanceof Circle circle} declare the variable of {@code case Circle circle}. */
    private void adopt(PlanStep.Enter enter, PassedTypeTests own) {
        for (PlanStep.Binding bound : enter.bindings()) {
            MatchBinding.Variable variable = binding.variable(bound.variable());
            if (bound.place().isPresent() && ends.target(variable.node()).isEmpty()
                    && VariableWriter.adoptView(variable,
                    own.of(bound.place().get().value()), binding, places, out)) {
                adopted.add(bound.variable());
            }
        }
    }

    private List<Code> enter(PlanStep.Enter enter, PassedTypeTests views, Position position) {
        List<Code> statements = new ArrayList<>();
        for (PlanStep.Binding bound : enter.bindings()) {
            if (!adopted.contains(bound.variable())) {
                MatchBinding.Variable variable = binding.variable(bound.variable());
                Code value = bound.place().map(place -> places.assignable(place, variable.type(), views))
                        .orElseGet(() -> copyOf(bound.variable()));
                statements.add(ends.target(variable.node()).map(target -> Code.format("%s = %s;", target, value))
                        .orElseGet(() -> VariableWriter.declaration(variable.node(),
                                VariableWriter.type(variable.node(), binding, out), value)));
            }
        }
        List<Code> rest = write(enter.steps(), views);
        ends.guard(enter.arm()).ifPresentOrElse(guard -> {
            statements.addAll(guard.declarations());
            statements.add(Code.format("if (%s) %s", guard.code(), Code.block(rest))
                    .tracedTo(ends.origin(enter.arm())));
        }, () -> statements.addAll(rest));
        return position == Position.LAST ? statements : List.of(Code.block(statements));
    }

    private Code select(PlanStep.Switch select, PassedTypeTests views) {
        TypeMirror type = ValuePart.of(select.place()).type();
        List<Code> cases = new ArrayList<>();
        for (PlanStep.Case each : select.cases()) {
            cases.add(Code.format("case %s -> %s", each.ordinals().stream()
                    .map(ordinal -> checks.literal(ordinal, type))
                    .collect(Collectors.joining(", ")), Code.block(write(each.steps(), views))));
        }
        cases.add(Code.format("default -> %s", Code.block(write(select.otherwise(), views))));
        return Code.format("switch (%s) %s", places.plain(select.place(), views), Code.block(cases));
    }

    private Code cascade(PlanStep.Cascade cascade) {
        List<Code> bodies = new ArrayList<>();
        for (int body = cascade.first(); body < cascade.last(); body++) {
            bodies.add(Code.format("if (%s <= %s) %s", mark(), body, Code.block(ends.body(body))));
        }
        bodies.add(Code.block(ends.body(cascade.last())));
        return Code.lines(bodies);
    }
}
