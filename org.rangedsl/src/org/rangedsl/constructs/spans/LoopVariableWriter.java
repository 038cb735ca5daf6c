package org.rangedsl.constructs.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** The variable of an enhanced {@code for}, where written code gives it its value. */
public final class LoopVariableWriter {
    private LoopVariableWriter() {
    }

    /** The loop's body, after some statements and the declaration of its variable with an element. */
    public static Statement body(ForEachLoop loop, List<Statement> first, Expression element, Lowering out) {
        Parameter variable = loop.getVariable();
        Builder make = out.at(variable);
        boolean isInferred = TargetTypes.isVar(variable.getType());
        TypeMirror type = isInferred || !variable.getDimensions().isEmpty() ? element.type()
                : out.typeOf(variable.getType());
        Code head = out.text().copy(variable, new Region(Nodes.region(variable).start(),
                Nodes.region(variable.getType()).end()), out.text()::code);
        List<Statement> before = new ArrayList<>(first);
        before.add(new Declare(out.local(variable, type), isInferred ? head.marked(Declare.INFERRED) : head,
                out.conversions().assignable(element, type, make),
                Origin.copied(variable, List.of(Code.format("%s = ", out.text().code(variable)), Code.text(";")))));
        return out.at(loop).surround(before, out.statement(loop.getBody()), List.of());
    }

    /** An enhanced {@code for} with a variable that the compiler has added. */
    public static Statement forEach(Local element, Expression iterable, Statement body, Builder make) {
        Code type = make.declare(element, iterable).type();
        return new ForEach(make.read(element), iterable, body, make.origin()
                .withLayout(List.of(Code.format("for (%s ", type), Code.text(" : "), Code.text(") "), Code.EMPTY)));
    }

    /** A basic {@code for}. */
    public static Statement forLoop(List<Statement> start, Expression condition, Expression update, Statement body,
            Builder make) {
        return new Loop(Loop.Kind.FOR, make.group(start), condition,
                make.group(update == Expression.NONE ? List.of() : List.of(make.evaluate(update))), body,
                make.origin());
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
