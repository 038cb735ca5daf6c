package org.rangedsl.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rangedsl.lexer.Lexeme.Kind;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.TypeSkipper;

/** Answers the grammar's guards by looking at tokens, which is faster than parsing twice and never exponential. */
final class Lookahead {
    private static final Set<String> OPERAND_STARTS = Set.of("(", "!", "~", "new", "this", "super", "switch", "null",
            "true", "false");
    private static final Set<String> RELATIONS = Set.of("<", "<=", ">", ">=");
    private static final Set<String> SIGNS = Set.of("+", "-");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "<<", ".", "?.", "::", "..");
    private static final Set<String> LOOSER_THAN_PATTERNS = Set.of("|", "&", "^", "&&", "||", "==", "!=");
    private static final Set<String> AFTER_VARIABLE = Set.of("=", ";", ",", ")", ":", "->");

    private final Lexemes lexemes;
    private final Map<String, Boolean> variables = new HashMap<>();

    Lookahead(Lexemes lexemes) {
        this.lexemes = lexemes;
    }

    /** Whether a guard holds in front of the token at an index. */
    boolean holds(Guard guard, int at) {
        return switch (guard) {
            case ASSIGNED_TUPLE -> lexemes.is(lexemes.after(at - 1), "=") && hasComma(at);
            case ASSIGNED_VAR -> lexemes.is(at, "(") && lexemes.is(lexemes.after(at), "=");
            case BLOCK -> lexemes.is(at, "{");
            case CAST -> isCast(at);
            case DECLARED -> lexemes.is(at, "_") || isVariable(at);
            case DECONSTRUCTING_LOOP -> isLoopTarget(lexemes.is(at, "var") ? at + 1 : at);
            case DESIGNATION -> lexemes.is(at, "_") || lexemes.is(at, "(") || isPatternName(at);
            case ELEMENT -> !lexemes.closes(at);
            case ENUM_BODY -> opensEnum(at - 1);
            case JAVA_CONSTANT -> hasJavaOperator(at);
            case LAMBDA -> lexemes.is(lexemes.after(at - 1), "->");
            case LIST_END -> endsElement(at);
            case METHOD_REFERENCE -> lexemes.is(at, "::") && !isPlainQualifier(at - 1);
            case NAME -> lexemes.isName(at) || lexemes.is(at, "_");
            case OUT_ARGUMENT -> isVariable(at) || TypeSkipper.isPrimitive(lexemes, at) || lexemes.is(at, "_")
                    || lexemes.is(at, "this") || lexemes.is(at, "super");
            case PARAMETER -> isParameter(at);
            case PARENTHESIS -> lexemes.is(at, "(");
            case PARENTHESIZED_PATTERN -> !continuesConstant(lexemes.after(at - 1)) && !hasJavaOperator(at)
                    && (!isCast(at) || joinsPatterns(lexemes.after(at - 1)));
            case PATTERN -> startsPatternAfterNot(at);
            case SEGMENT -> lexemes.isName(at) || lexemes.is(at, "@");
            case TUPLE -> hasComma(at);
            case TYPE_PATTERN_END -> !continuesConstant(at) && !isLiteral(at);
            case YIELDED_VALUE -> startsYieldedValue(at);
        };
    }

    /** Whether a dotted name ends here that could be an expression too, since it has no annotation in it. */
    private boolean isPlainQualifier(int last) {
        int first = last;
        while (lexemes.is(first - 1, ".") && lexemes.isName(first - 2)) {
            first -= 2;
        }
        int before = lexemes.is(first - 1, ")") ? lexemes.partner(first - 1) - 1 : first - 1;
        while (lexemes.isName(before) && lexemes.is(before - 1, ".")) {
            before -= 2;
        }
        return lexemes.isName(last) && !(lexemes.isName(before) && lexemes.is(before - 1, "@"));
    }

    private boolean endsElement(int at) {
        return lexemes.is(at, ",") || lexemes.is(at, ")");
    }

    private boolean isVariable(int at) {
        return lexemes.isName(at) && (!lexemes.is(at, "is") || endsElement(at + 1));
    }

    private boolean isPatternName(int at) {
        return lexemes.isName(at) && (lexemes.is(at, "is") || lexemes.isPatternVariable(at)
                || !Lexemes.INFIX_WORDS.contains(lexemes.symbol(at)));
    }

    private boolean isLoopTarget(int at) {
        return lexemes.is(at, "(") && lexemes.is(lexemes.after(at), ":");
    }

    private boolean isParameter(int at) {
        int start = TypeSkipper.afterAnnotations(lexemes, at);
        int end = TypeSkipper.afterType(lexemes, lexemes.is(start, "final") ? start + 1 : start);
        return lexemes.isName(end) || lexemes.is(end, "...");
    }

    private boolean opensEnum(int brace) {
        int at = brace - 1;
        while (at >= 0 && !lexemes.is(at, ";") && !lexemes.is(at, "{") && !lexemes.is(at, "}")) {
            if (lexemes.is(at, "enum")) {
                return true;
            }
            at = Math.min(at, lexemes.partner(at)) - 1;
        }
        return false;
    }

    private boolean hasComma(int start) {
        int at = start;
        while (!lexemes.closes(at) && !lexemes.is(at, ";") && !lexemes.is(at, ",")) {
            int typeEnd = TypeSkipper.afterEmbeddedType(lexemes, at);
            at = typeEnd >= 0 ? typeEnd : lexemes.after(at);
        }
        return lexemes.is(at, ",");
    }

    /** Whether the label or element that starts here has an operator that Java's constants allow and no pattern. */
    private boolean hasJavaOperator(int start) {
        int at = start;
        while (!endsLabel(at) && !(at > start && startsGuard(at))) {
            if (lexemes.isConditional(at) || LOOSER_THAN_PATTERNS.contains(lexemes.symbol(at)) && at > start) {
                return true;
            }
            at = lexemes.after(at);
        }
        return false;
    }

    /** After an operator, {@code when} is an operand. Of those, only {@code >} may also end a pattern, as a type. */
    private boolean startsGuard(int at) {
        if (!lexemes.is(at, "when") || lexemes.is(at + 1, "when") && lexemes.isPatternVariable(at)) {
            return false;
        }
        if (lexemes.is(at - 1, ">")) {
            return !lexemes.is(at + 1, "?") && !LOOSER_THAN_PATTERNS.contains(lexemes.symbol(at + 1));
        }
        return lexemes.kind(at - 1) != Kind.OPERATOR || lexemes.closes(at - 1);
    }

    private boolean endsLabel(int at) {
        return lexemes.closes(at) || lexemes.is(at, ",") || lexemes.is(at, ":") || lexemes.is(at, ";")
                || lexemes.kind(at) == Kind.CASE_ARROW;
    }

    /** A call is no constant, so {@code (A) or (B)} casts nothing. */
    private boolean joinsPatterns(int at) {
        return Lexemes.INFIX_WORDS.contains(lexemes.symbol(at)) && lexemes.is(at + 1, "(");
    }

    private boolean continuesConstant(int at) {
        return ARITHMETIC.contains(lexemes.symbol(at)) || lexemes.is(at, ">") && lexemes.is(at + 1, ">");
    }

    private boolean startsPatternAfterNot(int at) {
        if (SIGNS.contains(lexemes.symbol(at))) {
            return !namesVariable("not");
        }
        if (lexemes.isName(at)) {
            return isPatternName(at);
        }
        return startsOperand(at) || RELATIONS.contains(lexemes.symbol(at)) && !continuesConstant(at)
                || lexemes.is(at, "[") || lexemes.is(at, "{") || lexemes.is(at, "_") || lexemes.is(at, "final");
    }

    private boolean startsYieldedValue(int at) {
        return switch (lexemes.symbol(at)) {
            case "++", "--" -> !lexemes.is(at + 1, ";");
            case "+", "-", "^", ".." -> true;
            default -> startsOperand(at);
        };
    }

    private boolean isCast(int start) {
        int end = TypeSkipper.afterType(lexemes, start);
        while (lexemes.is(end, "&")) {
            end = TypeSkipper.afterType(lexemes, end + 1);
        }
        if (!lexemes.is(end, ")")) {
            return false;
        }
        int operand = end + 1;
        boolean primitive = TypeSkipper.isPrimitive(lexemes, end - 1);
        if (Lexemes.INFIX_WORDS.contains(lexemes.symbol(operand))) {
            return isCastOfWord(end - 1, operand);
        }
        if (lexemes.is(operand, "^")) {
            String type = lexemes.symbol(end - 1);
            return primitive || ("Index".equals(type) || "Object".equals(type)) && !namesVariable(type);
        }
        return startsOperand(operand) || primitive && switch (lexemes.symbol(operand)) {
            case "+", "-", "++", "--" -> true;
            default -> false;
        };
    }

    /** Tells {@code (Matcher) is(1)}, a cast, from {@code (x) is (1 or 2)}. */
    private boolean isCastOfWord(int typeEnd, int word) {
        int next = word + 1;
        if (lexemes.is(next, "(")) {
            return namesType(typeEnd);
        }
        boolean eitherWay = RELATIONS.contains(lexemes.symbol(next)) || SIGNS.contains(lexemes.symbol(next))
                || lexemes.is(next, "[");
        if (eitherWay) {
            return namesVariable(lexemes.symbol(word)) && namesType(typeEnd);
        }
        return lexemes.is(next, "is") || !startsOperand(next) && !lexemes.is(next, "{") && !lexemes.is(next, "_");
    }

    private boolean namesType(int at) {
        String name = lexemes.symbol(at);
        if (!lexemes.isName(at)) {
            return true;
        }
        return Character.isUpperCase(name.codePointAt(0)) ? !isDeclaredVariable(name)
                : !lexemes.is(at - 1, ".") && !namesVariable(name);
    }

    private boolean isDeclaredVariable(String name) {
        return variables.computeIfAbsent(name + "=", key -> occurrences(name).anyMatch(at -> lexemes.is(at + 1, "=")));
    }

    /** Whether the file shows a variable of this name, where it is declared or imported. */
    private boolean namesVariable(String name) {
        if (Character.isUpperCase(name.codePointAt(0))) {
            return isDeclaredVariable(name);
        }
        return variables.computeIfAbsent(name, key -> occurrences(name).anyMatch(at ->
                AFTER_VARIABLE.contains(lexemes.symbol(at + 1)) && !(lexemes.is(at - 1, "(") && lexemes.is(at + 1, ")")
                && !lexemes.is(at + 2, "->") && !lexemes.isName(at - 2))));
    }

    private IntStream occurrences(String name) {
        return IntStream.range(0, lexemes.size()).filter(at -> lexemes.is(at, name));
    }

    private boolean startsOperand(int at) {
        return lexemes.isName(at) || isLiteral(at) || OPERAND_STARTS.contains(lexemes.symbol(at))
                || TypeSkipper.isPrimitive(lexemes, at) || lexemes.is(at, "@")
                || lexemes.is(at, "_") && lexemes.is(at + 1, "->");
    }

    private boolean isLiteral(int at) {
        return switch (lexemes.kind(at)) {
            case NUMERAL, CHARACTER, STRING, INTERPOLATION_START, BROKEN_LITERAL -> true;
            default -> false;
        };
    }
}
