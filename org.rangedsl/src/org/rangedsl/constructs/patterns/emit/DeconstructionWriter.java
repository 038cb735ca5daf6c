package org.rangedsl.constructs.patterns.emit;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.constructs.patterns.bind.PartFinder;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;

/** Makes the statements that take values apart. Targets that already exist are assigned last, all together. */
public final class DeconstructionWriter {

    /** Where the variables are declared. */
    public enum Scope {
        /** With their values. */
        HERE,
        /** Before the statements, which only assign them. */
        OUTSIDE
    }

    private final BoundDeconstruction unpacking;
    private final XExpression at;
    private final Lowering out;
    private final Builder make;
    private final Prelude steps;
    private final Scope scope;
    private final Map<EObject, Expression> values = new HashMap<>();

    public DeconstructionWriter(BoundDeconstruction unpacking, XExpression at, Lowering out, Scope scope,
            Prelude steps) {
        this.unpacking = unpacking;
        this.at = at;
        this.out = out;
        this.make = out.at(at);
        this.scope = scope;
        this.steps = steps;
    }

    /** The value for a target that is an expression. */
    public Expression valueFor(ExpressionTarget target) {
        return values.get(target);
    }

    /** Gives a value to a leaf, or takes apart one that may be repeated. */
    public void give(BoundDeconstruction.Target target, Expression value) {
        if (target instanceof BoundDeconstruction.Split split) {
            takeApart(split, value);
            return;
        }
        EObject leaf = ((BoundDeconstruction.Leaf) target).node();
        if (leaf instanceof PatternVariable variable) {
            Declare declaration = unpacking.declaration(variable, out);
            steps.add(scope == Scope.OUTSIDE ? make.store(declaration.local(), value) : declaration.withValue(value));
        } else if (leaf instanceof ExpressionTarget assigned) {
            String name = assigned.getExpression() instanceof SimpleName simple ? simple.getName() : "value";
            values.put(leaf, steps.saveAs(value, out.typeOf(assigned.getExpression()),
                    "new" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)));
        }
    }

    private void takeApart(BoundDeconstruction.Split split, Expression value) {
        PartFinder.Positional positional = split.positional();
        IntFunction<Expression> receivers = index -> value;
        if (positional.call().isPresent()) {
            DeconstructHolders holders = new DeconstructHolders(positional, at, out, steps::add);
            receivers = holders::read;
            steps.add(make.evaluate(holders.fill(value)));
        } else if (split.parts().stream().allMatch(part -> part instanceof BoundDeconstruction.Leaf leaf
                && BoundDeconstruction.isDiscard(leaf.node()))) {
            steps.add(make.evaluate(make.callStatic("java.util.Objects", "requireNonNull", value.type(), value)));
        }
        for (int index = 0; index < split.parts().size(); index++) {
            ValuePart part = positional.parts().get(index);
            Expression read = part.access().write(receivers.apply(index), Expression.NONE, make);
            BoundDeconstruction.Target target = split.parts().get(index);
            give(target, target instanceof BoundDeconstruction.Leaf leaf ? BoundDeconstruction
                    .ownType(leaf.node(), out.semantics()).map(type -> out.conversions().assignable(read, type, make))
                    .orElse(read) : steps.save(read, part.type(), part.name()));
        }
    }
}
