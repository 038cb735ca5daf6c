package org.rangedsl.constructs.patterns.bind;

import java.util.List;
import javax.lang.model.type.TypeMirror;

/** What a pattern is applied to. */
public sealed interface Input {
    /** The part that the bound pattern is about. */
    Part part();

    /** The parts that are evaluated, in order. */
    default List<Part> leaves() {
        return List.of(part());
    }

    /**
     * One value.
     *
     * @param type its static type, which patterns to the left of an {@code and} may have narrowed
     */
    record Single(Part part, TypeMirror type) implements Input {
        static Single of(Part part) {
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
    record Several(Part part, List<Input> elements) implements Input {
        @Override
        public List<Part> leaves() {
            return elements.stream().flatMap(element -> element.leaves().stream()).toList();
        }
    }
}
