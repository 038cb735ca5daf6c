package org.rangedsl.constructs.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.constructs.patterns.bind.BoundSwitch;
import org.rangedsl.constructs.patterns.bind.SwitchClassifier;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.constructs.ranges.IndexableType;
import org.rangedsl.constructs.ranges.IndexableTypeFinder;
import org.rangedsl.matching.model.ResolvedPattern;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.scoping.PatternProperty;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** The methods and fields that a match or a deconstruction reads, whether or not the source names them. */
public final class PatternReads {
    private final EObject node;
    private final Semantics semantics;
    private final List<Element> members = new ArrayList<>();

    private PatternReads(EObject node, Semantics semantics) {
        this.node = node;
        this.semantics = semantics;
    }

    /** In the order of the patterns. Empty for any other node, and for one that has an error. */
    public static Optional<List<Element>> of(EObject node, Semantics semantics) {
        PatternReads reads = new PatternReads(node, semantics);
        return reads.collect() ? Optional.of(reads.members) : Optional.empty();
    }

    private boolean collect() {
        if (node instanceof IsExpression test) {
            Optional<ResolvedPattern> pattern = IsExpressions.patternOf(test, semantics);
            pattern.ifPresent(this::add);
            return pattern.isPresent();
        } else if (node instanceof DeconstructingLoop loop) {
            Optional<BoundDeconstruction.Target> target = DeconstructingLoops.targetOf(loop, semantics);
            target.ifPresent(this::add);
            return target.isPresent();
        } else if (node instanceof Deconstruction assignment) {
            BoundDeconstruction bound = Deconstructions.bound(assignment, semantics);
            bound.sources().forEach(source -> add(source.target()));
            return bound.isComplete();
        } else if (node instanceof SwitchBlock block && !block.getSubjects().isEmpty()
                && SwitchClassifier.isPatternSwitch(block, semantics)) {
            BoundSwitch bound = BoundSwitch.of(block, semantics);
            bound.cases().forEach(each -> add(each.arm().pattern()));
            return bound.binding().isComplete();
        }
        return false;
    }

    private void add(BoundDeconstruction.Target target) {
        if (target instanceof BoundDeconstruction.Split split) {
            split.positional().call().ifPresent(call -> members.add(call.method().element()));
            split.positional().parts().forEach(this::add);
            split.parts().forEach(this::add);
        }
    }

    private void add(ResolvedPattern pattern) {
        if (pattern instanceof ResolvedPattern.Part part) {
            add((ValuePart) part.accessor());
            add(part.pattern());
        } else if (pattern instanceof ResolvedPattern.Elements list) {
            addSequence(list);
            Stream.of(list.prefix().stream(), list.slice().stream(), list.suffix().stream()).flatMap(parts -> parts)
                    .forEach(this::add);
        } else if (pattern instanceof ResolvedPattern.And all) {
            all.operands().forEach(this::add);
        } else if (pattern instanceof ResolvedPattern.Or any) {
            any.operands().forEach(this::add);
        } else if (pattern instanceof ResolvedPattern.Not not) {
            add(not.operand());
        }
    }

    private void add(ValuePart part) {
        if (part.role() == ValuePart.Role.DECONSTRUCTION) {
            List<?> holders = (List<?>) ((List<?>) part.key()).get(1);
            methods(part.receiver(), "deconstruct").filter(method -> method.parameters().size() == holders.size())
                    .limit(1).forEach(method -> members.add(method.element()));
        } else if (part.role() == ValuePart.Role.METHOD || part.role() == ValuePart.Role.HIDEABLE) {
            PatternProperty.find(part.receiver(), part.name(), node, semantics)
                    .ifPresent(property -> members.add(property.member()));
        }
    }

    private void addSequence(ResolvedPattern.Elements list) {
        TypeMirror type = ((ValuePart) list.sequence().length()).receiver();
        IndexableType receiver = IndexableTypeFinder.of(type, node, semantics);
        receiver.counter().ifPresent(method -> members.add(method.element()));
        if (!list.prefix().isEmpty() || !list.suffix().isEmpty()) {
            receiver.getter().or(() -> getter(type, RuntimeTypes.INDEX))
                    .ifPresent(method -> members.add(method.element()));
        }
        if (list.slice().filter(slice -> !slice.equals(ResolvedPattern.ANY)).isPresent()) {
            receiver.slicer().or(() -> getter(type, RuntimeTypes.RANGE))
                    .ifPresent(method -> members.add(method.element()));
        }
    }

    private Optional<MemberMethod> getter(TypeMirror type, String parameter) {
        return methods(type, "get").filter(method -> method.parameters().size() == 1
                && JavaTypes.is(method.parameters().get(0), parameter)).findFirst();
    }

    private Stream<MemberMethod> methods(TypeMirror type, String name) {
        return semantics.members().instanceMethods(type, name, node).stream();
    }
}
