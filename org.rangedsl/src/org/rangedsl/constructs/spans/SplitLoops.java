package org.rangedsl.constructs.spans;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Loops over the parts of a span, without an array of them.
 *
 * <pre>
 * for (var field : line.split(',')) BODY
 *
 * for (int start = 0, end = -1; end &lt; line.length(); start = end + 1) {
 *     end = line.endOfPart(start, ',');
 *     var field = line.$part(start, end);
 *     BODY
 * }
 * </pre>
 */
public final class SplitLoops implements Construct<XExpression> {
    private static final String SPLIT = "split";

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public void check(XExpression node, Semantics semantics) {
        if (!isSplit(node, semantics)) {
            return;
        }
        if (!(Nodes.withParentheses(node).eContainer() instanceof ForEachLoop loop) || !(node instanceof MethodCall)) {
            semantics.error(node, DiagnosticCode.SPAN_ESCAPE, "the parts of a span cannot be kept, so 'split' can only"
                    + " be looped over: for (var part : span.split(separator))");
        } else if (NameUses.maySkip(node)) {
            semantics.error(node, DiagnosticCode.JAVA, "a loop cannot be skipped by '?.'; put the span before"
                    + " '.split' in parentheses, which makes it empty for null");
        } else if (semantics.typeOf(loop.getVariable().getType())
                .filter(type -> JavaTypes.is(type, "java.lang.Object") || SpanClass.isVariant(type)).isPresent()
                && !TargetTypes.isVar(loop.getVariable().getType())) {
            semantics.typeOf(Nodes.receiverOf(node)).ifPresent(type ->
                    SpanDeclarationChecks.report(loop.getVariable(), type, "be used as an Object", semantics));
        }
    }

    @Override
    public Optional<Statement> lower(XExpression node, Lowering out) {
        Semantics semantics = out.semantics();
        if (!(node instanceof ForEachLoop loop
                && Nodes.withoutParentheses(loop.getIterable()) instanceof MethodCall call
                && isSplit(call, semantics))) {
            return Optional.empty();
        }
        TypeMirror type = out.convertedType(call.getReceiver());
        Expression span = SpanLoops.evaluate(call.getReceiver(), type, "span", loop, out);
        XExpression argument = call.getArguments().getValues().get(0);
        TypeMirror parameter = ((ExecutableElement) require(semantics.elementOf(call), "the method 'split'"))
                .getParameters().get(0).asType();
        boolean isSequence = SpanClass.of(parameter).isPresent();
        Expression separator = SpanLoops.evaluate(argument, isSequence ? sequenceType(argument, parameter, out)
                : SpanClass.elementOf(type, semantics.types()), "separator", loop, out);
        Builder make = out.at(loop);
        Read start = make.read(make.temporary("start", make.primitive(TypeKind.INT)));
        Read end = make.read(make.temporary("end", make.primitive(TypeKind.INT)));
        Statement body = LoopVariableWriter.body(loop,
                List.of(out.at(call).store(end.local(), make.call(span, "endOfPart", start, separator))),
                out.names().isEjecting() ? make.call(span, "slice", start, make.binary(end, "-", start))
                        : make.call(span, "$part", start, end), out);
        return Optional.of(LoopVariableWriter.forLoop(List.of(make.declare(start.local(), make.constant(0)),
                make.declare(end.local(), make.constant(-1))),
                make.binary(end, "<", make.call(span, "length")), make.assign(start,
                        "=", make.binary(end, "+", isSequence ? make.call(separator, "length") : make.constant(1))),
                body, make));
    }

    /** A variable of the parameter's type, which has a wildcard for references, would be an object. */
    private static TypeMirror sequenceType(XExpression argument, TypeMirror parameter, Lowering out) {
        if (SpanClass.of(parameter).filter(SpanClass::isGeneric).isEmpty()) {
            return parameter;
        }
        return out.semantics().typeOf(argument).filter(own -> own.getKind() == TypeKind.ARRAY)
                .<TypeMirror>map(array -> out.semantics().types().mirrors().getDeclaredType(
                        (TypeElement) ((DeclaredType) parameter).asElement(), ((ArrayType) array).getComponentType()))
                .orElseGet(() -> out.convertedType(argument));
    }

    private static boolean isSplit(XExpression node, Semantics semantics) {
        return (node instanceof MethodCall call && SPLIT.equals(call.getName())
                || node instanceof MethodReference reference && SPLIT.equals(reference.getName()))
                && semantics.elementOf(node)
                        .filter(method -> SpanClass.of(method.getEnclosingElement().asType()).isPresent()).isPresent();
    }
}
