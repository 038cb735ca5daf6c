package org.rangedsl.ide.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.rangedsl.ide.names.EntityDescriber;
import org.rangedsl.typing.Semantics;

/** Finds which method overrides which in a class. It may inherit both, from supertypes that know nothing of it. */
final class Overriding {
    private Overriding() {
    }

    /** Each pair of the overriding and the overridden method, unless both are the JDK's. */
    static List<Sense> in(TypeElement type, Semantics semantics) {
        Map<String, List<ExecutableElement>> byName = semantics.types().supertypes(type.asType()).stream()
                .flatMap(owner -> ElementFilter.methodsIn(owner.asElement().getEnclosedElements()).stream())
                .collect(Collectors.groupingBy(method -> method.getSimpleName().toString()));
        EntityDescriber entities = EntityDescriber.in(semantics);
        List<Sense> pairs = new ArrayList<>();
        for (List<ExecutableElement> namesakes : byName.values()) {
            for (ExecutableElement one : namesakes) {
                for (ExecutableElement other : namesakes) {
                    if (one != other && !(LibraryCall.isKnown(one) && LibraryCall.isKnown(other))
                            && semantics.symbols().elements().overrides(one, other, type)) {
                        pairs.add(Sense.of("overrides", entities.of(one), entities.of(other)));
                    }
                }
            }
        }
        return pairs;
    }
}
