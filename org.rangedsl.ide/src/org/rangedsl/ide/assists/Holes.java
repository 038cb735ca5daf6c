package org.rangedsl.ide.assists;

import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.CharacterLiteral;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** What both ways to an interpolated string ask of its text, its values and its place. */
record Holes(Semantics semantics, Operands operands) {

    private static final String OTHER_TARGET = "FormattableString";
    private static final int LONGEST_READABLE = 40;
    private static final Pattern CODED_ESCAPE = Pattern.compile("\\\\[u0-7]");

    Holes(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    /** Text blocks, and escapes that could spell a brace or run into the next piece, are left alone. */
    boolean fits(XExpression part) {
        String text = operands.text(part);
        return text.lines().count() == 1 && !CODED_ESCAPE.matcher(text).find();
    }

    /** What stands between the quotes of a string or character literal, as the text of an interpolation. */
    String textOf(XExpression literal) {
        String source = operands.text(literal);
        return switch (source) {
            case "'\"'" -> "\\\"";
            case "'\\''" -> "'";
            default -> source.substring(1, source.length() - 1).replace("{", "{{").replace("}", "}}");
        };
    }

    static boolean isLiteral(XExpression part) {
        return part instanceof XStringLiteral || part instanceof CharacterLiteral;
    }

    /** Doubled braces, and long, nested or quoted code in a string, read worse than what they replace. */
    boolean readsWell(XExpression part) {
        String text = operands.text(part);
        return isLiteral(part) ? !text.contains("{") && !text.contains("}") : text.length() <= LONGEST_READABLE
                && text.chars().noneMatch(c -> "\"{?:".indexOf(c) >= 0) && text.indexOf('(') == text.lastIndexOf('(')
                && Operands.isTermOrSum(Nodes.withoutParentheses(part));
    }

    /** Whether the text of a value is fixed, and making it runs none of the program's code. */
    boolean hasFixedText(XExpression value) {
        return operands.isString(value) || semantics.typeOf(value)
                .filter(type -> semantics.types().unboxed(type).isPresent() || isPlainEnum(type)).isPresent();
    }

    private boolean isPlainEnum(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && ((DeclaredType) type).asElement() instanceof TypeElement element
                && element.getKind() == ElementKind.ENUM && element.getModifiers().contains(Modifier.FINAL)
                && semantics.symbols().declared(element, "toString").isEmpty()
                && semantics.types().asSuper(type, "java.util.Formattable").isEmpty();
    }

    /** Converted to a formattable string, a {@code String} is one argument, and an interpolation is several. */
    boolean mayHaveOtherTarget(XExpression string) {
        if (!(ControlFlow.outermostWhole(string).eContainer() instanceof ArgumentList arguments)) {
            return TargetTypes.of(string, semantics).map(TypeMirror::toString).orElseGet(semantics.tree().file()::text)
                    .contains(OTHER_TARGET);
        }
        return semantics.elementOf(arguments.eContainer()).isEmpty() || operands.overloads(arguments.eContainer())
                .stream().anyMatch(overload -> overload.toString().contains(OTHER_TARGET));
    }
}
