package org.rangedsl.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.LocalTypeDeclaration;
import org.rangedsl.outs.Holders;
import org.rangedsl.syntax.Flow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Denotation;
import org.rangedsl.typing.JavaTypes;

/** The holders that {@code deconstruct} fills. One is made where it is needed, or once for a whole loop. */
final class DeconstructHolders {
    private DeconstructHolders() {
    }

    /** Declares a variable for each output, through {@code declarations} unless it belongs in front of a loop. */
    static List<Code> declare(Parts.Positional outputs, EObject at, JavaWriter out, Consumer<Code> declarations) {
        List<Code> names = new ArrayList<>();
        for (TypeMirror holder : outputs.call().orElseThrow().holders()) {
            Code name = Code.text(out.fresh(outputs.parts().get(names.size()).name() + "Out", at));
            if (isInLoop(at)) {
                out.declarations().addOutsideLoops(
                        Code.format("%s %s = %s;", out.type(holder, at), name, Holders.create(holder, at, out)), at);
            } else {
                declarations.accept(Code.format("%s %s = null;", out.type(holder, at), name));
            }
            names.add(name);
        }
        return names;
    }

    static List<Code> arguments(List<Code> names, List<? extends TypeMirror> holders, EObject at, JavaWriter out) {
        List<Code> arguments = new ArrayList<>();
        for (TypeMirror holder : holders) {
            Code name = names.get(arguments.size());
            Code argument = isInLoop(at) ? name : Code.format("%s = %s", name, Holders.create(holder, at, out));
            // The holder of a captured wildcard has no type that a variable could be declared with.
            arguments.add(JavaTypes.anyPart(holder, Denotation::isCaptured)
                    ? Code.format("%s.cast(%s)", out.type(RuntimeHelpers.PATTERNS, at), argument) : argument);
        }
        return arguments;
    }

    /** A holder's type may mention a class that is declared inside the loop. */
    private static boolean isInLoop(EObject at) {
        EObject callable = Flow.callableOf(at).orElse(null);
        EObject loop = null;
        for (EObject outer = at; outer != callable; outer = outer.eContainer()) {
            loop = Flow.bodyOf(outer) == null ? loop : outer;
        }
        return loop != null && Nodes.all(loop, LocalTypeDeclaration.class).isEmpty();
    }
}
