package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.RuntimeTypes;

/** Knows the flattened variables, and tells expressions whose parts are at hand from those that are objects. */
final class FlatForms {

    private static final Set<String> VIEWS = Set.of("slice", "$part", "trim", "trimStart", "trimEnd");

    private final Names names;
    private final Predicate<Call> returnsHolder;
    private final Map<Local, List<Local>> variables = new HashMap<>();

    /** The predicate tells the calls whose span comes back in a holder. */
    FlatForms(Names names, Predicate<Call> returnsHolder) {
        this.names = names;
        this.returnsHolder = returnsHolder;
    }

    void flatten(Local variable, FlatShape shape) {
        variables.put(variable, newParts(variable, shape));
    }

    /** Locals such as {@code line$base}. */
    List<Local> newParts(Local variable, FlatShape shape) {
        List<TypeMirror> types = shape.partTypes(names.semantics().types());
        return IntStream.range(0, types.size())
                .mapToObj(part -> Local.temporary(variable.hint() + "$" + shape.partNames().get(part), types.get(part),
                        variable.site())).toList();
    }

    boolean isFlattened(Local variable) {
        return variables.containsKey(variable);
    }

    List<Local> partsOf(Local variable) {
        return variables.get(variable);
    }

    /** The shape of a type that can be named at a place, as putting the parts together again requires. */
    Optional<FlatShape> shapeOf(TypeMirror type, Node place) {
        return FlatShape.of(type).filter(shape -> names.at(place).canWrite(type));
    }

    FlatShape shapeOfFlat(Expression value) {
        return require(FlatShape.of(value.type()), "the parts of a value that is flattened");
    }

    /** Whether an expression can be split without making an object. */
    boolean isFlat(Expression expression) {
        Expression value = expression.bare();
        if (value instanceof Read read) {
            return isFlattened(read.local());
        } else if (value instanceof Assign assignment) {
            return assignment.stored().filter(this::isFlattened).isPresent();
        } else if (value instanceof Sequence sequence) {
            return isFlat(sequence.value());
        } else if (value == Expression.NONE || shapeOf(value.type(), value).isEmpty() || !standsInStatement(value)) {
            return false;
        } else if (value instanceof Call call) {
            return isFlatCall(call);
        } else if (value instanceof Operation cast && cast.kind() == Operation.Kind.CAST) {
            return isFlat(cast.operand())
                    && names.semantics().types().mirrors().isSubtype(cast.operand().type(), cast.type());
        }
        return isNullVariant(value) || resultsOf(value).stream().anyMatch(this::isFlat);
    }

    private boolean isFlatCall(Call call) {
        if (isFactory(call, "orEmpty")) {
            return call.values().get(0).bare() instanceof Call supplier && returnsHolder.test(supplier);
        } else if (returnsHolder.test(call)) {
            return true;
        } else if (isFactory(call, "of")) {
            Expression source = call.values().get(0);
            boolean isSameKind = SpanClass.isVariant(call.type()) ? SpanClass.isVariant(source.type())
                    : SpanClass.of(call.parameterType(0)).isPresent();
            return !isSameKind || isFlat(source);
        }
        return isView(call) || isMember(call) && call.name().equals("get")
                && SpanClass.isVariant(require(call.method(), "a member of a span").getReturnType()) || isHeld(call);
    }

    /** Outside a statement, the temporaries for parts would need a {@code switch (0)}. */
    static boolean standsInStatement(Node value) {
        for (EObject part = value.origin().node(); part != null; part = part.eContainer()) {
            if (part instanceof Member || part instanceof EnumConstant || ControlFlow.isLeadingConstructorCall(part)) {
                return false;
            } else if (ControlFlow.isStatement(part) || part instanceof XBlockExpression || part instanceof Lambda) {
                return true;
            }
        }
        return false;
    }

    boolean isNullVariant(Expression value) {
        return value instanceof Constant && SpanClass.isVariant(value.type())
                && value.origin().node() instanceof XExpression own
                && names.semantics().typeOf(own).filter(type -> type.getKind() == TypeKind.NULL).isPresent()
                || value instanceof Operation field && field.origin().node() instanceof FieldAccess access
                        && field.origin().isCopied() && access.getName().equals("NULL")
                        && field.operand() instanceof Constant
                        && names.semantics().elementOf(access).filter(RuntimeTypes::declares).isPresent();
    }

    /** The expressions whose value a conditional or a switch takes; none for any other. */
    static List<Expression> resultsOf(Expression value) {
        List<Expression> results = new ArrayList<>();
        mapResults(value, result -> {
            results.add(result);
            return result;
        }, UnaryOperator.identity());
        return results;
    }

    /** A conditional or a switch with each result changed in one way, and all else in another. */
    static Expression mapResults(Expression value, UnaryOperator<Expression> result, UnaryOperator<Node> other) {
        if (value instanceof Choice choice) {
            return (Expression) choice.with(List.of(other.apply(choice.condition()), result.apply(choice.then()),
                    result.apply(choice.otherwise())));
        }
        return value instanceof Yielding || value instanceof Operation && value.isOf(SwitchBlock.class)
                ? value.map(part -> mapYields(part, result, other)) : value;
    }

    private static Node mapYields(Node node, UnaryOperator<Expression> result, UnaryOperator<Node> other) {
        if (!Flow.yields(node)) {
            return other.apply(node);
        }
        return node instanceof Exit exit ? exit.map(any -> result.apply(exit.value()))
                : node.map(part -> mapYields(part, result, other));
    }

    /** Whether a call gives a window on its receiver. */
    static boolean isView(Call call) {
        return isMember(call) && VIEWS.contains(call.name());
    }

    /** Whether a call reads the span in an {@code out} holder, which keeps its parts. */
    static boolean isHeld(Call call) {
        return call.name().equals("get") && call.receiver() instanceof Read holder
                && SpanClass.heldBy(holder.type()).isPresent();
    }

    /** Whether this calls a static method, without evaluating a receiver, of a span class or of the variant. */
    static boolean isFactory(Call call, String name) {
        return call.name().equals(name) && isStatic(call) && call.receiver() == Expression.NONE
                && isOfRuntimeValue(call);
    }

    /** Whether this calls an instance method of a span or a variant. */
    static boolean isMember(Call call) {
        return call.receiver() != Expression.NONE && isOfRuntimeValue(call) && !isStatic(call);
    }

    static boolean isStatic(Call call) {
        return call.method().filter(method -> method.getModifiers().contains(Modifier.STATIC)).isPresent();
    }

    private static boolean isOfRuntimeValue(Call call) {
        return call.method().map(method -> method.getEnclosingElement().asType())
                .filter(owner -> SpanClass.of(owner).isPresent() || SpanClass.isVariant(owner)).isPresent();
    }
}
