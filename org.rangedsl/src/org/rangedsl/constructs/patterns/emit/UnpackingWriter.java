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
import org.rangedsl.constructs.patterns.bind.Part;
import org.rangedsl.constructs.patterns.bind.Parts;
import org.rangedsl.constructs.patterns.bind.Unpacking;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.SimpleName;
import org.rangedsl.typing.Denotation;

/** Writes the statements that take values apart. Targets that already exist are assigned last, all together. */
public final class UnpackingWriter {
    /** Where the variables are declared. */
    public enum Scope {
        /** With their values. */
        HERE,
        /** Before the statements, which only assign them. */
        OUTSIDE
    }

    private final Unpacking unpacking;
    private final EObject at;
    private final JavaWriter out;
    private final Consumer<Code> statements;
    private final Scope scope;
    private final Map<EObject, Code> values = new LinkedHashMap<>();

    public UnpackingWriter(Unpacking unpacking, EObject at, JavaWriter out, Scope scope,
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
    public void give(Unpacking.Target target, Code value) {
        if (target instanceof Unpacking.Split split) {
            takeApart(split, value);
            return;
        }
        EObject leaf = ((Unpacking.Leaf) target).node();
        if (leaf instanceof PatternVariable variable) {
            statements.accept(scope == Scope.OUTSIDE ? Code.format("%s = %s;", variable.getName(), value)
                    : Variables.declaration(variable, unpacking.typeOf(variable, out), value));
        } else if (leaf instanceof ExpressionTarget assigned) {
            TypeMirror type = Unpacking.ownType(leaf, out.semantics()).orElseThrow();
            String name = assigned.getExpression() instanceof SimpleName simple ? simple.getName() : "value";
            values.put(leaf, save(out.type(type, at), "new" + name.substring(0, 1).toUpperCase(Locale.ROOT)
                    + name.substring(1), value));
        }
    }

    private void takeApart(Unpacking.Split split, Code value) {
        Parts.Positional positional = split.positional();
        List<Code> receivers = Collections.nCopies(split.parts().size(), value);
        if (positional.call().isPresent()) {
            Parts.Deconstructor call = positional.call().get();
            DeconstructHolders holders = new DeconstructHolders(positional, at, out, statements);
            receivers = holders.names();
            statements.accept(Code.format("%s(%s);", call.part().access().write(value, null, out),
                    holders.arguments()));
        } else if (split.parts().stream()
                .allMatch(part -> part instanceof Unpacking.Leaf leaf && Unpacking.isDiscard(leaf.node()))) {
            statements.accept(Code.format("%s.requireNonNull(%s);", out.qualifier("java.util.Objects", at), value));
        }
        for (int index = 0; index < receivers.size(); index++) {
            Part part = positional.parts().get(index);
            Code read = part.access().write(receivers.get(index), null, out);
            Unpacking.Target target = split.parts().get(index);
            give(target, target instanceof Unpacking.Leaf leaf ? converted(read, part.type(), leaf)
                    : save(typeOf(part.type()), part.name(), read));
        }
    }

    private Code converted(Code part, TypeMirror type, Unpacking.Leaf leaf) {
        return Unpacking.ownType(leaf.node(), out.semantics())
                .map(target -> Conversions.assignable(part, type, target, at, out)).orElse(part);
    }

    public Code typeOf(TypeMirror type) {
        return new Denotation(type, at, out.semantics()).isExact() ? out.type(type, at) : Code.text("var");
    }

    private Code save(Code type, String hint, Code value) {
        Code name = Code.text(out.fresh(hint, at));
        statements.accept(Code.format("%s %s = %s;", type, name, value));
        return name;
    }
}
