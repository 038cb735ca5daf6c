package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.typing.JavaTypes;

/**
 * Turns a span or variant expression into one expression for each part. The parts are evaluated once each, in order,
 * and between them they have all the effects of the expression.
 *
 * <pre>
 * s.slice(1, n - 1)
 * s$base, Windows.slice(s$offset, s$length, 1, Sequence(int sliceLength = n - 1; sliceLength)), sliceLength
 * </pre>
 */
record ValueSplitter(Flattener flattener) {

    /** A value that is needed more than once: how to evaluate it, and how to read it again. */
    private record Kept(Expression first, Expression again) {
    }

    /** The parts of an expression that is used where a value of a shape is expected. */
    List<Expression> split(Expression expression, FlatShape shape) {
        Expression value = expression.bare();
        Builder make = flattener.names.at(value);
        if (value instanceof Sequence sequence) {
            return after(Statement.all(sequence.steps().stream().map(flattener::rewrite).toList()),
                    split(sequence.value(), shape), make);
        } else if (value.type().getKind() == TypeKind.NULL || flattener.forms.isNullVariant(value)) {
            return shape.partTypes(make.types()).stream().<Expression>map(make::defaultValue).toList();
        } else if (!flattener.forms.isFlat(value)) {
            return splitObject(value, shape, make);
        } else if (value instanceof Read read) {
            return reads(flattener.forms.partsOf(read.local()), make);
        } else if (value instanceof Assign assignment) {
            Local target = require(assignment.stored(), "the variable that is assigned");
            return after(new PartAssignments(flattener).assign(target, assignment.value(), make),
                    reads(flattener.forms.partsOf(target), make), make);
        } else if (value instanceof Call call) {
            return splitCall(call, flattener.forms.shapeOfFlat(call), make);
        } else if (value instanceof Operation cast && cast.kind() == Operation.Kind.CAST) {
            return split(cast.operand(), shape);
        }
        return splitBranches(value, shape, make);
    }

    /** The object for an expression, made from its parts. */
    Expression wrap(Expression value) {
        return wrap(split(value, flattener.forms.shapeOfFlat(value)), value.type(), flattener.names.at(value));
    }

    Expression wrap(List<Expression> parts, TypeMirror type, Builder make) {
        EObject at = make.origin().node();
        return make.helper(Expression.NONE, flattener.names.qualifier(SpanClass.className(type), at) + "."
                + flattener.names.typeArguments(((DeclaredType) type).getTypeArguments(), at) + "wrap", parts, type);
    }

    /** A call of a static method of the runtime that takes or gives parts. */
    Expression helper(String owner, String name, TypeMirror type, List<Expression> values, Node place) {
        return flattener.names.at(place).helper(Expression.NONE,
                flattener.names.qualifier(owner, place.origin().node()) + "." + name, values, type);
    }

    /** The expressions that read the parts of an object, which may be repeated. A variant may be Java's null. */
    List<Expression> accessors(FlatShape shape, Expression first, Expression again) {
        Builder make = flattener.names.at(again);
        List<TypeMirror> types = shape.partTypes(make.types());
        return IntStream.range(0, types.size()).mapToObj(part -> shape.isVariant()
                ? helper(FlatShape.VARIANTS, shape.partNames().get(part) + "Of", types.get(part),
                        List.of(part == 0 ? first : again), again)
                : make.call(part == 0 ? first : again, shape.partNames().get(part))).toList();
    }

    private static List<Expression> reads(List<Local> locals, Builder make) {
        return locals.stream().<Expression>map(make::read).toList();
    }

    private static List<Expression> after(List<Statement> steps, List<Expression> parts, Builder make) {
        List<Expression> all = new ArrayList<>(parts);
        all.set(0, make.sequence(steps, parts.get(0)));
        return all;
    }

    /** Each branch stores the parts. */
    private List<Expression> splitBranches(Expression value, FlatShape shape, Builder make) {
        List<TypeMirror> types = shape.partTypes(make.types());
        List<Local> chosen = IntStream.range(0, types.size())
                .mapToObj(part -> make.temporary(shape.partName("chosen", part), types.get(part))).toList();
        List<Statement> steps = new ArrayList<>(chosen.stream().map(make::blank).toList());
        if (value instanceof Choice choice) {
            steps.addAll(new PartAssignments(flattener).store(chosen, choice, shape, make));
            return after(steps, reads(chosen, make), make);
        }
        flattener.around.push(value);
        Expression whole = FlatForms.mapResults(value, result -> flattener.names.at(result).sequence(
                new PartAssignments(flattener).store(chosen, result, shape, flattener.names.at(result)),
                make.read(chosen.get(0))), flattener::rewrite);
        flattener.around.pop();
        List<Expression> parts = new ArrayList<>(reads(chosen, make));
        parts.set(0, whole instanceof Yielding own ? new Yielding(own.block(), types.get(0), own.origin())
                : new Operation(Operation.Kind.SOURCE, whole.parts(), types.get(0), whole.origin()));
        return after(steps, parts, make);
    }

