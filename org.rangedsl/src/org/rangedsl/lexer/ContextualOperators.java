package org.rangedsl.lexer;

import java.util.Set;
import org.rangedsl.lexer.Lexeme.Kind;

/** Tells a label's arrow from a lambda's, and a wide {@code ..} from a tight one. */
final class ContextualOperators {
    private static final Set<String> ADDITIVE = Set.of("+", "-", "*", "/", "%", "++", "--", "~", "!", ".", "?.", "(",
            "[", "{");

    private final Lexemes lexemes;

    private ContextualOperators(Lexemes lexemes) {
        this.lexemes = lexemes;
    }

    static void classify(Lexemes lexemes) {
        ContextualOperators operators = new ContextualOperators(lexemes);
        for (int at = 0; at < lexemes.size(); at++) {
            switch (lexemes.symbol(at)) {
                case "case" -> operators.label(at + 1);
                case "default" -> operators.markArrow(at + 1);
                case "[" -> operators.elements(at + 1);
                case "for" -> operators.loopHeader(at + 2);
                default -> { }
            }
        }
    }

    private void label(int start) {
        int conditionals = 0;
        int at = start;
        while (!lexemes.closes(at) && !lexemes.is(at, ";") && !lexemes.is(at, "case") && !lexemes.is(at, "->")) {
            conditionals += lexemes.isConditional(at) ? 1 : lexemes.is(at, ":") ? -1 : 0;
            if (conditionals < 0) {
                return;
            }
            at = lexemes.after(at);
        }
        markArrow(at);
    }

    private void markArrow(int at) {
        if (lexemes.is(at, "->")) {
            lexemes.reclassify(at, Kind.CASE_ARROW);
        }
    }

    private void loopHeader(int start) {
        int at = start;
        while (!lexemes.closes(at) && !lexemes.is(at, ";") && !lexemes.is(at, "=") && !lexemes.is(at, ":")) {
            at = lexemes.after(at);
        }
        if (lexemes.is(at, ":")) {
            element(at + 1);
            if (lexemes.is(at + 1, "(") && lexemes.is(lexemes.after(at + 1), ".")
                    && lexemes.is(lexemes.after(at + 1) + 1, "reversed")) {
                element(at + 2);
            }
        }
    }

    private void elements(int start) {
        int end = element(start);
        while (lexemes.is(end, ",")) {
            end = element(end + 1);
        }
    }

    /** Widens the only {@code ..} of an element that has no looser operator than {@code +}; returns its end. */
    private int element(int start) {
        int dots = -1;
        boolean additive = true;
        int at = start;
        while (!lexemes.closes(at) && !lexemes.is(at, ",") && !lexemes.is(at, ";")) {
            if (lexemes.is(at, "..") && dots < 0) {
                dots = at;
            } else if (!isAdditive(at)) {
                additive = false;
            }
            at = next(at);
        }
        if (dots >= 0 && additive) {
            lexemes.reclassify(dots, Kind.WIDE_DOTS);
        }
        return at;
    }

    /** Steps over type arguments where they cannot be comparisons. */
    private int next(int at) {
        int typeEnd = TypeSkipper.afterEmbeddedType(lexemes, at);
        return typeEnd >= 0 ? typeEnd : lexemes.after(at);
    }

    private boolean isAdditive(int at) {
        if (lexemes.is(at, "^") || lexemes.is(at, "is")) {
            return !lexemes.endsOperand(at - 1);
        }
        return lexemes.kind(at) == Kind.OPERATOR ? ADDITIVE.contains(lexemes.symbol(at)) || lexemes.isNullSafeIndex(at)
                : !lexemes.is(at, "instanceof");
    }
}
