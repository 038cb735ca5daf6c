package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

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
    public Optional<Statement> lower(ForEachLoop loop, Lowering out) {
        return spanType(loop, out.semantics()).map(type -> {
            Builder make = out.at(loop);
            Expression span = evaluate(loop.getIterable(), type, "span", loop, out);
            Local index = make.temporary("index", make.primitive(TypeKind.INT));
            return over(span, index,
                    LoopVariableWriter.body(loop, List.of(), make.call(span, "get", make.read(index)), out), make);
        });
    }

    /** A loop whose index runs through a span. */
    public static Statement over(Expression span, Local index, Statement body, Builder make) {
        return LoopVariableWriter.forLoop(List.of(make.declare(index, make.constant(0))),
                make.binary(make.read(index), "<", make.call(span, "length")),
                make.assign(make.read(index), "++", Expression.NONE), body, make);
    }

    /** Evaluates a part of the header before the loop, and gives what the loop may repeat. */
    static Expression evaluate(XExpression part, TypeMirror type, String hint, ForEachLoop loop, Lowering out) {
        if (SideEffects.isStable(part, loop, out.semantics())
                && out.semantics().typeOf(part).filter(own -> own.getKind() == type.getKind()
                        && SpanClass.className(own).equals(SpanClass.className(type))).isPresent()
                && !out.semantics().tree().mentions(loop.getVariable().getName(), part)) {
            return out.value(part);
        }
        return beforeLoop(out.bare(part), type, hint, out.at(loop), out);
    }

    public static Expression beforeLoop(Expression value, TypeMirror type, String hint, Builder make, Lowering out) {
        Local local = make.temporary(hint, type);
        out.declarations().add(make.declare(local, value));
        return make.read(local);
    }

    private static Optional<TypeMirror> spanType(ForEachLoop loop, Semantics semantics) {
        return ConversionFinder.of(semantics).typeOf(loop.getIterable(), semantics)
                .filter(type -> SpanClass.of(type).isPresent());
    }
}
