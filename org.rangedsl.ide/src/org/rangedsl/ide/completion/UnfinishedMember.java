package org.rangedsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.parser.ParseFailure;
import org.rangedsl.parser.StatementSpans;

/**
 * Cuts off the member that is being typed at the caret, and closes all that is open there. The parser says what must
 * stand between the closing brackets.
 */
final class UnfinishedMember {

    private static final List<String> FILLERS = List.of("", ";", " {}", ": _", " -> throw null;", " $name", " $name;",
            " : null", " : null;", ";;", " -> null", " finally {}", " while (true);", " $name : null", " = null;",
            " $name() {}", " $name {}", "> $name;", ">()", "()", "();", ">();", " {};", ">> $name;");
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");
    private static final Set<String> TYPE_WORDS = Set.of("class", "interface", "enum", "record", "@interface");

    private final String text;
    private final int caret;
    private final String holeEnd;
    private final Lexemes before;
    private final LineMap lines;
    /** The brackets that are open at the caret, the outermost first. */
    private final List<Integer> open = new ArrayList<>();

    /** Takes the offset after the name, and what closes the interpolation around it. */
    UnfinishedMember(String text, int caret, String holeEnd) {
        this.text = text;
        this.caret = caret;
        this.holeEnd = holeEnd;
        lines = new LineMap(text);
        before = Scanner.scan(text.substring(0, caret) + holeEnd);
        for (int at = 0; at < before.size(); at++) {
            if (CLOSERS.containsKey(before.symbol(at)) && before.partner(at) == at) {
                open.add(at);
            }
        }
    }

    /** The file with that member closed; then the same with further arguments, which a call may need to be found. */
    List<String> closed() {
        int firstOwn = firstBracketOfMember();
        int start = startOfMember(firstOwn);
        List<String> closers = new ArrayList<>();
        // Brackets that were left open in earlier statements are errors of their own.
        for (int at = open.size() - 1; at >= firstOwn; at--) {
            if (before.is(open.get(at), "{") || !isAbandoned(at)) {
                closers.add(CLOSERS.get(before.symbol(open.get(at))));
            }
        }
        String head = text.substring(0, caret) + holeEnd;
        String ending = fill(startOfStatement(start), closers, firstOwn > 0);
        // The blanks are room for the braces of the classes, should the file end here.
        String rest = "\n" + " ".repeat(4 * firstOwn) + "\n" + text.substring(endOfMember(start));
        return Stream.of("", ", null", ", null, null").map(more -> head + ending.replaceFirst("\\)", more + ")") + rest)
                .toList();
    }

    private boolean isAbandoned(int index) {
        int bracket = open.get(index);
        int end = index + 1 < open.size() ? open.get(index + 1) : before.size();
        return !before.is(bracket - 1, "for") && !before.is(bracket - 1, "try")
                && Stream.iterate(bracket + 1, at -> at < end, before::after).anyMatch(at -> before.is(at, ";"));
    }

    /** The index, among the open brackets, of the first that is not of a class or of a member that was left open. */
    private int firstBracketOfMember() {
        int first = 0;
        for (int at = 0; at < open.size() && before.is(open.get(at), "{"); at++) {
            int brace = open.get(at);
            boolean isType = IntStream.range(new StatementSpans(before).first(brace), brace)
                    .anyMatch(word -> TYPE_WORDS.contains(before.symbol(word)) && !before.isName(word)
                            && !before.is(word - 1, "."));
            int next = at + 1 < open.size() ? open.get(at + 1) : before.size() - 1;
            boolean isLeftOpen = indentation(new StatementSpans(before).first(brace)) > 0 && line(next) > line(brace)
                    && indentation(next) <= indentation(new StatementSpans(before).first(brace));
            if (!isType && !isLeftOpen || at > first) {
                break;
            }
            first = at + 1;
        }
        return first;
    }

    private int startOfMember(int firstOwn) {
        return new StatementSpans(before).first(firstOwn < open.size() ? open.get(firstOwn) : before.size() - 1);
    }

    /** The member's text up to the caret, without the statements that are finished and may have errors. */
    private String startOfStatement(int first) {
        StringBuilder code = new StringBuilder();
        StatementSpans spans = new StatementSpans(before);
        int from = first;
        for (int at = 0; at <= open.size(); at++) {
            int end = at < open.size() ? open.get(at) : before.size() - 1;
            if (end >= first && (at == open.size() || before.is(end, "{"))) {
                code.append(lastStatement(from, end, spans));
                from = end + 1;
            }
        }
        return code.toString();
    }

    private String lastStatement(int from, int end, StatementSpans spans) {
        int first = Math.max(from, spans.first(end));
        boolean lacksLabel = before.is(before.partner(from - 2) - 1, "switch") && !before.is(first, "case")
                && !before.is(first, "default") && first > from;
        return (lacksLabel ? "default: " : "") + before.text().substring(before.get(first).start(),
                before.get(end).end());
    }

    /** Chooses, before each closer and after the last, the filler with which the parser gets furthest. */
    private String fill(String member, List<String> closers, boolean isInClass) {
        List<String> parts = new ArrayList<>(closers);
        parts.add("");
        StringBuilder ending = new StringBuilder();
        String prefix = (isInClass ? "class A { " : "") + withoutEarlierErrors(member);
        for (int at = 0; at < parts.size(); at++) {
            String later = String.join("", parts.subList(at, parts.size())) + (isInClass ? " }" : "");
            int needed = parts.get(at).isEmpty() ? Integer.MAX_VALUE : 1;
            ending.append(FILLERS.stream().filter(filler -> reach(prefix + ending + filler, later) >= needed)
                    .findFirst().orElse("")).append(parts.get(at));
        }
        return ending.toString();
    }

    /** A statement that lacks its semicolon runs into the line of the caret. */
    private static String withoutEarlierErrors(String member) {
        String code = "class A { " + member;
        Lexemes tokens = Scanner.scan(code);
        return ParseFailure.in(tokens).map(ParseFailure::token)
                .filter(token -> token < tokens.size() && tokens.endsOperand(token - 1)
                        && code.substring(tokens.get(token - 1).end(), tokens.get(token).start()).contains("\n"))
                .map(token -> new StringBuilder(code).insert(tokens.get(token).start(), ";")
                        .substring(code.length() - member.length())).orElse(member);
    }

    /** How many characters of what follows a text the parser takes. */
    private static int reach(String code, String later) {
        Lexemes tokens = Scanner.scan(code + later);
        return ParseFailure.in(tokens).map(failure -> tokens.get(failure.token()).start() - code.length())
                .orElse(Integer.MAX_VALUE);
    }

    /** The next line that is not indented further than the member, or the line after it if it only closes that. */
    private int endOfMember(int first) {
        int level = indentation(first);
        int caretLine = lines.line(caret);
        if (line(first) == caretLine && first > 0 && line(first - 1) == caretLine) {
            // Members that share a line have no layout, so their braces must do.
            Lexemes all = Scanner.scan(text);
            return Math.max(caret, new StatementSpans(all).around(first).end());
        }
        for (int line = caretLine + 1; line <= lines.count(); line++) {
            int own = lines.indentation(lines.start(line)).length();
            if (!lines.text(line).isBlank() && own <= level) {
                return lines.start(line) + (own == level && lines.text(line).strip().startsWith("}") ? own + 1 : 0);
            }
        }
        return text.length();
    }

    private int line(int token) {
        return lines.line(Math.min(before.get(token).start(), caret));
    }

    private int indentation(int token) {
        return lines.indentation(Math.min(before.get(token).start(), caret)).length();
    }
}
