package org.rangedsl.spans;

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
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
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
    @Override
    public boolean concerns(TypeMirror target) {
        return SpanClass.of(target).isPresent();
    }

    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return SpanClass.of(target).filter(span -> converts(source, span, (DeclaredType) target, semantics))
                .map(span -> span.isWritable() ? Rank.SECOND_CHOICE : Rank.BELOW_JAVA);
    }

    private static boolean converts(TypeMirror source, SpanClass span, DeclaredType target, Semantics semantics) {
        TypeMirror bound = JavaTypes.upperBound(source);
        if (source.getKind() == TypeKind.NULL) {
            return Dialect.isUsed(semantics);
        }
        if (bound.getKind() != TypeKind.ARRAY) {
            return span.element() == ElementKind.CHAR && !span.isWritable() && JavaTypes.is(source, "java.lang.String");
        }
        TypeMirror component = ((ArrayType) bound).getComponentType();
        if (ElementKind.of(component) != span.element()) {
            return false;
        }
        Types types = semantics.types().mirrors();
        // Whether the type arguments fit is for javac to say, which can infer them.
        return target.getTypeArguments().stream()
                .allMatch(element -> types.isSubtype(types.erasure(component), types.erasure(element)));
    }

    @Override
    public Code sketch(XExpression value, TypeMirror target, JavaWriter out) {
        if (isNull(value, out.semantics())) {
            return out.unconverted(value);
        }
        return SpanClass.of(target).orElseThrow().isGeneric() ? lower(value, target, out)
                : Conversion.super.sketch(value, target, out);
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        if (value instanceof IndexAccess slice && isArray(slice.getReceiver(), semantics)
                && isSlice(slice, semantics)) {
            String span = SpanClass.of(target).orElseThrow().isWritable() ? "Span" : "ReadOnlySpan";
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
    public Code lower(XExpression value, TypeMirror target, JavaWriter out) {
        Code span = out.type(SpanClass.of(target).orElseThrow().qualifiedName(), value);
        return isNull(value, out.semantics()) ? Code.format("%s.pack()", span)
                : Code.format("%s.of(%s)", span, out.unconverted(value));
    }

    static boolean isNull(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).filter(type -> type.getKind() == TypeKind.NULL).isPresent();
    }
}
