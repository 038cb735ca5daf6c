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
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Loops over the parts or the lines of a span, without an array of them.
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
    private static final String LINES = "lines";

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public void check(XExpression node, Semantics semantics) {
        boolean isLines = calls(LINES, node, semantics);
        if (!isLines && !isSplit(node, semantics)) {
            return;
        }
        EObject user = Nodes.withParentheses(node).eContainer();
        if (!(user instanceof ForEachLoop || !isLines && isMatched(node)) || !(node instanceof MethodCall)) {
            semantics.error(node, DiagnosticCode.SPAN_ESCAPE, isLines
                    ? "the lines of a span cannot be kept, so 'lines' can only be looped over:"
                            + " for (var line : span.lines())"
                    : "the parts of a span cannot be kept, so 'split' can only be looped over or matched with a list"
                            + " pattern: for (var part : span.split(separator))");
        } else if (NameUses.maySkip(node)) {
            semantics.error(node, DiagnosticCode.JAVA, (user instanceof ForEachLoop ? "a loop" : "a split")
                    + " cannot be skipped by '?.'; put the span before '." + (isLines ? LINES : SPLIT)
                    + "' in parentheses, which makes it empty for null");
        } else if (user instanceof ForEachLoop loop && semantics.typeOf(loop.getVariable().getType())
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
                && (isSplit(call, semantics) || calls(LINES, call, semantics)))) {
            return Optional.empty();
        }
        TypeMirror type = out.convertedType(call.getReceiver());
        Expression span = SpanLoops.evaluate(call.getReceiver(), type, "span", loop, out);
        Builder make = out.at(loop);
        Read start = make.read(make.temporary("start", make.primitive(TypeKind.INT)));
        Read end = make.read(make.temporary("end", make.primitive(TypeKind.INT)));
        Optional<Expression> separator = call.getArguments().getValues().stream().findFirst()
                .map(argument -> SpanLoops.evaluate(argument, separatorType(call, out), "separator", loop, out));
        Statement body = LoopVariableWriter.body(loop, List.of(out.at(call).store(end.local(), separator
                .map(own -> make.call(span, "endOfPart", start, own))
                .orElseGet(() -> make.call(span, "endOfLine", start)))),
                out.names().isEjecting() ? make.call(span, "slice", start, make.binary(end, "-", start))
                        : make.call(span, "$part", start, end), out);
        return Optional.of(LoopVariableWriter.forLoop(List.of(make.declare(start.local(), make.constant(0)),
                make.declare(end.local(), make.constant(-1))),
                make.binary(separator.isPresent() ? end : start, "<", make.call(span, "length")),
                make.assign(start, "=", separator.map(own -> make.binary(end, "+", lengthOf(own, call, out)))
                        .orElseGet(() -> make.call(span, "afterLine", end))), body, make));
    }

    /** The length of the argument of {@code split}. */
    public static Expression lengthOf(Expression separator, MethodCall split, Lowering out) {
        Builder make = out.at(split);
        return SpanClass.of(parameterOf(split, out)).isPresent() ? make.call(separator, "length") : make.constant(1);
    }

    /** The type of a variable for the argument of {@code split}. */
    public static TypeMirror separatorType(MethodCall split, Lowering out) {
        TypeMirror parameter = parameterOf(split, out);
        return SpanClass.of(parameter).isPresent()
                ? sequenceType(split.getArguments().getValues().get(0), parameter, out)
                : SpanClass.elementOf(out.convertedType(split.getReceiver()), out.semantics().types());
    }

    private static TypeMirror parameterOf(MethodCall split, Lowering out) {
        return ((ExecutableElement) require(out.semantics().elementOf(split), "the method 'split'")).getParameters()
                .get(0).asType();
    }

    /** The patterns report what would keep the parts. */
    private static boolean isMatched(EObject subject) {
        EObject user = subject.eContainer();
        return user instanceof Parenthesized || user instanceof Tuple ? isMatched(user)
                : user instanceof IsExpression test ? test.getSubject() == subject
                : user instanceof SwitchBlock choice && choice.getSubjects().contains(subject)
                        && !Nodes.all(choice, ListClause.class).isEmpty();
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

    public static boolean isSplit(XExpression node, Semantics semantics) {
        return calls(SPLIT, node, semantics);
    }

    private static boolean calls(String member, XExpression node, Semantics semantics) {
        return (node instanceof MethodCall call && member.equals(call.getName())
                || node instanceof MethodReference reference && member.equals(reference.getName()))
                && semantics.elementOf(node)
                        .filter(method -> SpanClass.of(method.getEnclosingElement().asType()).isPresent()).isPresent();
    }
}
