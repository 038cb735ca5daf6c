package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.patterns.bind.PartFinder;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.JavaWriter;

/** The holders that {@code deconstruct} fills. They are made for each call, or once for a loop if it is private. */
final class DeconstructHolders {
    private final List<Code> names = new ArrayList<>();
    private final List<Code> arguments = new ArrayList<>();

    /** Declares a variable for each output, through {@code declarations} unless it belongs in front of a loop. */
    DeconstructHolders(PartFinder.Positional outputs, EObject at, JavaWriter out, Consumer<Code> declarations) {
        PartFinder.Deconstructor call = outputs.call().orElseThrow();
        for (TypeMirror holder : call.method().parameters()) {
            Code name = Code.text(out.fresh(outputs.parts().get(names.size()).name() + "Out", at));
            Code argument = name;
            if (!out.mayReuseFor(call.method().element()) || !OutHolders.declareOutsideLoops(name, holder, at, out)) {
                declarations.accept(Code.format("%s %s = null;", out.type(holder, at), name));
                argument = Code.format("%s = %s", name, OutHolders.create(holder, at, out));
            }
            names.add(name);
            arguments.add(OutHolders.pass(argument, holder, at, out));
        }
    }

    List<Code> names() {
        return names;
    }

    Code arguments() {
        return Code.join(", ", arguments);
    }
}
