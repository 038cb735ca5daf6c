package org.rangedsl.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Severity;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.TypeSkipper;
import org.rangedsl.parser.StatementSpans;

/** Recognises, at an error, the syntax of another language, and says how RangeDSL writes it. */
final class ForeignSyntax {

    private final SourceFile file;
    private final Lexemes tokens;
    private final StatementSpans spans;

    /**
     * A piece of another language's syntax.
     *
     * @param region where it is
     * @param reach where it can make the compiler stumble
     */
    private record Idiom(Region region, Region reach, String advice, Optional<Fix> fix) {
    }

    ForeignSyntax(SourceFile file) {
        this.file = file;
        tokens = Scanner.scan(file.text());
        spans = new StatementSpans(tokens);
    }

    /** The error as it is to be shown, if a foreign idiom is its cause. */
    Optional<Diagnostic> behind(Diagnostic error) {
        int offset = error.region().start();
        int token = Math.max(0, tokens.indexAt(offset + 1) - 1);
        boolean isSyntax = error.code() == DiagnosticCode.SYNTAX;
        return IntStream.rangeClosed(spans.first(token), spans.endOfHead(token + 1)).boxed()
                .flatMap(at -> anywhere(at).or(() -> isSyntax ? unparsable(at) : Optional.empty()).stream())
                .filter(idiom -> idiom.reach.start() <= offset && offset <= idiom.reach.end()).findFirst()
                .map(idiom -> new Diagnostic(file, idiom.region, Severity.ERROR,
                        error.code() == DiagnosticCode.TYPE_UNKNOWN ? DiagnosticCode.SYNTAX : error.code(),
                        idiom.advice, idiom.fix));
    }

    /** The foreign idiom at a token, of those that the parser may take for something else. */
    private Optional<Idiom> anywhere(int at) {
        if (is(at, "nameof", "(")) {
            int last = tokens.partner(at + 1);
            return replace(at, last, "there is no 'nameof'; write the name as a string",
                    tokens.isName(last - 1) ? '"' + tokens.symbol(last - 1) + '"' : null);
        } else if ((is(at, "..") || tokens.kind(at) == Lexeme.Kind.WIDE_DOTS) && is(at + 1, "=") && touch(at)) {
            Region around = new Region(tokens.get(spans.first(at)).start(), tokens.get(at + 2).end());
            return replace(at, at + 1, "a range never includes its end; write 'a..(b + 1)' for 'a..=b'", null)
                    .map(idiom -> new Idiom(idiom.region, around, idiom.advice, Optional.empty()));
        } else if (tokens.kind(at) == Lexeme.Kind.HOLE_FORMAT && tokens.get(at).text().startsWith("::")) {
            int first = tokens.partner(at + 1) + 1;
            return replace(first, at, "in a hole, ':' starts the format; put a method reference in parentheses", null);
        } else if (is(at, "|")) {
            return alternative(at);
        } else if (is(at, "Console", ".", "WriteLine")) {
            return replace(at, at + 2, "write 'System.out.println' for 'Console.WriteLine'", "System.out.println");
        }
        return Optional.empty();
    }

    private Optional<Idiom> alternative(int bar) {
        int first = bar - 1;
        while (first >= spans.first(bar) && !is(first, "is") && !is(first, "case") && !is(first, "(")
                && tokens.kind(first) != Lexeme.Kind.CASE_ARROW && !is(first, ":") && !is(first, "?")) {
            first = Math.min(first, tokens.partner(first)) - 1;
        }
        if (!is(first, "is") && !is(first, "case")) {
            return Optional.empty();
        }
        int last = bar + 1;
        while (is(tokens.after(last), "|") || is(tokens.after(last), ".") || is(last, "|") || is(last, ".")) {
            last = tokens.after(last);
        }
        Region reach = new Region(tokens.get(first).start(), tokens.get(last).end());
        Region bars = new Region(tokens.get(bar).start(), tokens.get(last).start());
        return Optional.of(new Idiom(tokens.get(bar).region(), reach, "write 'or' between patterns, not '|'",
                Optional.of(new Fix("change to 'or'", new Region(tokens.get(bar - 1).end(), bars.end()),
                        " " + bars.in(file.text()).replaceAll("\\s*\\|\\s*", " or ").stripLeading()))));
    }

