package org.rangedsl.flattening;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Uses;
import org.rangedsl.model.MethodDeclaration;

/**
 * Chooses the variables of one member to flatten: the parameters of twins, and each other that is ever given a value
 * whose parts are at hand. One that only receives objects is better left an object.
 */
final class FlatVariables {

    private final Flattener flattener;
    private final Uses uses = new Uses();
    private final Map<Local, FlatShape> candidates = new LinkedHashMap<>();
    private final Multimap<Local, Expression> values = ArrayListMultimap.create();

    private FlatVariables(Flattener flattener) {
        this.flattener = flattener;
    }

    static void choose(Node member, Flattener flattener) {
        FlatVariables found = new FlatVariables(flattener);
        member.forEach(node -> found.note(node, member));
        FlatForms forms = flattener.forms;
        boolean hasChanged = true;
        while (hasChanged) {
            hasChanged = found.candidates.entrySet().removeIf(candidate -> {
                boolean gains = found.values.get(candidate.getKey()).stream().anyMatch(forms::isFlat);
                if (gains) {
                    forms.flatten(candidate.getKey(), candidate.getValue());
                }
                return gains;
            });
        }
    }

    private void note(Node node, Node member) {
        if (node instanceof Declare declaration) {
            consider(declaration.local(), node, member);
            values.put(declaration.local(), declaration.value());
        } else if (node instanceof Assign assignment) {
            assignment.stored().ifPresent(local -> values.put(local, assignment.value()));
        } else if (node.isOf(MethodDeclaration.class) && Functions.hasBody(node)) {
            boolean isInTwin = Functions.elementOf(node, flattener).filter(flattener.twins::hasBodyInTwin).isPresent();
            for (Local parameter : Functions.parametersOf(node, flattener)) {
                FlatShape.of(parameter.type()).filter(shape -> isInTwin).ifPresentOrElse(
                        shape -> flattener.forms.flatten(parameter, shape), () -> consider(parameter, node, node));
            }
        }
    }

    private void consider(Local local, Node declaration, Node scope) {
        flattener.forms.shapeOf(local.type(), declaration)
                .filter(shape -> !local.hint().equals("_") && !isCaptured(local, scope))
                .ifPresent(shape -> candidates.put(local, shape));
    }

    private boolean isCaptured(Local local, Node scope) {
        return scope.parts().stream().anyMatch(part -> uses.of(local, part).captures() > 0);
    }
}
