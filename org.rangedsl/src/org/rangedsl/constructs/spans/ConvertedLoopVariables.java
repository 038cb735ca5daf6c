package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.typing.Semantics;

/**
 * Converts each element for a loop's variable.
 *
 * <pre>
 * for (Variant each : numbers) BODY
 * for (int element : numbers) { Variant each = Variant.of(element); BODY }
 * </pre>
 */
public final class ConvertedLoopVariables implements Construct<ForEachLoop> {
    @Override
    public Class<ForEachLoop> subject() {
        return ForEachLoop.class;
    }

    @Override
    public Optional<Code> sketch(ForEachLoop loop, JavaWriter out) {
        return convertedElement(loop, out.semantics()).map(element -> out.copy(loop, part -> part != loop.getIterable()
                ? out.code(part) : StandIns.typed(Code.format("%s[]", out.code(loop.getVariable().getType())),
                        StandIns.standalone(out.code(part)))));
    }

    @Override
    public Optional<Statement> lower(ForEachLoop loop, Lowering out) {
        return convertedElement(loop, out.semantics())
                .filter(element -> LoopVariableWriter.isJavaLoop(loop, out.semantics()))
                .map(type -> {
                    Builder make = out.at(loop);
                    Local element = make.temporary("element", type);
                    Expression iterable = out.value(loop.getIterable());
                    return LoopVariableWriter.forEach(element, iterable,
                            LoopVariableWriter.body(loop, List.of(), make.read(element), out), make);
                });
    }

    private static Optional<TypeMirror> convertedElement(ForEachLoop loop, Semantics semantics) {
        return semantics.typeOf(loop.getVariable().getType()).filter(ConversionFinder.of(semantics)::concerns)
                .filter(type -> loop.getVariable().getDimensions().isEmpty())
                .flatMap(variable -> LoopVariableWriter.elementOf(loop, semantics)
                        .filter(element -> ConversionFinder.of(semantics)
                                .ofValue(element, variable, semantics).isPresent()));
    }
}
