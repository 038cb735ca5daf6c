package org.rangedsl.constructs.patterns;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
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
import org.rangedsl.constructs.spans.SpanLoops;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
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
            body.add(VariableWriter.sketch(variable, unpacking.typeOf(variable, out)));
        }
        body.add(out.code(node.getBody()));
        return Optional.of(Code.format("for (int %s : %s) %s", out.names().fresh("element", node), iterable,
                Code.block(body)));
    }

    @Override
    public void check(DeconstructingLoop node, Semantics semantics) {
        semantics.bound(BINDER, node);
    }

    @Override
    public Optional<Statement> lower(DeconstructingLoop node, Lowering out) {
        Loop loop = out.semantics().bound(BINDER, node);
        Builder make = out.at(node);
        TypeMirror type = require(loop.element(), "the type of an element");
        Expression iterable = out.bare(node.getIterable());
        Local element = make.temporary(Names.hint(type), type);
        if (loop.span().isEmpty()) {
            return Optional.of(LoopVariableWriter.forEach(element, iterable,
                    body(node, List.of(), element, out), make));
        }
        Expression span = SpanLoops.beforeLoop(iterable, loop.span().get().type(), "span", make, out);
        Local index = make.temporary("index", make.primitive(TypeKind.INT));
        Statement next = make.declare(element, loop.span().get().element(span, make.read(index), make));
        return Optional.of(SpanLoops.over(span, index, body(node, List.of(next), element, out), make));
    }

    private static Statement body(DeconstructingLoop node, List<Statement> first, Local element, Lowering out) {
        Loop loop = out.semantics().bound(BINDER, node);
        Prelude steps = out.prelude(node);
        first.forEach(steps::add);
        new DeconstructionWriter(loop.unpacking(), node, out, DeconstructionWriter.Scope.HERE, steps)
                .give(loop.target(), out.at(node).read(element));
        return out.at(node).surround(steps.statements(), out.statement(node.getBody()), List.of());
    }
}
