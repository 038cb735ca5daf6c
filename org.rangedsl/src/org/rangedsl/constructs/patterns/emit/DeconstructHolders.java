package org.rangedsl.constructs.patterns.emit;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.constructs.patterns.bind.PartFinder;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.typing.MemberMethod;

/** The holders that {@code deconstruct} fills. They are made for each call, or once for a loop if it is private. */
final class DeconstructHolders {

    private final MemberMethod method;
    private final Builder make;
    private final List<Local> holders = new ArrayList<>();
    private final List<Expression> arguments = new ArrayList<>();

    /** Declares a variable for each output, through {@code declarations} unless it belongs in front of a loop. */
    DeconstructHolders(PartFinder.Positional outputs, EObject at, Lowering out, Consumer<Statement> declarations) {
        method = require(outputs.call(), "the method 'deconstruct'").method();
        make = out.at(at);
        for (TypeMirror type : method.parameters()) {
            Local holder = make.temporary(outputs.parts().get(holders.size()).name() + "Out", type);
            Expression argument = make.read(holder);
            if (!out.mayReuseFor(method.element()) || !OutHolders.declareOutsideLoops(holder, at, out)) {
                declarations.accept(make.blank(holder));
                argument = make.sequence(List.of(make.store(holder, make.create(type))), argument);
            }
            holders.add(holder);
            arguments.add(OutHolders.pass(argument, make));
        }
    }

    Expression read(int index) {
        return make.read(holders.get(index));
    }

    /** The call. */
    Expression fill(Expression receiver) {
        return make.call(receiver, method, new Arguments(arguments, make.origin()));
    }
}
