package org.rangedsl.constructs.spans;

import static org.rangedsl.code.Invariant.require;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XSynchronizedExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Tuple;
import org.rangedsl.model.TypeQualifier;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.Sketch;
import org.rangedsl.typing.TargetTypes;

/** Keeps a span from outliving its call as a value: by being captured, or by being taken for an {@code Object}. */
public final class SpanValueChecks implements Construct<XExpression> {
    private static final String OBJECT = "java.lang.Object";
    private static final String AS_OBJECT = "be used as an Object";

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public void check(XExpression value, Semantics semantics) {
        if (ControlFlow.isStatement(value)) {
            return;
        }
        if (value instanceof Cast cast) {
            checkMadeWritable(cast, semantics);
        }
        if (value instanceof OutArgument argument) {
            checkOut(argument, semantics);
            return;
        }
        if (ConversionFinder.isFunction(value)) {
            checkInferredArguments(value, semantics);
            return;
        }
        Optional<TypeMirror> confined = semantics.typeOf(value).filter(SpanClass::isConfined);
        if (confined.isEmpty() || !ControlFlow.alternativesOf(value).isEmpty() || value instanceof TypeQualifier
                || SideEffects.isQualifier(value, semantics)) {
            return;
        }
        Optional<String> action =
                capture(value, semantics).or(() -> downcast(value, semantics)).or(() -> misuse(value, semantics));
        Optional<Diagnostic> comparison = action.filter(AS_OBJECT::equals).flatMap(any -> SpanClass.of(confined.get()))
                .flatMap(any -> new SpanComparisons(ControlFlow.outermostWhole(value), semantics).error());
        if (comparison.isPresent()) {
            semantics.report(comparison.get());
        } else if (action.isPresent()) {
            SpanDeclarationChecks.report(value, confined.get(), action.get(), semantics);
        }
    }

    private static void checkOut(OutArgument argument, Semantics semantics) {
        boolean widens =
                OutHolders.declaredType(argument, semantics).filter(type -> !SpanClass.isConfined(type)).isPresent();
        if (semantics.typeOf(argument).filter(holder -> JavaTypes.anyPart(holder, SpanClass::isConfined)).isPresent()) {
            SpanDeclarationChecks.report(argument, ((DeclaredType) semantics.typeOf(argument).get())
                    .getTypeArguments().get(0),
                    "be a type argument", semantics);
            return;
        }
        semantics.typeOf(argument).flatMap(holder -> OutHolders.valueType(holder, argument, semantics))
                .filter(type -> widens && SpanClass.isConfined(type))
                .ifPresent(type -> SpanDeclarationChecks.report(argument, type, AS_OBJECT, semantics));
    }

    /** {@code map(ReadOnlySpan::of)} makes a span a type argument without naming it. */
    private static void checkInferredArguments(XExpression function, Semantics semantics) {
        if (ControlFlow.outermostWhole(function).eContainer() instanceof ArgumentList) {
            semantics.typeOf(function).filter(type -> type.getKind() == TypeKind.DECLARED).stream()
                    .flatMap(type -> ((DeclaredType) type).getTypeArguments().stream())
                    .filter(SpanClass::isConfined).findFirst()
                    .ifPresent(type -> SpanDeclarationChecks.report(function, type, "be a type argument", semantics));
        }
    }

    private static Optional<String> capture(XExpression value, Semantics semantics) {
        if (!(value instanceof SimpleName)) {
            return Optional.empty();
        }
        Sketch sketch = semantics.lastSketch();
        Optional<Tree> home = semantics.elementOf(value).filter(variable -> !variable.getKind().isField())
                .flatMap(sketch.java()::declarationOf).map(SpanValueChecks::functionAround);
        return sketch.expression(value).map(SpanValueChecks::functionAround)
                .filter(user -> home.isPresent() && user != home.get())
                .map(user -> user instanceof ClassTree ? "be captured by an inner class" : "be captured by a lambda");
    }

