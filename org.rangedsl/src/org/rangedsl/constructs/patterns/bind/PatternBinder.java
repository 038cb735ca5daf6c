package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.DiscardDesignation;
import org.rangedsl.model.DiscardPattern;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.VarPattern;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Gives patterns their meaning, and reports those that have none. */
public final class PatternBinder {
    private final MatchBinding binding;
    private final Semantics semantics;
    private final ConstantBinder constants;
    private final StructureBinder structures;

    public PatternBinder(MatchBinding binding) {
        this.binding = binding;
        this.semantics = binding.semantics();
        this.constants = new ConstantBinder(binding);
        this.structures = new StructureBinder(binding, this);
    }

    /** Binds a whole pattern to the subject. */
    public ResolvedPattern bind(org.rangedsl.model.Pattern pattern) {
        return binding.input().map(input -> bind(pattern, input).pattern()).orElseGet(binding::unknown);
    }

    /** Binds a pattern, or the designation of a {@code var} pattern, to a part. */
    ResolvedPattern bindPart(EObject pattern, ValuePart part) {
        return JavaTypes.isKnown(part.type()) && !semantics.types().lacksSupertype(part.type())
                ? binding.look(part, bind(pattern, PatternInput.Single.of(part)).pattern()) : binding.unknown();
    }

    /** Reports the variables of a pattern, which stands where they might not get a value. */
    void forbidVariables(EObject pattern, String where) {
        for (PatternVariable variable : PatternSyntax.variables(pattern)) {
            binding.error(variable, DiagnosticCode.PATTERN_VARIABLE_IN_ALTERNATIVE,
                    "'" + variable.getName() + "' cannot be declared " + where + ": it might get no value");
        }
    }

    private BoundPattern bind(EObject node, PatternInput input) {
        EObject pattern = node instanceof org.rangedsl.model.Pattern whole ? PatternSyntax.withoutParentheses(whole)
                : node;
        if (pattern instanceof DiscardPattern || pattern instanceof DiscardDesignation) {
            return new BoundPattern(ResolvedPattern.ANY, input);
        } else if (pattern instanceof VarPattern named) {
            return bind(named.getDesignation(), input);
        } else if (pattern instanceof NotPattern not) {
            forbidVariables(not.getOperand(), "under 'not'");
            return new BoundPattern(new ResolvedPattern.Not(bind(not.getOperand(), input).pattern()), input);
        } else if (pattern instanceof AndPattern and) {
            BoundPattern left = bind(and.getLeft(), input);
            BoundPattern right = bind(and.getRight(), left.narrowed());
            return new BoundPattern(ResolvedPattern.and(left.pattern(), right.pattern()), right.narrowed());
        } else if (pattern instanceof OrPattern or) {
            return bindAlternatives(or, input);
        }
        return input instanceof PatternInput.Several tuple ? new BoundPattern(bindTuple(pattern, tuple), input)
                : bindSingle(pattern, (PatternInput.Single) input);
    }

    private BoundPattern bindSingle(EObject pattern, PatternInput.Single input) {
        if (binding.parts().isSplit(input.part()) && !takesOnlyElements(pattern)) {
            return new BoundPattern(binding.error(pattern, DiagnosticCode.SPAN_ESCAPE, "the parts of a span cannot be"
                    + " kept, so only their elements can be matched, as in [var first, .., var last]"), input);
        } else if (pattern instanceof PatternVariable variable) {
            checkFinal(variable);
            return new BoundPattern(binding.declare(variable, input.type(), Optional.empty()), input);
        } else if (pattern instanceof TupleDesignation tuple) {
            return new BoundPattern(structures.bindDesignation(tuple, input), input);
        } else if (pattern instanceof ConstantPattern constant) {
            return constants.equalTo(constant.getValue(), input);
        } else if (pattern instanceof RelationalPattern relation) {
            return constants.related(relation, input);
        }
        StructuralPattern structure = (StructuralPattern) pattern;
        Optional.ofNullable(structure.getVariable()).ifPresent(this::checkFinal);
        TypeRef name = PatternSyntax.bareName(structure).orElse(null);
        if (name == null) {
            return structures.bind(structure, input);
        }
        Optional<Element> type = PatternNames.type(name, semantics);
        if (binding.followsJava() && type.isPresent()) {
            Optional<BoundPattern> constant = constants.enumConstant(name, input)
                    .or(() -> PatternConstant.of(name, semantics).map(value -> constants.equalTo(name, input)));
            return constant.orElseGet(() -> structures.bind(structure, input));
        }
        // A constant may share its name with an unrelated type, as in enum Kind { String, Integer }.
        Optional<BoundPattern> constant = type.filter(found -> !ErasedTypeTable.in(semantics)
                .areDisjoint(found.asType(), input.type())).isPresent() ? Optional.empty()
                : constants.enumConstant(name, input);
        return constant.orElseGet(() -> type.isPresent() ? structures.bind(structure, input)
                : constants.equalTo(name, input));
    }

