package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** {@code c >= '0' && c <= '9' || c == '.'} to {@code c is >= '0' and <= '9' or '.'}. */
record ToComparisons(Semantics semantics, Operands operands) {
    private static final int FEWEST_THAT_GAIN = 3;
    private static final Map<String, IntPredicate> OUTCOMES = Map.of("==", order -> order == 0, "!=",
            order -> order != 0, "<", order -> order < 0, "<=", order -> order <= 0, ">", order -> order > 0, ">=",
            order -> order >= 0);
    private static final Map<TypeKind, Range<Long>> VALUES = Map.of(
            TypeKind.CHAR, Range.closed(0L, (long) Character.MAX_VALUE),
            TypeKind.BYTE, Range.closed((long) Byte.MIN_VALUE, (long) Byte.MAX_VALUE),
            TypeKind.SHORT, Range.closed((long) Short.MIN_VALUE, (long) Short.MAX_VALUE),
            TypeKind.INT, Range.closed((long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE),
            TypeKind.LONG, Range.closed(Long.MIN_VALUE, Long.MAX_VALUE));

    ToComparisons(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> of(BinaryOperation chain) {
        EObject user = Nodes.withParentheses(chain).eContainer();
        if (!isLogical(chain) || !isChain(chain) || isLogical(user) && isChain((XExpression) user)) {
            return Optional.empty();
        }
        List<BinaryOperation> tests = testsIn(chain).map(BinaryOperation.class::cast).toList();
        Splice splice = new Splice(chain, semantics).write(operands.text(tests.get(0).getLeft()) + " is ");
        if (tests.stream().allMatch(test -> test.getOperator().equals("!="))) {
            splice.write(tests.stream().map(test -> operands.text(test.getRight()))
                    .collect(Collectors.joining(" or ", "not (", ")")));
        } else {
            splice.write(patternOf(chain, false));
        }
        // Beside '&&' or '||', it would be hard to see where the pattern ends.
        return Optional.of(splice.toAssist(Assist.Kind.COMPARISONS,
                tests.size() >= FEWEST_THAT_GAIN && !isLogical(chain.eContainer())));
    }

    private String patternOf(XExpression condition, boolean isInAnd) {
        BinaryOperation test = (BinaryOperation) Nodes.withoutParentheses(condition);
        boolean isAnd = test.getOperator().equals("&&");
        if (isLogical(test)) {
            String both = patternOf(test.getLeft(), isAnd) + (isAnd ? " and " : " or ")
                    + patternOf(test.getRight(), isAnd);
            return isInAnd && !isAnd ? "(" + both + ")" : both;
        }
        return Map.of("==", "", "!=", "not ").getOrDefault(test.getOperator(), test.getOperator() + " ")
                + operands.text(test.getRight());
    }

    private boolean isChain(XExpression condition) {
        List<XExpression> tests = testsIn(condition).toList();
        if (!(tests.get(0) instanceof BinaryOperation first) || !tests.stream().allMatch(each ->
                each instanceof BinaryOperation test && OUTCOMES.containsKey(test.getOperator())
                        && operands.isSameVariable(first.getLeft(), test.getLeft()) && numberIn(test).isPresent())) {
            return false;
        }
        // The compiler refuses a pattern that has a needless part.
        Range<Long> possible = VALUES.get(kindOf(first.getLeft()));
        long[] samples = tests.stream().mapToLong(this::boundOf).flatMap(bound -> LongStream.of(bound - 1, bound,
                bound + 1)).filter(possible::contains).toArray();
        return tests.stream().allMatch(test -> Stream.of(true, false)
                .allMatch(forced -> LongStream.of(samples).anyMatch(value ->
                        holds(condition, value, Map.of()) != holds(condition, value, Map.of(test, forced)))));
    }

    private boolean holds(XExpression condition, long value, Map<XExpression, Boolean> forced) {
        BinaryOperation test = (BinaryOperation) Nodes.withoutParentheses(condition);
        return switch (test.getOperator()) {
            case "&&" -> holds(test.getLeft(), value, forced) && holds(test.getRight(), value, forced);
            case "||" -> holds(test.getLeft(), value, forced) || holds(test.getRight(), value, forced);
            default -> forced.getOrDefault(test,
                    OUTCOMES.get(test.getOperator()).test(Long.compare(value, boundOf(test))));
        };
    }

    private long boundOf(XExpression test) {
        return require(numberIn((BinaryOperation) test), "the constant of a comparison");
    }

    /** A constant that is written as one term, and is a value of the variable's type. */
    private Optional<Long> numberIn(BinaryOperation test) {
        XExpression constant = test.getRight();
        Range<Long> possible = VALUES.get(kindOf(test.getLeft()));
        boolean fits = possible != null && !(constant instanceof Parenthesized || constant instanceof BinaryOperation)
                && Operands.isTermOrSum(constant) && !Lexemes.INFIX_WORDS.contains(operands.text(constant))
                && (kindOf(constant) == kindOf(test.getLeft()) || kindOf(constant) == TypeKind.INT
                        || kindOf(constant) == TypeKind.CHAR && kindOf(test.getLeft()) == TypeKind.INT);
        return semantics.constantOf(constant).filter(any -> fits)
                .map(value -> value instanceof Character letter ? (long) letter : ((Number) value).longValue())
                .filter(value -> possible.contains(value));
    }

    private TypeKind kindOf(XExpression value) {
        return semantics.typeOf(value).map(TypeMirror::getKind).orElse(TypeKind.NONE);
    }

    private static Stream<XExpression> testsIn(XExpression condition) {
        XExpression inner = Nodes.withoutParentheses(condition);
        return inner instanceof BinaryOperation both && isLogical(both)
                ? Stream.concat(testsIn(both.getLeft()), testsIn(both.getRight())) : Stream.of(inner);
    }

    private static boolean isLogical(EObject node) {
        return node instanceof BinaryOperation operation && List.of("&&", "||").contains(operation.getOperator());
    }
}
