package org.rangedsl.ide.assists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XStringLiteral;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** {@code "n = " + n} to <code>$"n = {n}"</code>. */
record ToInterpolation(Semantics semantics) {
    private static final String OTHER_TARGET = "FormattableString";
    private static final Pattern IMMUTABLE = Pattern.compile(
            "java\\.(lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|math\\.\\w+|time\\.\\w+)");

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
        if (operands.stream().noneMatch(XStringLiteral.class::isInstance) || !operands.stream().allMatch(this::fits)
                || mayChangeAnEarlierOperand(operands)) {
            return Optional.empty();
        }
        String text = operands.stream().map(this::part).collect(Collectors.joining("", "$\"", "\""));
        return Optional.of(new Assist("Interpolate the string", Nodes.region(sum),
                List.of(Assist.word(Nodes.region(sum), text, semantics.tree().file()))));
    }

    /** A hole becomes text before the next is evaluated, whereas javac 17 first evaluates all operands of a sum. */
    private boolean mayChangeAnEarlierOperand(List<XExpression> operands) {
        return operands.stream().dropWhile(this::isImmutable).skip(1).anyMatch(operand -> Stream
                .concat(Stream.of(operand), Nodes.all(operand, XExpression.class).stream()).anyMatch(part ->
                        part instanceof MethodCall || part instanceof ObjectCreation || NameUses.isWritten(part)));
    }

    private boolean isImmutable(XExpression operand) {
        return semantics.typeOf(operand).filter(type -> type.getKind().isPrimitive()
                || IMMUTABLE.matcher(type.toString()).matches()
                || semantics.types().asSuper(type, "java.lang.Enum").isPresent()).isPresent();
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
        if (!(ControlFlow.outermostWhole(sum).eContainer() instanceof ArgumentList arguments)) {
            return TargetTypes.of(sum, semantics).map(TypeMirror::toString).orElseGet(semantics.tree().file()::text)
                    .contains(OTHER_TARGET);
        }
        EObject call = arguments.eContainer();
        return semantics.elementOf(call).map(callee -> overloads(callee, call).stream()
                .anyMatch(overload -> overload.toString().contains(OTHER_TARGET))).orElse(true);
    }

    private List<Element> overloads(Element callee, EObject call) {
        Stream<TypeMirror> reached = Optional.ofNullable(Nodes.receiverOf(call)).flatMap(semantics::typeOf)
                .map(Stream::of)
                .orElseGet(() -> semantics.members().enclosingClasses(call).stream().map(Element::asType));
        return Stream.concat(reached, Stream.of(callee.getEnclosingElement().asType()))
                .flatMap(type -> semantics.types().supertypes(type).stream())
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
