package org.rangedsl.constructs.spans;

import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** The variable of an enhanced {@code for}, where written code gives it its value. */
public final class LoopVariableWriter {
    private LoopVariableWriter() {
    }

    /** The statement that declares the variable with an element, converted if it has to be. */
    public static Code declare(ForEachLoop loop, Code element, JavaWriter out) {
        Semantics semantics = out.semantics();
        Parameter variable = loop.getVariable();
        Code value = semantics.typeOf(variable.getType()).filter(type -> variable.getDimensions().isEmpty())
                .flatMap(type -> elementOf(loop, semantics)
                        .map(source -> ConversionFinder.assignable(element, source, type, loop, out))).orElse(element);
        return Code.format("%s = %s;", out.code(variable), value).tracedTo(Nodes.region(variable));
    }

    /** Whether a loop runs over an array or an {@code Iterable}. */
    static boolean isJavaLoop(ForEachLoop loop, Semantics semantics) {
        return !(Nodes.withoutParentheses(loop.getIterable()) instanceof RangeExpression)
                && ConversionFinder.of(semantics).typeOf(loop.getIterable(), semantics)
                .flatMap(SpanClass::of).isEmpty();
    }

    static Optional<TypeMirror> elementOf(ForEachLoop loop, Semantics semantics) {
        return Nodes.withoutParentheses(loop.getIterable()) instanceof RangeExpression
                ? Optional.of(semantics.types().primitive(TypeKind.INT))
                : ConversionFinder.of(semantics).typeOf(loop.getIterable(), semantics)
                        .flatMap(type -> elementOf(type, semantics.types()));
    }

    /** What a loop over an array, a span or an {@code Iterable} gives. */
    public static Optional<TypeMirror> elementOf(TypeMirror iterable, JavaTypes types) {
        if (JavaTypes.upperBound(iterable).getKind() == TypeKind.ARRAY) {
            return Optional.of(((ArrayType) JavaTypes.upperBound(iterable)).getComponentType());
        }
        return SpanClass.of(iterable).isPresent() ? Optional.of(SpanClass.elementOf(iterable, types))
                : types.asSuper(iterable, "java.lang.Iterable").map(types::elementArgumentOf);
    }
}
