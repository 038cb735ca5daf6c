package org.rangedsl.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.rangedsl.lexer.Lexeme.Kind;

/** The tokens of a file. An index counts only those that the parser sees. */
public final class Lexemes {
    /** Names that may also stand between two operands. */
    public static final Set<String> INFIX_WORDS = Set.of("is", "when", "and", "or");

    private final String text;
    private final List<Lexeme> all;
    private final Lexeme[] visible;
    private final int[] partners;
    private final List<SyntaxError> errors;
    private final Lexeme end;

    private Lexemes(List<Lexeme> all, List<SyntaxError> errors, String text) {
        this.text = text;
        this.all = all;
        this.errors = errors;
        visible = all.stream().filter(lexeme -> !lexeme.isHidden()).toArray(Lexeme[]::new);
        partners = new int[visible.length];
        end = new Lexeme(Kind.END, "", text.length(), text.length());
    }

    static Lexemes of(List<Lexeme> all, List<SyntaxError> errors, String text) {
        Lexemes lexemes = new Lexemes(all, errors, text);
        if (lexemes.pairBrackets()) {
            ContextualOperators.classify(lexemes);
        }
        return lexemes;
    }

    /** Every token, white space and comments too, in order and without gaps. */
    public List<Lexeme> all() {
        List<Lexeme> result = new ArrayList<>(all.size());
        int next = 0;
        for (Lexeme lexeme : all) {
            result.add(lexeme.isHidden() ? lexeme : visible[next++]);
        }
        return result;
    }

    /** The file as it was written. */
    public String text() {
        return text;
    }

    public int size() {
        return visible.length;
    }

    /** The token at an index; outside the file, one of kind {@code END}. */
    public Lexeme get(int index) {
        return index >= 0 && index < visible.length ? visible[index] : end;
    }

    public Kind kind(int index) {
        return get(index).kind();
    }

    public String symbol(int index) {
        return get(index).symbol();
    }

    public boolean is(int index, String symbol) {
        return symbol.equals(symbol(index));
    }

    public boolean isName(int index) {
        return kind(index) == Kind.NAME;
    }

    /** The index of the bracket that pairs with this one; the index itself for any other token. */
    public int partner(int index) {
        return index >= 0 && index < partners.length ? partners[index] : index;
    }

    /** The index after a token, or after the brackets that it opens. */
    public int after(int index) {
        return Math.max(index, partner(index)) + 1;
    }

    /** The index of the first token that starts at or after an offset. */
    public int indexAt(int offset) {
        int found = Arrays.binarySearch(visible, new Lexeme(Kind.END, "", offset, offset),
                (left, right) -> Integer.compare(left.start(), right.start()));
        return found >= 0 ? found : -found - 1;
    }

    /** Whether {@code and}, {@code or} or {@code when} is the variable of a pattern, as in {@code case And and ->}. */
    public boolean isPatternVariable(int index) {
        return (is(index, "and") || is(index, "or") || is(index, "when")) && (endsPattern(index + 1)
                || is(index + 1, "when") && !endsPattern(index + 2) && (!is(index, "when") || isName(index + 2)
                        || is(index + 2, "!")));
    }

    private boolean endsPattern(int index) {
        return kind(index) == Kind.CASE_ARROW || is(index, ":") || is(index, ",") || is(index, ")");
    }

    /** Whether the token closes brackets or a hole, or is the end of the file. */
    public boolean closes(int index) {
        return switch (symbol(index)) {
            case ")", "]", "}" -> true;
            default -> kind(index) == Kind.HOLE_END || kind(index) == Kind.END;
        };
    }

    /** Whether an operand may end with this token. */
    public boolean endsOperand(int index) {
        return switch (kind(index)) {
            case NAME, NUMERAL, CHARACTER, STRING, INTERPOLATION_END -> true;
            default -> is(index, ")") || is(index, "]");
        };
    }

    /** Whether {@code ?[} starts here. It is two tokens, so that its bracket pairs like any other. */
    public boolean isNullSafeIndex(int index) {
        return is(index, "?") && is(index + 1, "[");
    }

    /** Whether the {@code ?} of a conditional stands here. */
    public boolean isConditional(int index) {
        return is(index, "?") && switch (symbol(index + 1)) {
            case ">", ",", "[", "extends" -> false;
            case "super" -> is(index + 2, ".");
            default -> true;
        };
    }

    public List<SyntaxError> errors() {
        return errors;
    }

    void reclassify(int index, Kind kind) {
        visible[index] = visible[index].as(kind);
    }

    /** Finds the partner of each bracket. Returns false if brackets nest too deeply. */
    private boolean pairBrackets() {
        Arrays.setAll(partners, index -> index);
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < visible.length; index++) {
            if (closer(index) != null) {
                open.push(index);
                if (open.size() > SyntaxError.MAX_NESTING) {
                    errors.add(SyntaxError.tooDeep(visible[index].region()));
                    return false;
                }
            } else if (closes(index)) {
                close(open, index);
            }
        }
        return true;
    }

    /** A brace also ends the round and square brackets that were left open before it. */
    private void close(Deque<Integer> open, int index) {
        String closer = visible[index].text();
        while ("}".equals(closer) && !open.isEmpty() && !closer.equals(closer(open.peek()))) {
            open.pop();
        }
        if (!open.isEmpty() && closer.equals(closer(open.peek()))) {
            partners[index] = open.pop();
            partners[partners[index]] = index;
        }
    }

    private String closer(int index) {
        return switch (kind(index) == Kind.HOLE_START ? "{" : symbol(index)) {
            case "(" -> ")";
            case "[" -> "]";
            case "{" -> "}";
            default -> null;
        };
    }
}
