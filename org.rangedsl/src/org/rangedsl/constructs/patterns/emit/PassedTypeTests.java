package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rangedsl.constructs.patterns.bind.ErasedType;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.MatchedValue;
import org.rangedsl.matching.plan.PlanCondition;

/** The {@code instanceof} tests that have succeeded where some code stands, and so can name what they have found. */
public final class PassedTypeTests {
    public static final PassedTypeTests NONE = new PassedTypeTests(null, null);

    /** The variable of an {@code instanceof}. It gets a name only if later code asks for it. */
    static final class View {
        private final PlanCondition.Instance test;
        private Declare declaration;

        View(PlanCondition.Instance test) {
            this.test = test;
        }

        ErasedType tested() {
            return (ErasedType) test.type();
        }

        AccessPath place() {
            return test.place();
        }

        /** The variable and its type, if anything has used the view. */
        Optional<Declare> declaration() {
            return Optional.ofNullable(declaration);
        }

        Local local(Supplier<Local> newLocal, Builder make) {
            declaration = declaration != null ? declaration : make.declare(newLocal.get(), Expression.NONE);
            return declaration.local();
        }

        /** Makes an unused view the declaration of a variable of the source. */
        void become(Declare variable) {
            declaration = variable;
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
