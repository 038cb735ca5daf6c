package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.PlanCondition;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.Nodes;

/** The {@code instanceof} tests that have succeeded where some code stands, and so can name what they have found. */
public final class PassedTypeTests {
    public static final PassedTypeTests NONE = new PassedTypeTests(null, null);

    /** The variable of an {@code instanceof}. It gets a name only if later code asks for it. */
    static final class View {
        private final PlanCondition.Instance test;
        private Code type;
        private Code name;
        private PatternVariable variable;

        View(PlanCondition.Instance test) {
            this.test = test;
        }

        ErasedType tested() {
            return (ErasedType) test.type();
        }

        AccessPath place() {
            return test.place();
        }

        /** The type and name to declare, if anything has used the view. */
        Optional<Code> declaration() {
            return Optional.ofNullable(name).map(used -> Code.format("%s %s", type,
                    variable == null ? used : new Code.Copy(Nodes.region(variable))));
        }

        Code name(Supplier<Code> newType, Supplier<String> newName) {
            if (name == null) {
                type = newType.get();
                name = Code.text(newName.get());
            }
            return name;
        }

        boolean isUsed() {
            return name != null;
        }

        /** Makes an unused view the declaration of a variable of the source. */
        void become(PatternVariable declared, Code declaredType) {
            variable = declared;
            name(() -> declaredType, declared::getName);
        }
    }

    private final View view;
    private final PassedTypeTests outer;

    private PassedTypeTests(View view, PassedTypeTests outer) {
        this.view = view;
        this.outer = outer;
    }

    PassedTypeTests with(View inner) {
        return new PassedTypeTests(inner, this);
    }

    /** The views of a value, the innermost first. */
    public List<View> of(MatchedValue value) {
        List<View> found = new ArrayList<>();
        for (PassedTypeTests scope = this; scope != NONE; scope = scope.outer) {
            if (scope.view.place().value() == value) {
                found.add(scope.view);
            }
        }
        return found;
    }
}