    private static boolean takesOnlyElements(EObject pattern) {
        return pattern instanceof StructuralPattern list && list.getList() != null && Nodes.children(list).size() == 1
                && list.getList().getElements().stream().noneMatch(element -> element instanceof SlicePattern dots
                        && dots.getPattern() != null && !(dots.getPattern() instanceof DiscardPattern));
    }

    /** The generated code assigns the variable, so it has no {@code final} for the Java compiler to check. */
    private void checkFinal(PatternVariable variable) {
        if (Nodes.children(variable.eContainer()).stream()
                .noneMatch(part -> part instanceof Modifier modifier && "final".equals(modifier.getKeyword()))) {
            return;
        }
        Nodes.all(PatternVariableScopes.ownerOf(variable), SimpleName.class).stream().filter(NameUses::isWritten)
                .filter(name -> LocalScopes.of(semantics).resolve(name).equals(Optional.of(variable)))
                .forEach(name -> semantics.error(name, DiagnosticCode.JAVA,
                        "'" + name.getName() + "' is final, so it cannot be assigned"));
    }

    private BoundPattern bindAlternatives(OrPattern chain, PatternInput input) {
        forbidVariables(chain, "under 'or'");
        List<org.rangedsl.model.Pattern> operands = PatternSyntax.alternatives(chain);
        List<BoundPattern> bound = operands.stream().map(operand -> bind(operand, input)).toList();
        for (int at = 0; at + 1 < operands.size(); at++) {
            if (operands.get(at) instanceof NotPattern) {
                binding.suspects()
                        .add(new MatchBinding.Suspect((OrPattern) operands.get(at + 1).eContainer(), input.part(),
                        bound.get(at).pattern(), bound.get(at + 1).pattern()));
            }
        }
        PatternInput common = bound.get(0).narrowed();
        boolean alike = common instanceof PatternInput.Single first && bound.stream().allMatch(each ->
                semantics.types().mirrors().isSameType(first.type(), ((PatternInput.Single) each.narrowed()).type()));
        return new BoundPattern(new ResolvedPattern.Or(bound.stream().map(BoundPattern::pattern).toList()), alike
                ? common : input);
    }

    private ResolvedPattern bindTuple(EObject pattern, PatternInput.Several tuple) {
        List<? extends EObject> elements;
        if (pattern instanceof TupleDesignation designation) {
            elements = designation.getElements();
        } else if (pattern instanceof StructuralPattern plain && plain.getType() == null
                && plain.getPositional() != null && plain.getProperties() == null && plain.getVariable() == null) {
            elements = plain.getPositional().getElements();
        } else {
            return binding.error(pattern, DiagnosticCode.PATTERN_INCOMPATIBLE,
                    "a tuple is no object, so only a pattern such as (a, b) or _ can match it");
        }
        if (elements.size() != tuple.elements().size()) {
            return binding.error(pattern, DiagnosticCode.NOT_DECONSTRUCTIBLE,
                    "the tuple has " + tuple.elements().size() + " elements, not " + elements.size());
        }
        List<ResolvedPattern> all = new ArrayList<>();
        for (PatternInput element : tuple.elements()) {
            EObject inner = elements.get(all.size());
            all.add(element instanceof PatternInput.Several ? bind(inner, element).pattern()
                    : bindPart(inner, element.part()));
        }
        return new ResolvedPattern.And(all);
    }
}
