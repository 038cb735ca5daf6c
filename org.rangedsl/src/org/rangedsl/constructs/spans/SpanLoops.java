package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.BlockWriter;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.WritableType;

/**
 * Loops over a span by index.
 *
 * <pre>
 * for (int x : xs) BODY
 * for (int index = 0; index &lt; xs.length(); index++) { int x = xs.get(index); BODY }
 * </pre>
 */
public final class SpanLoops implements Construct<ForEachLoop> {
    @Override
    public Class<ForEachLoop> subject() {
        return ForEachLoop.class;
    }

    @Override
    public Optional<Code> sketch(ForEachLoop loop, JavaWriter out) {
        return spanType(loop, out.semantics()).map(type -> out.copy(loop, part -> part == loop.getIterable()
                ? Code.format("(%s).toArray()", out.code(part)) : out.code(part)));
    }

    @Override
    public Optional<Code> lower(ForEachLoop loop, JavaWriter out) {
        return spanType(loop, out.semantics()).map(type -> {
            Code span = evaluate(loop.getIterable(), type, "span", loop, out);
            String index = out.fresh("index", loop);
            Code element = LoopVariableWriter.declare(loop, Code.format("%s.get(%s)", span, index), out);
            return Code.format("for (int %s = 0; %s < %s.length(); %s++) %s", index, index, span, index,
                    BlockWriter.prepend(List.of(element), loop.getBody(), out));
        });
    }

    /** Evaluates a part of the header before the loop, and gives primary code that the loop may repeat. */
    static Code evaluate(XExpression part, TypeMirror type, String hint, ForEachLoop loop, JavaWriter out) {
        if (SideEffects.isStable(part, loop, out.semantics())
                && out.semantics().typeOf(part).filter(own -> own.getKind() == type.getKind()
                        && SpanClass.className(own).equals(SpanClass.className(type))).isPresent()
                && !out.semantics().tree().mentions(loop.getVariable().getName(), part)) {
            return out.operand(part);
        }
        Code value = out.code(part);
        Code name = Code.text(out.fresh(hint, loop));
        Code declared = new WritableType(type, loop, out.semantics()).isExact() ? out.type(type, loop)
                : Code.text("var");
        out.declarations().add(Code.format("%s %s = %s;", declared, name, value).tracedTo(Nodes.region(part)));
        return name;
    }

    private static Optional<TypeMirror> spanType(ForEachLoop loop, Semantics semantics) {
        return ConversionFinder.of(semantics).typeOf(loop.getIterable(), semantics)
                .filter(type -> SpanClass.of(type).isPresent());
    }
}
