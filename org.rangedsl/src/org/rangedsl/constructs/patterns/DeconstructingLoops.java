package org.rangedsl.constructs.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.patterns.bind.BoundDeconstruction;
import org.rangedsl.constructs.patterns.bind.PatternSyntax;
import org.rangedsl.constructs.patterns.emit.DeconstructionWriter;
import org.rangedsl.constructs.patterns.emit.VariableWriter;
import org.rangedsl.constructs.ranges.IndexableType;
import org.rangedsl.constructs.ranges.IndexableTypeFinder;
import org.rangedsl.constructs.spans.LoopVariableWriter;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.BlockWriter;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.ExpressionTarget;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/**
 * A loop that takes each element apart.
 *
 * <pre>
 * for (var (x, y) : points) s;
 * for (Point point : points) { int x = point.x(); int y = point.y(); s; }
 * </pre>
 */
public final class DeconstructingLoops implements Construct<DeconstructingLoop> {
    private static final Binder<DeconstructingLoop, Loop> BINDER = DeconstructingLoops::bind;

    /** A bound loop; the span is there if the loop runs over one. */
    private record Loop(BoundDeconstruction unpacking, BoundDeconstruction.Target target, Optional<TypeMirror> element,
            Optional<IndexableType> span) {
    }

    @Override
    public Class<DeconstructingLoop> subject() {
        return DeconstructingLoop.class;
    }

    @Override
    public boolean isNewSyntax(DeconstructingLoop node) {
        return true;
    }

    /** Empty if the elements cannot be taken apart. */
    static Optional<BoundDeconstruction.Target> targetOf(DeconstructingLoop node, Semantics semantics) {
        Loop loop = semantics.bound(BINDER, node);
        return loop.unpacking().isComplete() ? Optional.of(loop.target()) : Optional.empty();
    }

    private static Loop bind(DeconstructingLoop node, Semantics semantics) {
        Optional<TypeMirror> iterable = semantics.typeOf(node.getIterable());
        Optional<TypeMirror> element = iterable.flatMap(type -> LoopVariableWriter.elementOf(type, semantics.types()));
        if (iterable.isPresent() && element.isEmpty()) {
            semantics.error(node.getIterable(), DiagnosticCode.NOT_DECONSTRUCTIBLE, "this loop needs an array, a span"
                    + " or an Iterable whose elements can be taken apart, not " + semantics.describe(iterable.get()));
        }
        PatternSyntax.parts(node.getTarget(), ExpressionTarget.class).forEach(target -> semantics.error(target,
                DiagnosticCode.SYNTAX, "a loop declares its variables: put 'var' or a type before this"));
        BoundDeconstruction unpacking = new BoundDeconstruction(node, semantics);
        return new Loop(unpacking, unpacking.bind(node.getTarget(), element), element,
                iterable.filter(type -> SpanClass.of(type).isPresent())
                        .map(type -> IndexableTypeFinder.of(type, node, semantics)));
    }

    @Override
    public Optional<Code> sketch(DeconstructingLoop node, JavaWriter out) {
        BoundDeconstruction unpacking = out.semantics().bound(BINDER, node).unpacking();
        if (!unpacking.isComplete()) {
            out.unbound(node);
        }
        Code iterable = StandIns.typed(Code.text("int[]"), StandIns.standalone(out.code(node.getIterable())));
        List<Code> body = new ArrayList<>();
        for (PatternVariable variable : PatternSyntax.variables(node.getTarget())) {
            body.add(VariableWriter.declaration(variable, unpacking.typeOf(variable, out), StandIns.any()));
        }
        body.add(out.code(node.getBody()));
        return Optional.of(Code.format("for (int %s : %s) %s", out.fresh("element", node), iterable, Code.block(body)));
    }

    @Override
    public void check(DeconstructingLoop node, Semantics semantics) {
        semantics.bound(BINDER, node);
    }

    @Override
    public Optional<Code> lower(DeconstructingLoop node, JavaWriter out) {
        Loop loop = out.semantics().bound(BINDER, node);
        Code iterable = out.code(node.getIterable());
        TypeMirror type = loop.element().orElseThrow();
        Code element = Code.text(out.fresh(ExpressionSteps.hint(type), node));
        List<Code> body = new ArrayList<>();
        DeconstructionWriter writer =
                new DeconstructionWriter(loop.unpacking(), node, out, DeconstructionWriter.Scope.HERE, body::add);
        Code header;
        if (loop.span().isPresent()) {
            Code span = Code.text(out.fresh("span", node));
            Code index = Code.text(out.fresh("index", node));
            out.declarations().add(Code.format("int %s = 0;", index));
            header = Code.format("%s %s = %s; %s < %s; %s++", writer.typeOf(loop.span().get().type()), span, iterable,
                    index, loop.span().get().length(span), index);
            body.add(Code.format("%s %s = %s;", writer.typeOf(type), element, loop.span().get().element(span, index)));
        } else {
            header = Code.format("%s %s : %s", writer.typeOf(type), element, iterable);
        }
        writer.give(loop.target(), element);
        return Optional.of(Code.format("for (%s) %s", header, BlockWriter.prepend(body, node.getBody(), out)));
    }
}
