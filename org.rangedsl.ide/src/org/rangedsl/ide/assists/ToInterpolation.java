package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.parser.Lexeme;
import org.rangedsl.parser.Scanner;
import org.rangedsl.syntax.Flow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** {@code "n = " + n} to <code>$"n = {n}"</code>. */
record ToInterpolation(Semantics semantics) {
    private static final String OTHER_TARGET = "FormattableString";

    Optional<Assist> of(BinaryOperation sum) {
        boolean isPart = sum.eContainer() instanceof BinaryOperation outer && outer.getOperator().equals("+");
        if (isPart || !isConcatenation(sum) || semantics.constantOf(sum).isPresent() || mayHaveOtherTarget(sum)) {
            return Optional.empty();
        }
        List<XExpression> operands = new ArrayList<>();
        XExpression rest = sum;
        // In 1 + 2 + "a" the numbers are added, so the chain ends where its type does.
        while (rest instanceof BinaryOperation link && isConcatenation(link)) {
            operands.add(0, link.getRight());
            rest = link.getLeft();
        }
        operands.add(0, rest);
        Region region = Nodes.region(sum);
        if (operands.stream().noneMatch(XStringLiteral.class::isInstance) || !operands.stream().allMatch(this::fits)
                || Scanner.scan(semantics.tree().text(sum)).all().stream().map(Lexeme::kind)
                        .anyMatch(kind -> kind == Lexeme.Kind.LINE_COMMENT || kind == Lexeme.Kind.BLOCK_COMMENT)) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder("$\"");
        operands.forEach(operand -> text.append(part(operand)));
        boolean afterWord = Character.isJavaIdentifierPart(semantics.tree().file().text().charAt(region.start() - 1));
        return Optional.of(Assist.replacing(region, (afterWord ? " " : "") + text + "\"", "Interpolate the string"));
    }

    private boolean isConcatenation(BinaryOperation operation) {
        return operation.getOperator().equals("+")
                && semantics.typeOf(operation).filter(type -> JavaTypes.is(type, "java.lang.String")).isPresent();
    }

    /** Text blocks and escapes that could spell a brace or run into the next piece are left alone. */
    private boolean fits(XExpression operand) {
        String text = semantics.tree().text(operand);
        return text.lines().count() == 1 && !text.matches(".*\\\\[u0-7].*");
    }

    /** Converted to a formattable string, a concatenation is one argument, and an interpolation is several. */
    private boolean mayHaveOtherTarget(XExpression sum) {
        XExpression whole = sum;
        while (Flow.wholeOf(whole).isPresent()) {
            whole = Flow.wholeOf(whole).orElseThrow();
        }
        if (!(whole.eContainer() instanceof ArgumentList arguments)) {
            return semantics.tree().file().text().contains(OTHER_TARGET);
        }
        EObject call = arguments.eContainer();
        return semantics.elementOf(call).map(callee -> overloads(callee, call).stream()
                .anyMatch(overload -> overload.toString().contains(OTHER_TARGET))).orElse(true);
    }

    private List<Element> overloads(Element callee, EObject call) {
        return Optional.ofNullable(Nodes.receiverOf(call)).flatMap(semantics::typeOf)
                .map(type -> semantics.types().supertypes(type))
                .orElseGet(() -> semantics.types().supertypes(callee.getEnclosingElement().asType())).stream()
                .flatMap(type -> semantics.symbols().declared(type.asElement(), callee.getSimpleName().toString())
                        .stream())
                .toList();
    }

    private String part(XExpression operand) {
        String text = semantics.tree().text(operand);
        if (operand instanceof XStringLiteral) {
            return text.substring(1, text.length() - 1).replace("{", "{{").replace("}", "}}");
        }
        XExpression inner = Nodes.withoutParentheses(operand);
        boolean needsNoParentheses = inner instanceof BinaryOperation operation
                && "+-*/%".contains(operation.getOperator());
        return "{" + (needsNoParentheses ? semantics.tree().text(inner) : text) + "}";
    }
}
