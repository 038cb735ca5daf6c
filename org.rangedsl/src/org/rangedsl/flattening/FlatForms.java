package org.rangedsl.flattening;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;

/** Knows the flattened variables, and tells expressions whose parts are at hand from those that are objects. */
final class FlatForms {
    private final LoweredFile unit;
    private final FlatNames names;
    private final Map<Element, List<String>> variables = new HashMap<>();

    /** An expression that can be split without making an object. */
    sealed interface Form {
    }

    record Variable(List<String> parts) implements Form {
    }

    record Assignment(TreePath path, Element target, TreePath value) implements Form {
    }

    /** A cast, or a conversion from a span to its read-only form. */
    record Same(TreePath value) implements Form {
    }

    record Choice(TreePath condition, TreePath whenTrue, TreePath whenFalse) implements Form {
    }

    record Switch(TreePath path, List<TreePath> results) implements Form {
    }

    record NullVariant() implements Form {
    }

    record Operation(Operator operator, TreeCall call) implements Form {
    }

    enum Operator {
        WHOLE, SLICE, PART,
        TRIM,
        HELD,
        VARIANT,
        ELEMENT
    }

    FlatForms(LoweredFile unit, FlatNames names) {
        this.unit = unit;
        this.names = names;
    }

    void flatten(Element variable, FlatShape shape) {
        variables.put(variable, names.parts(variable.getSimpleName().toString(), shape.partNames()));
    }

    boolean isFlattened(Element variable) {
        return variables.containsKey(variable);
    }

    List<String> partsOf(Element variable) {
        return variables.get(variable);
    }

    /** The shape of a type that can be named at a place, as putting the parts together again requires. */
    Optional<FlatShape> shapeOf(TypeMirror type, TreePath place) {
        return FlatShape.of(type).filter(shape -> names.canWrite(type, place));
    }

    Optional<FlatShape> shapeOf(TreePath expression) {
        return shapeOf(unit.type(expression), expression);
    }

    boolean isFlat(TreePath expression) {
        return formOf(expression).isPresent();
    }

    Optional<Form> formOf(TreePath expression) {
        TreePath path = LoweredFile.bare(expression);
        if (path.getLeaf() instanceof IdentifierTree && isFlattened(unit.element(path))) {
            return Optional.of(new Variable(partsOf(unit.element(path))));
        }
        if (path.getLeaf() instanceof AssignmentTree assignment) {
            Element target = unit.element(LoweredFile.bare(LoweredFile.child(path, assignment.getVariable())));
            return isFlattened(target)
                    ? Optional.of(new Assignment(path, target, LoweredFile.child(path, assignment.getExpression())))
                    : Optional.empty();
        }
        return shapeOf(path).isPresent() && TemporaryPlacement.exists(path) ? compoundForm(path) : Optional.empty();
    }

    private Optional<Form> compoundForm(TreePath path) {
        if (path.getLeaf() instanceof TypeCastTree cast) {
            TreePath value = LoweredFile.child(path, cast.getExpression());
            return onlyIf(isFlat(value) && unit.types().isSubtype(unit.type(value), unit.type(path)), new Same(value));
        }
        if (path.getLeaf() instanceof ConditionalExpressionTree choice) {
            TreePath whenTrue = LoweredFile.child(path, choice.getTrueExpression());
            TreePath whenFalse = LoweredFile.child(path, choice.getFalseExpression());
            return onlyIf(isFlat(whenTrue) || isFlat(whenFalse),
                    new Choice(LoweredFile.child(path, choice.getCondition()), whenTrue, whenFalse));
        }
        if (path.getLeaf() instanceof SwitchExpressionTree) {
            List<TreePath> results = TreeSearch.results(path);
            return onlyIf(results.stream().anyMatch(this::isFlat), new Switch(path, results));
        }
        if (path.getLeaf() instanceof MemberSelectTree select) {
            Element field = unit.element(path);
            return onlyIf(select.getIdentifier().contentEquals("NULL")
                    && SpanClass.isVariant(field.getEnclosingElement().asType())
                    && unit.element(LoweredFile.child(path, select.getExpression())) == field.getEnclosingElement(),
                    new NullVariant());
        }
        return TreeCall.at(unit, path).flatMap(this::callForm);
    }

    private Optional<Form> callForm(TreeCall call) {
        if (call.isFactory("of")) {
            if (SpanClass.isVariant(call.owner())) {
                TreePath value = call.arguments().get(0);
                return onlyIf(!SpanClass.isVariant(unit.type(value)) || isFlat(value),
                        new Operation(Operator.VARIANT, call));
            }
            return SpanClass.of(call.parameterType(0)).isPresent()
                    ? onlyIf(isFlat(call.arguments().get(0)), new Same(call.arguments().get(0)))
                    : Optional.of(new Operation(Operator.WHOLE, call));
        }
        if (call.isMember()) {
            return switch (call.name()) {
                case "slice" -> Optional.of(new Operation(Operator.SLICE, call));
                case "$part" -> Optional.of(new Operation(Operator.PART, call));
                case "trim", "trimStart", "trimEnd" -> Optional.of(new Operation(Operator.TRIM, call));
                case "get" -> onlyIf(SpanClass.isVariant(call.method().getReturnType()),
                        new Operation(Operator.ELEMENT, call));
                default -> Optional.empty();
            };
        }
        return onlyIf(SpanClass.heldBy(call.owner()).isPresent() && call.name().equals("get")
                && call.receiver().filter(holder -> holder.getLeaf() instanceof IdentifierTree).isPresent(),
                new Operation(Operator.HELD, call));
    }

    private static Optional<Form> onlyIf(boolean condition, Form form) {
        return condition ? Optional.of(form) : Optional.empty();
    }
}
