package org.rangedsl.constructs.patterns.emit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.constructs.patterns.bind.PartFinder;
import org.rangedsl.constructs.patterns.bind.ValuePart;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.typing.WritableType;

/** Writes the statements that take values apart. Targets that already exist are assigned last, all together. */
public final class DeconstructionWriter {
    /** Where the variables are declared. */
    public enum Scope {
        /** With their values. */
        HERE,
        /** Before the statements, which only assign them. */
        OUTSIDE
    }

    private final BoundDeconstruction unpacking;
    private final EObject at;
    private final JavaWriter out;
    private final Consumer<Code> statements;
    private final Scope scope;
    private final Map<EObject, Code> values = new LinkedHashMap<>();

    public DeconstructionWriter(BoundDeconstruction unpacking, EObject at, JavaWriter out, Scope scope,
            Consumer<Code> statements) {
        this.unpacking = unpacking;
        this.at = at;
        this.out = out;
        this.scope = scope;
        this.statements = statements;
    }

    /** The variable that holds the value for a target that is an expression. */
    public Code valueFor(ExpressionTarget target) {
        return values.get(target);
    }

    /** Gives a value to a leaf, or takes apart one that may be repeated. */
    public void give(BoundDeconstruction.Target target, Code value) {
        if (target instanceof BoundDeconstruction.Split split) {
            takeApart(split, value);
            return;
        }
        EObject leaf = ((BoundDeconstruction.Leaf) target).node();
        if (leaf instanceof PatternVariable variable) {
            statements.accept(scope == Scope.OUTSIDE ? Code.format("%s = %s;", variable.getName(), value)
                    : VariableWriter.declaration(variable, unpacking.typeOf(variable, out), value));
        } else if (leaf instanceof ExpressionTarget assigned) {
            TypeMirror type = BoundDeconstruction.ownType(leaf, out.semantics()).orElseThrow();
            String name = assigned.getExpression() instanceof SimpleName simple ? simple.getName() : "value";
            values.put(leaf, save(out.type(type, at), "new" + name.substring(0, 1).toUpperCase(Locale.ROOT)
                    + name.substring(1), value));
        }
    }

    private void takeApart(BoundDeconstruction.Split split, Code value) {
        PartFinder.Positional positional = split.positional();
        List<Code> receivers = Collections.nCopies(split.parts().size(), value);
        if (positional.call().isPresent()) {
            PartFinder.Deconstructor call = positional.call().get();
            DeconstructHolders holders = new DeconstructHolders(positional, at, out, statements);
            receivers = holders.names();
            statements.accept(Code.format("%s(%s);", call.part().access().write(value, null, out),
                    holders.arguments()));
        } else if (split.parts().stream()
                .allMatch(part -> part instanceof BoundDeconstruction.Leaf leaf
                        && BoundDeconstruction.isDiscard(leaf.node()))) {
            statements.accept(Code.format("%s.requireNonNull(%s);", out.qualifier("java.util.Objects", at), value));
        }
        for (int index = 0; index < receivers.size(); index++) {
            ValuePart part = positional.parts().get(index);
            Code read = part.access().write(receivers.get(index), null, out);
            BoundDeconstruction.Target target = split.parts().get(index);
            give(target, target instanceof BoundDeconstruction.Leaf leaf ? converted(read, part.type(), leaf)
                    : save(typeOf(part.type()), part.name(), read));
        }
    }

    private Code converted(Code part, TypeMirror type, BoundDeconstruction.Leaf leaf) {
        return BoundDeconstruction.ownType(leaf.node(), out.semantics())
                .map(target -> ConversionFinder.assignable(part, type, target, at, out)).orElse(part);
    }

    public Code typeOf(TypeMirror type) {
        return new WritableType(type, at, out.semantics()).isExact() ? out.type(type, at) : Code.text("var");
    }

    private Code save(Code type, String hint, Code value) {
        Code name = Code.text(out.fresh(hint, at));
        statements.accept(Code.format("%s %s = %s;", type, name, value));
        return name;
    }
}
