package org.rangedsl.constructs.spans;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/**
 * Converts an array, a string or null to a span.
 *
 * <pre>
 * sum(numbers)
 * sum(ReadOnlyIntSpan.of(numbers))
 * </pre>
 */
public final class ToSpan implements Conversion {

    /** Marks a span of references in the sketch, where javac infers its element type. */
    private record Converted(XExpression value) {
    }
    @Override
    public boolean concerns(TypeMirror target) {
        return SpanClass.of(target).isPresent();
    }

    @Override
    public boolean isNeverInferred(TypeMirror target) {
        return concerns(target);
    }

    /** A call that could give anything, as Mockito's {@code any()} can, gives the string or the array. */
    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return SpanClass.of(target).filter(span -> convertsValue(source, target, semantics)
                || InferredTypes.isUnconstrained(value, semantics) && semantics.types().convertsStrictly(
                        semantics.types().mirrors().erasure(viewed(target, semantics)), source))
                .map(span -> span.isWritable() ? Rank.SECOND_CHOICE : Rank.BELOW_JAVA);
    }

    @Override
    public boolean convertsValue(TypeMirror source, TypeMirror target, Semantics semantics) {
        SpanClass span = SpanClass.of(target).orElse(null);
        TypeMirror bound = JavaTypes.upperBound(source);
        if (span == null || source.getKind() == TypeKind.NULL) {
            return span != null;
        }
        if (bound.getKind() != TypeKind.ARRAY) {
            return span.isText() && JavaTypes.is(source, "java.lang.String");
        }
        TypeMirror component = ((ArrayType) bound).getComponentType();
        Types types = semantics.types().mirrors();
        // Whether the type arguments fit is for javac to say, which can infer them.
        return ElementKind.of(component) == span.element() && ((DeclaredType) target).getTypeArguments().stream()
                .allMatch(element -> types.isSubtype(types.erasure(component), types.erasure(element)));
    }

    @Override
    public Optional<TypeMirror> sourceOf(TypeMirror target, Semantics semantics) {
        return SpanClass.of(target).filter(SpanClass::isGeneric).map(span -> viewed(target, semantics));
    }

    /** What a span of a type is most often a window on. */
    private static TypeMirror viewed(TypeMirror target, Semantics semantics) {
        return classOf(target).isText() ? semantics.types().named("java.lang.String")
                : semantics.types().mirrors().getArrayType(SpanClass.elementOf(target, semantics.types()));
    }

    @Override
    public Code sketch(XExpression value, TypeMirror target, JavaWriter out) {
        if (!classOf(target).isGeneric()) {
            return Conversion.super.sketch(value, target, out);
        }
        if (!isNull(value, out.semantics()) && !InferredTypes.isUnconstrained(value, out.semantics())) {
            return Code.format("%s.of(%s)", out.names().qualifier(JavaTypes.nameOf(target), value),
                    out.unconverted(value)).marked(new Converted(value));
        }
        return StandIns.call(classOf(target).isWritable() ? "anySpan" : "anyReadOnlySpan",
                StandIns.standalone(out.unconverted(value))).marked(new Converted(value));
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        if (value instanceof IndexAccess slice && isArray(slice.getReceiver(), semantics)
                && isSlice(slice, semantics)) {
            String span = classOf(target).isWritable() ? "Span" : "ReadOnlySpan";
            String view = span + ".of(" + semantics.tree().text(slice.getReceiver()) + ")";
            String whole = view + new Region(Nodes.region(slice.getReceiver()).end(), Nodes.region(slice).end())
                    .in(semantics.tree().file().text());
            semantics.report(Diagnostic.warning(semantics.tree().file(), Nodes.region(slice),
                    DiagnosticCode.SLICE_COPIED, "a slice of an array is a copy, so this span is a window on the copy")
                    .with(new Fix("slice a span instead: " + whole.replaceAll("\\s+", " "),
                            Nodes.region(slice.getReceiver()), view)));
        }
    }

    private static boolean isArray(XExpression expression, Semantics semantics) {
        return semantics.typeOf(expression).filter(type -> type.getKind() == TypeKind.ARRAY).isPresent();
    }

    private static boolean isSlice(IndexAccess access, Semantics semantics) {
        return access.getIndexes().size() == 1 && semantics.typeOf(access.getIndexes().get(0))
                .filter(type -> JavaTypes.is(type, RuntimeTypes.RANGE)).isPresent()
                || access.getIndexes().get(0) instanceof RangeExpression;
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        Builder make = out.at(value);
        TypeMirror type = out.semantics().typeAt(new Converted(value)).orElse(target);
        if (isNull(value, out.semantics())) {
            return empty(type, make);
        }
        Expression source = out.unconverted(value);
        return lowerValue(InferredTypes.isUnconstrained(value, out.semantics())
                ? make.targeted(viewed(target, out.semantics()), source) : source, type, make);
    }

    @Override
    public Expression lowerValue(Expression value, TypeMirror target, Builder make) {
        return make.callStatic(JavaTypes.nameOf(target), "of", target, value);
    }

    /** What null becomes where a span or a {@code ValueFormattableString} is expected. */
    public static Expression empty(TypeMirror target, Builder make) {
        return SpanClass.of(target).isPresent() ? make.callStatic(JavaTypes.nameOf(target), "pack", target)
                : orEmpty(make.nullValue(), target, make);
    }

    /** A span that Java code has supplied, which may be null. */
    public static Expression orEmpty(Expression span, TypeMirror type, Builder make) {
        return make.callStatic(JavaTypes.nameOf(type), "orEmpty", type, span);
    }

    private static SpanClass classOf(TypeMirror span) {
        return require(SpanClass.of(span), "the class of a span");
    }

    static boolean isNull(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).filter(type -> type.getKind() == TypeKind.NULL).isPresent();
    }
}