    /** The variable has the exact type if possible, since that is the target from which a generic call infers. */
    private List<Expression> splitObject(Expression value, FlatShape shape, Builder make) {
        if (value instanceof Read) {
            return accessors(shape, value, value);
        }
        TypeMirror type = make.types().named(shape.className());
        if (shape.span().filter(SpanClass::isGeneric).isPresent()) {
            type = flattener.forms.shapeOf(value.type(), value).isPresent() ? value.type() : make.types().mirrors()
                    .getDeclaredType((TypeElement) ((DeclaredType) type).asElement(),
                            make.types().mirrors().getWildcardType(null, null));
        }
        Local object = make.temporary(shape.isVariant() ? "variant" : "span", type);
        return accessors(shape, make.keep(object, flattener.value(value)), make.read(object));
    }

    private List<Expression> splitCall(Call call, FlatShape shape, Builder make) {
        if (FlatForms.isHeld(call)) {
            return accessors(shape, call.receiver(), call.receiver());
        } else if (!call.owner().startsWith(SpanClass.RUNTIME)) {
            return returned(call, shape, make);
        }
        return switch (call.name()) {
            case "of" -> shape.isVariant() ? variant(call, make) : whole(call, shape, make);
            case "orEmpty" -> split(call.values().get(0), shape);
            case "slice" -> slice(call, shape, make);
            case "$part" -> part(call, shape, make);
            case "get" -> element(call, make);
            default -> trim(call, shape, make);
        };
    }

    /** Fields are read, so that a debugger shows the user's call as the last of a step. */
    private List<Expression> returned(Call call, FlatShape shape, Builder make) {
        Expression holder = new CallRewriter(flattener).asHolder(call);
        Local held = make.temporary("held", holder.type());
        return IntStream.range(0, shape.partNames().size()).mapToObj(part ->
                make.field(part == 0 ? make.keep(held, holder) : make.read(held), shape.partNames().get(part),
                        shape.partTypes(make.types()).get(part))).toList();
    }

    private List<Expression> whole(Call call, FlatShape shape, Builder make) {
        Expression source = call.values().get(0).bare();
        TypeMirror number = make.primitive(TypeKind.INT);
        if (SpanClass.of(call.parameterType(0)).isPresent()) {
            return split(source, shape);
        } else if (JavaTypes.is(call.parameterType(0), "java.nio.ByteBuffer")) {
            Kept buffer = keep(flattener.value(source), call.parameterType(0), "buffer", call);
            return IntStream.range(0, shape.partNames().size()).mapToObj(part -> helper(SpanClass.FLAT + "Buffers",
                    shape.partNames().get(part), shape.partTypes(make.types()).get(part),
                    List.of(part == 0 ? buffer.first : buffer.again), call)).toList();
        } else if (viewsSubstring(call)) {
            return substring((Call) source, shape, make);
        } else if (source instanceof Constant && source.origin().node() instanceof XExpression literal
                && flattener.names.semantics().constantOf(literal).orElse(null) instanceof String text) {
            return List.of(source, make.constant(0), make.constant(text.length()));
        }
        List<? extends TypeMirror> element = ((DeclaredType) call.type()).getTypeArguments();
        Kept kept = keep(flattener.value(source),
                element.isEmpty() ? call.parameterType(0) : make.types().mirrors().getArrayType(element.get(0)),
                "source", call);
        return List.of(helper(shape.staticsName(), "orEmpty",
                shape.partTypes(make.types()).get(0), List.of(kept.first), call),
                make.constant(0), helper(shape.staticsName(), "lengthOf", number, List.of(kept.again), call));
    }

    /** Whether a call makes a span of a substring, which then need not be copied. */
    static boolean viewsSubstring(Call call) {
        return FlatForms.isFactory(call, "of") && !SpanClass.isVariant(call.type())
                && call.values().get(0).bare() instanceof Call inner && inner.name().equals("substring")
                && inner.owner().equals("java.lang.String");
    }

    /** Nobody can tell a window on a substring from a window on the string. */
    private List<Expression> substring(Call call, FlatShape shape, Builder make) {
        TypeMirror number = make.primitive(TypeKind.INT);
        Kept text = keep(flattener.value(call.receiver()), call.type(), "text", call);
        Kept start = keep(flattener.value(call.values().get(0)), number, "start", call);
        Expression length = make.helper(text.again, ".length", List.of(), number);
        Kept end = call.values().size() == 1 ? new Kept(length, length)
                : keep(flattener.value(call.values().get(1)), number, "end", call);
        return List.of(text.first, helper(shape.staticsName(),
                "substringOffset", number, List.of(text.again, start.first, end.first), call),
                make.binary(end.again, "-", start.again));
    }