    private Optional<Idiom> unparsable(int at) {
        if (is(at, "=", ">") && touch(at)) {
            boolean isMethod = is(at - 1, ")") && tokens.isName(tokens.partner(at - 1) - 1)
                    && !is(spans.first(at), "case");
            return (isMethod ? replace(at, at + 1, "a method needs a block: write '{ return value; }' for '=>'", null)
                    : replace(at, at + 1, "write '->' for '=>'", "->")).map(idiom -> fromBefore(idiom, at));
        } else if (is(at, "switch", "{") && tokens.endsOperand(at - 1)) {
            return replace(at, at, "the value goes after 'switch': write 'switch (value) { case pattern -> result; }'",
                    null).map(idiom -> fromBefore(idiom, at));
        } else if (isTupleType(at)) {
            return replace(at, tokens.partner(at), "there are no tuple types; declare a record, or hand back further "
                    + "results through 'out' parameters", null)
                    .map(idiom -> upTo(fromBefore(idiom, at), spans.endOfHead(tokens.after(at))));
        } else if (is(at, "foreach", "(")) {
            return foreach(at);
        } else if (is(at, "as") && tokens.endsOperand(at - 1) && tokens.isName(at + 1)) {
            return replace(at, at, "there is no 'as'; test with 'value is " + tokens.symbol(at + 1)
                    + " name', or cast with '(" + tokens.symbol(at + 1) + ") value'", null)
                    .map(idiom -> fromBefore(idiom, at));
        } else if (is(at, "?", ":")) {
            return replace(at, at + 1, "write '??' for '?:'", "??");
        } else if (is(at, "!", "is") && touch(at)) {
            return replace(at, at + 1, "write 'is not' for '!is'", "is not").map(idiom -> fromBefore(idiom, at));
        } else if (is(at + 1, "?") && touch(at) && isDeclaredAfter(at + 1)) {
            return nullable(at);
        } else if (is(at, "ref") && (tokens.isName(at + 1) || TypeSkipper.isPrimitive(tokens, at + 1))) {
            return replace(at, at + 2, "there is no 'ref'; use 'out' for a further result, or pass an array or a span",
                    null).map(idiom -> new Idiom(tokens.get(at).region(), idiom.reach, idiom.advice, idiom.fix));
        } else if (is(at, "stackalloc") && is(at + 2, "[")) {
            return replace(at, at, "there is no 'stackalloc'; an array from 'new' converts to a span", "new")
                    .map(idiom -> upTo(idiom, at + 2));
        } else if (is(at, "@") && touch(at) && List.of(Lexeme.Kind.STRING, Lexeme.Kind.BROKEN_LITERAL,
                Lexeme.Kind.INTERPOLATION_START).contains(tokens.kind(at + 1))) {
            boolean isPlain = tokens.kind(at + 1) == Lexeme.Kind.STRING && tokens.kind(at + 2) != Lexeme.Kind.STRING;
            return replace(at, at + 1, "there are no verbatim strings; double each backslash, or use a text block",
                    isPlain ? text(at + 1, at + 1).replace("\\", "\\\\") : null);
        }
        return is(at, "[") && tokens.partner(at) > at ? brackets(at) : Optional.empty();
    }

    /** Several things in parentheses, and then a name that is being declared. */
    private boolean isTupleType(int open) {
        int close = tokens.partner(open);
        return is(open, "(") && !tokens.isName(open - 1) && !is(open - 1, "for") && tokens.isName(close + 1)
                && List.of("(", "=", ";", ",", ")").contains(tokens.symbol(close + 2))
                && !Lexemes.INFIX_WORDS.contains(tokens.symbol(close + 1))
                && Stream.iterate(open + 1, at -> at < close, tokens::after).anyMatch(at -> is(at, ","));
    }

