package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.BlockWriter;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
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
    public Optional<Code> lower(XExpression node, JavaWriter out) {
        Semantics semantics = out.semantics();
        if (!(node instanceof ForEachLoop loop
                && Nodes.withoutParentheses(loop.getIterable()) instanceof MethodCall call
                && isSplit(call, semantics))) {
            return Optional.empty();
        }
        TypeMirror type = out.convertedType(call.getReceiver());
        Code span = SpanLoops.evaluate(call.getReceiver(), type, "span", loop, out);
        XExpression argument = call.getArguments().getValues().get(0);
        TypeMirror parameter = ((ExecutableElement) semantics.elementOf(call).orElseThrow()).getParameters().get(0)
                .asType();
        boolean isSequence = SpanClass.of(parameter).isPresent();
        Code separator = SpanLoops.evaluate(argument, isSequence ? sequenceType(argument, parameter, out)
                : SpanClass.elementOf(type, semantics.types()), "separator", loop, out);
        String start = out.fresh("start", loop);
        String end = out.fresh("end", loop);
        List<Code> first = List.of(
                Code.format("%s = %s.endOfPart(%s, %s);", end, span, start, separator).tracedTo(Nodes.region(call)),
                LoopVariableWriter.declare(loop, Code.format("%s.$part(%s, %s)", span, start, end), out));
        return Optional.of(Code.format("for (int %s = 0, %s = -1; %s < %s.length(); %s = %s + %s) %s", start, end, end,
                span, start, end, isSequence ? Code.format("%s.length()", separator) : "1",
                BlockWriter.prepend(first, loop.getBody(), out)));
    }

    /** A variable of the parameter's type, which has a wildcard for references, would be an object. */
    private static TypeMirror sequenceType(XExpression argument, TypeMirror parameter, JavaWriter out) {
        if (!SpanClass.of(parameter).orElseThrow().isGeneric()) {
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
