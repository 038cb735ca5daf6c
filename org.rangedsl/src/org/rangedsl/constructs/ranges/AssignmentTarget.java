package org.rangedsl.constructs.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.ExpressionSteps;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.ReusableValue;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.SideEffects;

/**
 * Something that can be assigned to, whose receiver, indexes and length have been evaluated.
 *
 * @param read its value, if it has a getter
 * @param store makes the statement expression that stores a value of exactly its type
 */
public record AssignmentTarget(Code read, UnaryOperator<Code> store) {
    /** Adds the steps that evaluate a variable, a field or an element. */
    public static AssignmentTarget of(XExpression target, ExpressionSteps steps, JavaWriter out) {
        XExpression inner = Nodes.withoutParentheses(target);
        if (inner instanceof IndexAccess access) {
            return element(access, steps, out);
        }
        if (inner instanceof FieldAccess field && !SideEffects.isQualifier(field.getReceiver(), out.semantics())) {
            return variable(Code.format("%s.%s", steps.evaluate(field.getReceiver()), field.getName()));
        }
        return variable(out.code(inner));
    }

    public Code write(Code value) {
        return store.apply(value);
    }

    private static AssignmentTarget variable(Code variable) {
        return new AssignmentTarget(variable, value -> Code.format("%s = %s", variable, value));
    }

    private static AssignmentTarget element(IndexAccess access, ExpressionSteps steps, JavaWriter out) {
        BoundIndexing indexing = IndexBinder.of(access, out.semantics()).orElseThrow();
        Code receiver = steps.evaluate(access.getReceiver());
        if (indexing instanceof BoundIndexing.Entry entry) {
            return new MapEntries(access, entry, out.semantics()).target(receiver, steps, out);
        }
        if (indexing instanceof BoundIndexing.Direct direct) {
            out.substitute(access.getReceiver(), () -> receiver);
            List<Code> indexes = new ArrayList<>();
            for (XExpression index : access.getIndexes()) {
                boolean converted = ConversionFinder.of(out.semantics()).at(index, out.semantics()).isPresent();
                TypeMirror target = direct.any().targets().get(indexes.size());
                boolean isExact = !converted && out.semantics().typeOf(index)
                        .filter(type -> out.semantics().types().mirrors().isSameType(type, target)).isPresent();
                indexes.add(isExact && steps.isStable(index) ? out.code(index)
                        : steps.save(out.code(index), target, "index"));
            }
            Code arguments = Code.join(", ", indexes);
            return new AssignmentTarget(Code.format("%s.get(%s)", receiver, arguments),
                    value -> Code.format("%s.set(%s, %s)", receiver, arguments, value));
        }
        if (!(indexing instanceof BoundIndexing.Element element)) {
            return variable(Code.format("%s[%s]", receiver, steps.evaluateAs(access.getIndexes().get(0),
                    out.semantics().types().primitive(TypeKind.INT))));
        }
        Code offset = IndexAccesses.offset(element, ReusableValue.repeating(receiver), steps, out);
        Code index = !element.position().needsLength() && steps.isInert(element.position().operand()) ? offset
                : steps.save(offset, Code.text("int"), "index");
        Code read = element.receiver().elementType().isPresent() ? element.receiver().element(receiver, index)
                : Code.EMPTY;
        return element.setter().map(setter -> new AssignmentTarget(read,
                value -> Code.format("%s.%s(%s, %s)", receiver, setter.name(), index, value))).orElse(variable(read));
    }
}
