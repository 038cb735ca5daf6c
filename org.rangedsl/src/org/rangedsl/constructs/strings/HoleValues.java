package org.rangedsl.constructs.strings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.Semantics;

/** Writes the texts and values of an interpolation as Java. */
final class HoleValues {
    private HoleValues() {
    }

    /** A string literal. What an editor could not show, or a file could not hold, is escaped. */
    static Code literal(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints().forEach(character -> literal.append(escaped(character)));
        return Code.text(literal.append('"').toString());
    }

    static Expression literal(String text, Builder make) {
        return new Constant(literal(text), make.types().named(Interpolations.STRING), make.origin());
    }

    /** A type that javac cannot tell is an error that it will report; until then {@code Object} will do. */
    static TypeMirror typeOf(XExpression value, Semantics semantics) {
        return semantics.typeOf(value).orElseGet(() -> semantics.types().named("java.lang.Object"));
    }

    /** The value as an argument of an overloaded method, with the type that it would have beside {@code +}. */
    static Expression argument(XExpression value, Expression tree, Lowering out) {
        Builder make = out.at(value);
        TypeMirror type = typeOf(value, out.semantics());
        TypeKind kind = type.getKind();
        boolean isMixed = mixesInferenceAndPrimitives(value, out.semantics());
        if (isMixed && !kind.isPrimitive()) {
            return make.targeted(type, tree);
        }
        if (kind == TypeKind.BOOLEAN) {
            return isMixed ? make.binary(tree, "==", make.constant(true)) : tree;
        }
        if (!isMixed && !hasSwitch(value) || !kind.isPrimitive()) {
            return tree;
        }
        // As an argument, each arm would be matched with the overloads by itself. A bare cast is a lint warning.
        boolean isPromoted = kind == TypeKind.BYTE || kind == TypeKind.SHORT || kind == TypeKind.CHAR;
        Expression number = new Unary("+", tree, isPromoted ? make.primitive(TypeKind.INT) : type, make.origin());
        return isPromoted ? make.cast(type, number) : number;
    }

    /** As an argument, such a choice would suit the overloads for primitives and for objects alike. */
    private static boolean mixesInferenceAndPrimitives(XExpression value, Semantics semantics) {
        List<XExpression> leaves = branchesOf(value).toList();
        return leaves.size() > 1 && !(Nodes.withoutParentheses(value) instanceof Coalescing)
                && leaves.stream().anyMatch(leaf -> InferredTypes.dependsOnTarget(leaf, semantics))
                && leaves.stream().anyMatch(leaf -> semantics.types().unboxed(typeOf(leaf, semantics)).isPresent());
    }

    /** For Eclipse's compiler, a switch in one branch leaves a whole conditional without a type of its own. */
    private static boolean hasSwitch(XExpression value) {
        return value instanceof SwitchBlock || partsOf(value).stream().anyMatch(HoleValues::hasSwitch);
    }

    private static Stream<XExpression> branchesOf(XExpression value) {
        List<XExpression> branches = partsOf(value);
        return branches.isEmpty() ? Stream.of(value) : branches.stream().flatMap(HoleValues::branchesOf);
    }

    private static List<XExpression> partsOf(XExpression value) {
        return value instanceof Coalescing choice ? List.of(choice.getLeft(), choice.getRight())
                : ControlFlow.alternativesOf(value);
    }

    private static String escaped(int character) {
        int index = "\"\\\n\r\t\b\f".indexOf(character);
        if (index >= 0) {
            return "\\" + "\"\\nrtbf".charAt(index);
        }
        boolean visible = character == ' ' || switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR, Character.SPACE_SEPARATOR -> false;
            default -> true;
        };
        StringBuilder text = new StringBuilder();
        for (char unit : Character.toChars(character)) {
            text.append(visible ? String.valueOf(unit) : String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
        return text.toString();
    }
}
