package org.rangedsl.constructs.patterns.bind;

import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.model.ClassLiteral;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * The value of a constant in a pattern.
 *
 * @param value a box, a string, an enum constant's element, a class literal's type, or {@link #NULL}
 */
record PatternConstant(Object value) {
    static final PatternConstant NULL = new PatternConstant(TypeKind.NULL);

    static Optional<PatternConstant> of(XExpression expression, Semantics semantics) {
        XExpression inner = Nodes.withoutParentheses(expression);
        if (inner instanceof XNullLiteral) {
            return Optional.of(NULL);
        }
        if (inner instanceof ClassLiteral literal) {
            return "void".equals(literal.getType().getPrimitive())
                    ? Optional.of(new PatternConstant(semantics.types().mirrors().getNoType(TypeKind.VOID)))
                    : semantics.typeOf(literal.getType()).map(PatternConstant::new);
        }
        return of(semantics.constantOf(inner), semantics.elementOf(inner));
    }

    static Optional<PatternConstant> of(TypeRef name, Semantics semantics) {
        PatternNames.AsValue key = new PatternNames.AsValue(name);
        return of(semantics.constantAt(key), semantics.elementAt(key));
    }

    private static Optional<PatternConstant> of(Optional<Object> value, Optional<Element> element) {
        return value.or(() -> element.filter(found -> found.getKind() == ElementKind.ENUM_CONSTANT))
                .map(PatternConstant::new);
    }

    /** The primitive type of a number, character or boolean. */
    Optional<TypeKind> kind() {
        if (value instanceof Integer || value instanceof Character) {
            return Optional.of(value instanceof Integer ? TypeKind.INT : TypeKind.CHAR);
        }
        return value instanceof Number || value instanceof Boolean
                ? Optional.of(TypeKind.valueOf(value.getClass().getSimpleName().toUpperCase(Locale.ROOT)))
                : Optional.empty();
    }

    /** Whether Java would assign the constant to a variable of a primitive type. */
    boolean convertsTo(PrimitiveType target, JavaTypes types) {
        TypeMirror own = kind().map(types::primitive).orElse(null);
        if (own == null || types.mirrors().isSubtype(own, target)) {
            return own != null;
        }
        return types.promotesToInt(own) && types.promotesToInt(target)
                && ScalarNumbering.domainOf(target.getKind()).values()
                .contains(ScalarNumbering.ordinalOf(value, TypeKind.INT));
    }
}