    private List<Expression> slice(Call call, FlatShape shape, Builder make) {
        TypeMirror number = make.primitive(TypeKind.INT);
        List<Expression> window = split(call.receiver(), shape);
        Expression start = flattener.value(call.values().get(0));
        Kept count = keep(flattener.value(call.values().get(1)), number, "sliceLength", call);
        return List.of(window.get(0), helper(FlatShape.WINDOWS, "slice", number,
                List.of(window.get(1), window.get(2), start, count.first), call), count.again);
    }

    /** Only the compiler writes this call: its operands may be repeated, and its bounds are known to hold. */
    private List<Expression> part(Call call, FlatShape shape, Builder make) {
        List<Expression> window = split(call.receiver(), shape);
        Expression start = call.values().get(0);
        return start.is(0) ? List.of(window.get(0), window.get(1), call.values().get(1))
                : List.of(window.get(0), make.binary(window.get(1), "+", start),
                make.binary(call.values().get(1), "-", start));
    }

    private List<Expression> trim(Call call, FlatShape shape, Builder make) {
        TypeMirror number = make.primitive(TypeKind.INT);
        List<Kept> window = keepAll(call, shape, make);
        Expression base = window.get(0).again;
        Expression offset = window.get(1).again;
        List<Kept> cut = call.values().stream()
                .map(value -> keep(flattener.value(value), call.parameterType(0), "trimmed", call)).toList();
        if (call.name().equals("trimEnd")) {
            return List.of(window.get(0).first, window.get(1).first, helper(shape.staticsName(), "trimmedLength",
                    number, and(cut, Kept::first, base, offset, make.binary(offset, "+", window.get(2).first)), call));
        }
        Local start = make.temporary("trimmedOffset", number);
        Expression end = make.binary(offset, "+", window.get(2).again);
        return List.of(window.get(0).first, make.keep(start, helper(shape.staticsName(), "trimmedOffset", number,
                and(cut, Kept::first, base, window.get(1).first, window.get(2).first), call)),
                call.name().equals("trimStart") ? make.binary(end, "-", make.read(start)) : helper(shape.staticsName(),
                        "trimmedLength", number, and(cut, Kept::again, base, make.read(start), end), call));
    }

    private static List<Expression> and(List<Kept> last, Function<Kept, Expression> use, Expression... first) {
        return Stream.concat(Stream.of(first), last.stream().map(use)).toList();
    }

    private List<Expression> element(Call call, Builder make) {
        FlatShape shape = flattener.forms.shapeOfFlat(call.receiver());
        List<Kept> operands = new ArrayList<>(keepAll(call, shape, make));
        operands.add(keep(flattener.value(call.values().get(0)), make.primitive(TypeKind.INT), "index", call));
        List<TypeMirror> types = FlatShape.VARIANT.partTypes(make.types());
        return List.of(helper(shape.staticsName(), "ref", types.get(0),
                operands.stream().map(Kept::first).toList(), call),
                helper(shape.staticsName(), "bits", types.get(1), operands.stream().map(Kept::again).toList(), call));
    }

    private List<Expression> variant(Call call, Builder make) {
        Expression value = call.values().get(0);
        FlatShape shape = FlatShape.VARIANT;
        List<TypeMirror> types = shape.partTypes(make.types());
        TypeKind parameter = call.parameterType(0).getKind();
        if (parameter.isPrimitive()) {
            return List.of(make.staticField(FlatShape.VARIANTS, parameter.name(), types.get(0)),
                    helper(FlatShape.VARIANTS, "bits", types.get(1), List.of(flattener.value(value)), call));
        } else if (SpanClass.isVariant(value.type())) {
            return split(value, shape);
        } else if (!mayBeVariant(call)) {
            return List.of(flattener.value(value), make.defaultValue(types.get(1)));
        }
        Kept kept = keep(flattener.value(value), types.get(0), "value", call);
        return accessors(shape, kept.first, kept.again);
    }

    /** Whether the argument of {@code Variant.of} could be a variant already. */
    boolean mayBeVariant(Call conversion) {
        Types types = flattener.names.semantics().types().mirrors();
        TypeMirror type = conversion.values().get(0).type();
        return type.getKind() != TypeKind.NULL && types.isSubtype(conversion.type(), types.erasure(type));
    }

    private List<Kept> keepAll(Call call, FlatShape shape, Builder make) {
        List<Expression> parts = split(call.receiver(), shape);
        return IntStream.range(0, parts.size()).mapToObj(part -> keep(parts.get(part),
                shape.partTypes(make.types()).get(part), shape.partName("window", part), call)).toList();
    }

    /** A local serves as it is, unless the call that it is part of assigns one. */
    private Kept keep(Expression value, TypeMirror type, String hint, Call call) {
        Builder make = flattener.names.at(call);
        boolean isSettled = value instanceof Constant
                || value instanceof Read && !call.contains(Assign.class::isInstance);
        if (isSettled && (!type.getKind().isPrimitive() || value.type().getKind() == type.getKind())) {
            return new Kept(value, value);
        }
        Local local = make.temporary(hint, type);
        return new Kept(make.keep(local, value), make.read(local));
    }
}
