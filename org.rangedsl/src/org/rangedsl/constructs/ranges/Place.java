package org.rangedsl.constructs.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Conversions;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Reusable;
import org.rangedsl.lowering.Steps;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Effects;

/**
 * Something that can be assigned to, whose receiver, indexes and length have been evaluated.
 *
 * @param read its value, if it has a getter
 * @param store makes the statement expression that stores a value of exactly its type
 */
public record Place(Code read, UnaryOperator<Code> store) {
    /** Adds the steps that evaluate a variable, a field or an element. */
    public static Place of(XExpression target, Steps steps, JavaWriter out) {
        XExpression inner = Nodes.withoutParentheses(target);
        if (inner instanceof IndexAccess access) {
            return element(access, steps, out);
        }
        if (inner instanceof FieldAccess field && !Effects.isQualifier(field.getReceiver(), out.semantics())) {
            return variable(Code.format("%s.%s", steps.evaluate(field.getReceiver()), field.getName()));
        }
        return variable(out.code(inner));
    }

    public Code write(Code value) {
        return store.apply(value);
    }

    private static Place variable(Code variable) {
        return new Place(variable, value -> Code.format("%s = %s", variable, value));
    }

    private static Place element(IndexAccess access, Steps steps, JavaWriter out) {
        Indexing indexing = IndexBinder.of(access, out.semantics()).orElseThrow();
        Code receiver = steps.evaluate(access.getReceiver());
        if (indexing instanceof Indexing.Direct direct) {
            out.substitute(access.getReceiver(), () -> receiver);
            List<Code> indexes = new ArrayList<>();
            for (XExpression index : access.getIndexes()) {
                boolean converted = Conversions.of(out.semantics()).at(index, out.semantics()).isPresent();
                TypeMirror target = direct.any().targets().get(indexes.size());
                boolean isExact = !converted && out.semantics().typeOf(index)
                        .filter(type -> out.semantics().types().mirrors().isSameType(type, target)).isPresent();
                indexes.add(isExact && steps.isStable(index) ? out.code(index)
                        : steps.save(out.code(index), target, "index"));
            }
            Code arguments = Code.join(", ", indexes);
            return new Place(Code.format("%s.get(%s)", receiver, arguments),
                    value -> Code.format("%s.set(%s, %s)", receiver, arguments, value));
        }
        if (!(indexing instanceof Indexing.Element element)) {
            return variable(Code.format("%s[%s]", receiver, steps.evaluateAs(access.getIndexes().get(0),
                    out.semantics().types().primitive(TypeKind.INT))));
        }
        Code offset = IndexAccesses.offset(element, Reusable.repeating(receiver), steps, out);
        Code index = !element.position().needsLength() && steps.isInert(element.position().operand()) ? offset
                : steps.save(offset, Code.text("int"), "index");
        Code read = element.receiver().elementType().isPresent() ? element.receiver().element(receiver, index)
                : Code.EMPTY;
        return element.setter().map(setter -> new Place(read,
                value -> Code.format("%s.%s(%s, %s)", receiver, setter.name(), index, value))).orElse(variable(read));
    }
}
