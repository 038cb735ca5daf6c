package org.rangedsl.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** Finds a missing or surplus brace by the indentation, since the parser would notice it far later. */
final class BraceBalance {

    private static final int TAB_WIDTH = 4;
    private static final Set<String> LABELS = Set.of("case", "default");

    private final Lexemes lexemes;
    private final LineMap lines;

    /**
     * A missing or surplus brace.
     *
     * @param token the brace that is too much, or the token before which one is missing
     */
    record Fault(Kind kind, int token) {
    }

    enum Kind {
        CLOSER_MISSING, OPENER_MISSING, CLOSER_SURPLUS
    }

    /** Takes the lines of the text as it was written. */
    BraceBalance(Lexemes lexemes, LineMap lines) {
        this.lexemes = lexemes;
        this.lines = lines;
    }

    Optional<Fault> firstFault() {
        long surplus = IntStream.range(0, lexemes.size())
                .map(at -> lexemes.is(at, "{") ? 1 : lexemes.is(at, "}") ? -1 : 0).sum();
        return surplus == 0 ? Optional.empty() : Optional.of(surplus > 0 ? missingCloser() : surplusCloser());
    }

    private Fault missingCloser() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < lexemes.size(); at++) {
            if (!open.isEmpty() && startsLine(at) && liesOutside(at, open.peek())) {
                return new Fault(Kind.CLOSER_MISSING, at);
            }
            if (lexemes.is(at, "{")) {
                open.push(at);
            } else if (lexemes.is(at, "}") && !open.isEmpty()) {
                open.pop();
            }
        }
        return new Fault(Kind.CLOSER_MISSING, lexemes.size());
    }

    private boolean liesOutside(int token, int brace) {
        int outer = levelOf(brace);
        if (lexemes.is(token, "}") || LABELS.contains(lexemes.symbol(token)) && opensSwitch(brace)) {
            return indentation(token) < outer;
        }
        // A block whose first line is not indented says nothing by its layout.
        boolean isFlat = startsLine(brace + 1) && indentation(brace + 1) == outer && (outer == 0 || token > brace + 1);
        return indentation(token) <= outer && !isFlat;
    }

    private boolean opensSwitch(int brace) {
        return lexemes.is(lexemes.partner(brace - 1) - 1, "switch");
    }

    private Fault surplusCloser() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < lexemes.size(); at++) {
            if (lexemes.is(at, "{")) {
                open.push(at);
            } else if (lexemes.is(at, "}")) {
                int opener = open.isEmpty() ? -1 : open.pop();
                if (opener < 0 || line(opener) != line(at) && indentation(at) > indentation(opener)
                        && (startsLine(at) || staysInside(nextLine(at), opener))) {
                    return missingOpener(opener, at).orElse(new Fault(Kind.CLOSER_SURPLUS, at));
                }
            }
        }
        throw new IllegalStateException("a closing brace without a partner must be met");
    }

    /** Whether the layout says that a line still belongs to a block, if only as its end. */
    private boolean staysInside(int lineStart, int opener) {
        return indentation(lineStart) > indentation(opener)
                || lexemes.is(lineStart, "}") && indentation(lineStart) == indentation(opener);
    }

    /** A brace at the start of a line ends the lines that are indented further. */
    private Optional<Fault> missingOpener(int after, int closer) {
        int first = closer;
        for (int at = closer - 1; at > after && startsLine(closer); at--) {
            if (startsLine(at) && indentation(at) <= indentation(closer)) {
                break;
            } else if (startsLine(at) && mayEndHeader(at - 1) && !lexemes.is(at, ".")) {
                first = at;
            }
        }
        return Optional.of(first).filter(at -> startsLine(closer) && mayEndHeader(at - 1))
                .map(at -> new Fault(Kind.OPENER_MISSING, at));
    }

    private boolean mayEndHeader(int token) {
        return token >= 0 && lexemes.partner(token) <= token
                && !Set.of(";", "{", "}", ",", "(").contains(lexemes.symbol(token));
    }

    /** The indentation of what a brace belongs to, which may have started on an earlier line. */
    private int levelOf(int brace) {
        int first = new StatementSpans(lexemes).first(brace);
        return lexemes.is(brace - 1, "->") || lexemes.kind(brace - 1) == Lexeme.Kind.CASE_ARROW
                || !startsLine(first) ? Math.min(indentation(brace), indentation(lexemes.partner(brace - 1)))
                : Math.min(indentation(brace), indentation(first));
    }

    private int nextLine(int token) {
        int at = token + 1;
        while (at < lexemes.size() - 1 && !startsLine(at)) {
            at++;
        }
        return at;
    }

    private int line(int token) {
        return lines.line(lexemes.get(token).start());
    }

    private boolean startsLine(int token) {
        return token == 0 || lines.line(lexemes.get(token - 1).end() - 1) < line(token);
    }

    private int indentation(int token) {
        return token >= lexemes.size() ? 0
                : lines.indentation(lexemes.get(token).start()).replace("\t", " ".repeat(TAB_WIDTH)).length();
    }
}