    private boolean isDeclaredAfter(int mark) {
        return tokens.isName(mark + 1) && List.of("=", ";", ",", ")", "(").contains(tokens.symbol(mark + 2))
                && (TypeSkipper.isPrimitive(tokens, mark - 1) || is(mark - 1, ">")
                        || tokens.isName(mark - 1) && Character.isUpperCase(tokens.symbol(mark - 1).charAt(0)));
    }

    private Optional<Idiom> nullable(int type) {
        String name = tokens.symbol(type);
        String box = !TypeSkipper.isPrimitive(tokens, type) ? name : switch (name) {
            case "int" -> "Integer";
            case "char" -> "Character";
            default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
        return replace(type, type + 1, box.equals(name) ? "every reference may be null, so leave out the '?'"
                : "write '" + box + "' for '" + name + "?'", box).map(idiom -> upTo(idiom, spans.endOfHead(type)));
    }

    private Optional<Idiom> foreach(int at) {
        int last = tokens.partner(at + 1);
        Optional<Integer> in = IntStream.range(at, last).filter(each -> is(each, "in")).boxed().findFirst();
        return replace(at, in.orElse(at), "write 'for (var item : items)' for 'foreach'",
                in.map(word -> "for " + text(at + 1, word - 1) + " :").orElse("for"))
                .map(idiom -> upTo(idiom, last + 1));
    }

    private Optional<Idiom> brackets(int open) {
        int close = tokens.partner(open);
        if (!tokens.endsOperand(open - 1) && !TypeSkipper.isPrimitive(tokens, open - 1) && !is(open - 1, ">")) {
            return List.of("=", "(", ",", "return").contains(tokens.symbol(open - 1)) ? replace(open, close,
                    "there are no collection literals; write 'List.of(...)', or 'new int[] {...}' for an array",
                    is(open - 1, "=") && is(open - 3, "]") ? "{" + inside(open) + "}" : null) : Optional.empty();
        }
        List<Integer> colons = Stream.iterate(open + 1, at -> at < close, tokens::after)
                .filter(at -> is(at, ":") || is(at, "::") || is(at, "?")).toList();
        if (colons.isEmpty() || !is(colons.get(0), ":")) {
            return Optional.empty();
        }
        boolean isCertain = colons.size() == 1 && !inside(open).contains("-");
        return replace(colons.get(0), colons.get(0), "write 'a[1..3]' for 'a[1:3]', and '^1' for the index -1",
                isCertain ? ".." : null).map(idiom -> fromBefore(idiom, colons.get(0)));
    }

    /** Without a replacement, there is no fix that is certain. */
    private Optional<Idiom> replace(int first, int last, String advice, String replacement) {
        Region region = new Region(tokens.get(first).start(), tokens.get(last).end());
        return Optional.of(new Idiom(region, region, advice, Optional.ofNullable(replacement)
                .map(text -> new Fix("change to '" + text + "'", region, text))));
    }

    /** The parser may have stumbled at the end of the token before, or only at the token after. */
    private Idiom fromBefore(Idiom idiom, int token) {
        return new Idiom(idiom.region, new Region(tokens.get(token - 1).start(), tokens.get(token + 2).end()),
                idiom.advice, idiom.fix);
    }

    private Idiom upTo(Idiom idiom, int token) {
        return new Idiom(idiom.region, new Region(idiom.reach.start(), tokens.get(token).end()), idiom.advice,
                idiom.fix);
    }

    private String inside(int open) {
        return file.text().substring(tokens.get(open).end(), tokens.get(tokens.partner(open)).start());
    }

    private String text(int first, int last) {
        return file.text().substring(tokens.get(first).start(), tokens.get(last).end());
    }

    private boolean touch(int token) {
        return tokens.get(token).end() == tokens.get(token + 1).start();
    }

    private boolean is(int first, String... symbols) {
        return IntStream.range(0, symbols.length).allMatch(offset -> tokens.is(first + offset, symbols[offset]));
    }
}
