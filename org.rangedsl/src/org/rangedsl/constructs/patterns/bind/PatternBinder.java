package org.rangedsl.constructs.patterns.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.matching.model.Pattern;
import org.rangedsl.model.AndPattern;
import org.rangedsl.model.ConstantPattern;
import org.rangedsl.model.DiscardDesignation;
import org.rangedsl.model.DiscardPattern;
import org.rangedsl.model.NotPattern;
import org.rangedsl.model.OrPattern;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.RelationalPattern;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TupleDesignation;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.VarPattern;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** Gives patterns their meaning, and reports those that have none. */
public final class PatternBinder {
    private final Binding binding;
    private final Semantics semantics;
    private final ConstantBinder constants;
    private final StructureBinder structures;

    public PatternBinder(Binding binding) {
        this.binding = binding;
        this.semantics = binding.semantics();
        this.constants = new ConstantBinder(binding);
        this.structures = new StructureBinder(binding, this);
    }

    /** Binds a whole pattern to the subject. */
    public Pattern bind(org.rangedsl.model.Pattern pattern) {
        return binding.input().map(input -> bind(pattern, input).pattern()).orElseGet(binding::unknown);
    }

    /** Binds a pattern, or the designation of a {@code var} pattern, to a part. */
    Pattern bindPart(EObject pattern, Part part) {
        return JavaTypes.isKnown(part.type()) && !semantics.types().lacksSupertype(part.type())
                ? binding.look(part, bind(pattern, Input.Single.of(part)).pattern()) : binding.unknown();
    }

    /** Reports the variables of a pattern, which stands where they might not get a value. */
    void forbidVariables(EObject pattern, String where) {
        for (PatternVariable variable : PatternSyntax.variables(pattern)) {
            binding.error(variable, DiagnosticCode.PATTERN_VARIABLE_IN_ALTERNATIVE,
                    "'" + variable.getName() + "' cannot be declared " + where + ": it might get no value");
        }
    }

    private Bound bind(EObject node, Input input) {
        EObject pattern = node instanceof org.rangedsl.model.Pattern whole ? PatternSyntax.withoutParentheses(whole)
                : node;
        if (pattern instanceof DiscardPattern || pattern instanceof DiscardDesignation) {
            return new Bound(Pattern.ANY, input);
        } else if (pattern instanceof VarPattern named) {
            return bind(named.getDesignation(), input);
        } else if (pattern instanceof NotPattern not) {
            forbidVariables(not.getOperand(), "under 'not'");
            return new Bound(new Pattern.Not(bind(not.getOperand(), input).pattern()), input);
        } else if (pattern instanceof AndPattern and) {
            Bound left = bind(and.getLeft(), input);
            Bound right = bind(and.getRight(), left.narrowed());
            return new Bound(Pattern.and(left.pattern(), right.pattern()), right.narrowed());
        } else if (pattern instanceof OrPattern or) {
            return bindAlternatives(or, input);
        }
        return input instanceof Input.Several tuple ? new Bound(bindTuple(pattern, tuple), input)
                : bindSingle(pattern, (Input.Single) input);
    }

    private Bound bindSingle(EObject pattern, Input.Single input) {
        if (pattern instanceof PatternVariable variable) {
            return new Bound(binding.declare(variable, input.type(), Optional.empty()), input);
        } else if (pattern instanceof TupleDesignation tuple) {
            return new Bound(structures.bindDesignation(tuple, input), input);
        } else if (pattern instanceof ConstantPattern constant) {
            return constants.equalTo(constant.getValue(), input);
        } else if (pattern instanceof RelationalPattern relation) {
            return constants.related(relation, input);
        }
        StructuralPattern structure = (StructuralPattern) pattern;
        TypeRef name = PatternSyntax.bareName(structure).orElse(null);
        if (name == null) {
            return structures.bind(structure, input);
        }
        Optional<Element> type = Names.type(name, semantics);
        // A constant may share its name with an unrelated type, as in enum Kind { String, Integer }.
        Optional<Bound> constant = type.filter(found -> !ErasedTypes.in(semantics)
                .areDisjoint(found.asType(), input.type())).isPresent() ? Optional.empty()
                : constants.enumConstant(name, input);
        return constant.orElseGet(() -> type.isPresent() ? structures.bind(structure, input)
                : constants.equalTo(name, input));
    }

    private Bound bindAlternatives(OrPattern chain, Input input) {
        forbidVariables(chain, "under 'or'");
        List<org.rangedsl.model.Pattern> operands = PatternSyntax.alternatives(chain);
        List<Bound> bound = operands.stream().map(operand -> bind(operand, input)).toList();
        for (int at = 0; at + 1 < operands.size(); at++) {
            if (operands.get(at) instanceof NotPattern) {
                binding.suspects().add(new Binding.Suspect((OrPattern) operands.get(at + 1).eContainer(), input.part(),
                        bound.get(at).pattern(), bound.get(at + 1).pattern()));
            }
        }
        Input common = bound.get(0).narrowed();
        boolean alike = common instanceof Input.Single first && bound.stream().allMatch(each ->
                semantics.types().mirrors().isSameType(first.type(), ((Input.Single) each.narrowed()).type()));
        return new Bound(new Pattern.Or(bound.stream().map(Bound::pattern).toList()), alike ? common : input);
    }

    private Pattern bindTuple(EObject pattern, Input.Several tuple) {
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
        List<Pattern> all = new ArrayList<>();
        for (Input element : tuple.elements()) {
            EObject inner = elements.get(all.size());
            all.add(element instanceof Input.Several ? bind(inner, element).pattern()
                    : bindPart(inner, element.part()));
        }
        return new Pattern.And(all);
    }
}