    private static Tree functionAround(TreePath path) {
        Tree tree = path.getLeaf();
        return tree instanceof LambdaExpressionTree || tree instanceof ClassTree ? tree
                : functionAround(path.getParentPath());
    }

    private static Optional<String> downcast(XExpression value, Semantics semantics) {
        return value instanceof Cast cast
                && semantics.typeOf(cast.getOperand()).filter(type -> JavaTypes.is(type, OBJECT)).isPresent()
                ? Optional.of(AS_OBJECT) : Optional.empty();
    }

    /** A span's class is lost when it is taken apart, so the outcome of such a cast would depend on that. */
    private static void checkMadeWritable(Cast cast, Semantics semantics) {
        if (semantics.typeOf(cast).flatMap(target -> semantics.typeOf(cast.getOperand())
                .filter(source -> SpanClass.gainsWrites(source, target))).isPresent()) {
            semantics.error(cast, DiagnosticCode.JAVA, "a read-only span cannot be cast to a writable one");
        }
    }

    private static Optional<String> misuse(XExpression value, Semantics semantics) {
        XExpression whole = ControlFlow.outermostWhole(value);
        EObject user = whole.eContainer();
        if (user instanceof MethodReference) {
            return Optional.of("be captured by a method reference");
        }
        if (user instanceof Assignment assignment && assignment.getValue() == whole
                && NameUses.storesValue(assignment) && isField(assignment.getTarget(), semantics)) {
            return Optional.of("be stored in a field");
        }
        Optional<TypeMirror> target = TargetTypes.of(whole, semantics);
        if (target.filter(SpanClass::isVariant).isPresent() || user instanceof Tuple
                || AppendedSpans.isAppendedText(value, semantics)) {
            // The conversion or the deconstruction reports it, and a builder copies it.
            return Optional.empty();
        }
        boolean widened = target.or(() -> ConversionFinder.of(semantics).typeOf(whole, semantics))
                .filter(type -> type.getKind() != TypeKind.VOID && mayHoldSpan(type, value, semantics)).isPresent();
        if (widened || needsObject(whole, semantics)) {
            return Optional.of(AS_OBJECT);
        }
        return Optional.of(whole).filter(argument -> user instanceof ArgumentList)
                .flatMap(argument -> TargetTypes.orParameter(argument, semantics))
                .filter(type -> !SpanClass.isConfined(type))
                .map(type -> type.getKind() == TypeKind.TYPEVAR ? "be a type argument" : AS_OBJECT);
    }

    /** Any other mismatch is an ordinary type error. */
    private static boolean mayHoldSpan(TypeMirror type, XExpression value, Semantics semantics) {
        return !SpanClass.isConfined(type)
                && semantics.types().converts(require(semantics.typeOf(value), "the type of a value"),
                        semantics.types().mirrors().erasure(type));
    }

    private static boolean isField(XExpression target, Semantics semantics) {
        return semantics.elementOf(Nodes.withoutParentheses(target)).filter(found -> found.getKind().isField())
                .isPresent();
    }

    private static boolean needsObject(XExpression whole, Semantics semantics) {
        EObject user = whole.eContainer();
        if (user instanceof BinaryOperation operation) {
            XExpression other = whole == operation.getLeft() ? operation.getRight() : operation.getLeft();
            boolean reported = whole == operation.getRight()
                    && semantics.typeOf(other).filter(SpanClass::isConfined).isPresent();
            return VariantComparisons.isEquality(operation) && !ToSpan.isNull(other, semantics) && !reported;
        }
        if (user instanceof MethodCall call) {
            // Those two are for frameworks; text.equals("a") would be false without a word.
            return Set.of("equals", "hashCode").contains(call.getName()) || semantics.elementOf(call)
                    .filter(method -> JavaTypes.is(method.getEnclosingElement().asType(), OBJECT)).isPresent();
        }
        if (user instanceof Coalescing choice) {
            return semantics.typeOf(choice).filter(type -> !SpanClass.isConfined(type)).isPresent();
        }
        return user instanceof XSynchronizedExpression || user instanceof InstanceOf;
    }
}
