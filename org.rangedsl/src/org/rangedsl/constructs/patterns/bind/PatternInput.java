package org.rangedsl.constructs.patterns.bind;

import java.util.List;
import javax.lang.model.type.TypeMirror;

/** What a pattern is applied to. */
public sealed interface PatternInput {
    /** The part that the bound pattern is about. */
    ValuePart part();

    /** The parts that are evaluated, in order. */
    default List<ValuePart> leaves() {
        return List.of(part());
    }

    /**
     * One value.
     *
     * @param type its static type, which patterns to the left of an {@code and} may have narrowed
     */
    record Single(ValuePart part, TypeMirror type) implements PatternInput {
        static Single of(ValuePart part) {
            return new Single(part, part.type());
        }

        Single narrowedTo(TypeMirror narrower) {
            return new Single(part, narrower);
        }

        /** Whether the value is held as a primitive, and so has no type or null to test for. */
        public boolean isPrimitive() {
            return part.type().getKind().isPrimitive();
        }
    }

    /** Several values. Those of nested tuples, too, are parts of the outermost. */
    record Several(ValuePart part, List<PatternInput> elements) implements PatternInput {
        @Override
        public List<ValuePart> leaves() {
            return elements.stream().flatMap(element -> element.leaves().stream()).toList();
        }
    }
}
