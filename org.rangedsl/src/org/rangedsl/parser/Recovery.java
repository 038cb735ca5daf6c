package org.rangedsl.parser;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.SyntaxError;

/**
 * Mends a text until it parses, with the smallest change at each error: a token, then a statement, then a member. So
 * each error is found once, and the rest of the file has a whole model at its own positions.
 */
final class Recovery {

    /** A file that needs more repairs than this is refused. */
    private static final int MOST_REPAIRS = 150;
    private static final List<String> INSERTIONS = List.of(";", ")", "]", ");", "];", "));", ",", ":");

    private final SourceFile file;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final List<Region> damage = new ArrayList<>();
    private final Set<Integer> linesWithBraceErrors = new HashSet<>();
    private RepairedText text;
    private Lexemes lexemes;
    private int silentFrom = Integer.MAX_VALUE;

    Recovery(SourceFile file, Lexemes scanned) {
        this.file = file;
        text = new RepairedText(file.text(), Region.at(0));
        lexemes = scanned;
    }

    /** The tokens of the mended text; empty if it could not be mended. */
    Optional<Lexemes> run() {
        removeBrokenTokens();
        for (int repairs = 0; repairs < MOST_REPAIRS && lexemes.errors().isEmpty(); repairs++) {
            Optional<BraceBalance.Fault> brace = new BraceBalance(lexemes, file.lines()).firstFault();
            Optional<ParseFailure> failure = brace.isPresent() ? Optional.empty() : ParseFailure.in(lexemes);
            if (brace.isPresent()) {
                mend(brace.get());
            } else if (failure.isPresent()) {
                mend(failure.get());
            } else {
                return Optional.of(lexemes);
            }
        }
        return Optional.empty();
    }

    /** The syntax errors, by position. */
    List<SyntaxError> errors() {
        return errors.stream().sorted(Comparator.comparingInt(error -> error.region().start())).toList();
    }

    /** The stretches that are not as the user meant them. */
    List<Region> damage() {
        return damage;
    }

    private void removeBrokenTokens() {
        RepairedText mended = text;
        for (SyntaxError error : lexemes.errors()) {
            if (errors.stream().noneMatch(other -> line(other.region().start()) == line(error.region().start()))) {
                errors.add(error);
            }
            damage.add(error.region());
        }
        for (Lexeme token : lexemes.all()) {
            boolean isOpenComment = token.kind() == Lexeme.Kind.BLOCK_COMMENT
                    && file.text().indexOf("*/", token.start() + 2) < 0;
            boolean isFaulty = token.kind() == Lexeme.Kind.BROKEN_LITERAL || token.kind() == Lexeme.Kind.ILLEGAL;
            if (isOpenComment || isFaulty) {
                mended = token.kind() == Lexeme.Kind.BROKEN_LITERAL
                        ? require(mended.write("x", token.region()), "room for a name in a broken literal")
                        : mended.blank(token.region());
                damage.add(token.region());
                if (isOpenComment || line(token.start()) < line(token.end() - 1)) {
                    silentFrom = Math.min(silentFrom, gapBefore(lexemes.indexAt(token.start())).start());
                }
            }
        }
        adopt(mended);
        // What is left lies in literals that are closed, such as a stray brace in an interpolation.
        for (int left = lexemes.errors().size(); left > 0 && !lexemes.errors().isEmpty(); left--) {
            int token = lexemes.indexAt(lexemes.errors().get(0).region().start() + 1) - 1;
            adopt(text.blank(new StatementSpans(lexemes).around(token)));
            damage.add(text.changed());
        }
    }

    private void mend(BraceBalance.Fault fault) {
        int token = fault.token();
        Region gap = gapBefore(token);
        SyntaxError error;
        RepairedText mended;
        if (fault.kind() == BraceBalance.Kind.CLOSER_SURPLUS) {
            error = SyntaxError.of(lexemes.get(token).region(), "this '}' has no '{'");
            mended = text.blank(error.region());
        } else {
            String brace = fault.kind() == BraceBalance.Kind.CLOSER_MISSING ? "}" : "{";
            error = SyntaxError.of(Region.at(gap.start()),
                    "expected '" + brace + "' but found " + SyntaxMessages.found(lexemes.get(token)));
            // A closing brace goes as late as possible, which leaves room for what else the statement lacks.
            int place = brace.equals("{") ? gap.start() : lastBlank(gap);
            mended = text.write(brace, new Region(place, Math.min(gap.end(), place + 1)))
                    .filter(any -> file.text().substring(gap.start(), place).isBlank())
                    .or(() -> text.write(brace, gap)).orElseGet(() -> withoutRoom(fault));
        }
        Region place = new Region(error.region().start(), Math.max(error.region().end(), mended.changed().end()));
        if (!isKnown(place) && damage.stream().noneMatch(other -> line(other.start()) == line(place.start()))) {
            // If the parser fails on the same line, its error is more exact than this one.
            errors.add(ParseFailure.in(lexemes).filter(failure -> failure.token() <= token).map(ParseFailure::error)
                    .filter(other -> line(other.region().start()) == line(place.start())).orElse(error));
        }
        linesWithBraceErrors.add(line(place.start()));
        damage.add(place);
        adopt(mended);
    }

    /** The closing braces before a missing one move together; failing that, some code makes room. */
    private RepairedText withoutRoom(BraceBalance.Fault fault) {
        int token = fault.token();
        if (fault.kind() == BraceBalance.Kind.OPENER_MISSING) {
            return text.blank(lexemes.get(token - 1).region());
        }
        int first = token;
        while (lexemes.is(first - 1, "}")) {
            first--;
        }
        Region last = new Region(lexemes.get(new StatementSpans(lexemes).first(first - 1)).start(),
                lexemes.get(first - 1).end());
        return text.write("}".repeat(token - first + 1), new Region(last.end(), lexemes.get(token).start()))
                .orElseGet(() -> text.blank(last));
    }

    private int lastBlank(Region gap) {
        return Math.max(gap.start(), Math.min(gap.end() - 1, gap.start() + 2));
    }

    private void mend(ParseFailure failure) {
        StatementSpans spans = new StatementSpans(lexemes);
        int token = failure.token();
        int first = spans.first(token);
        Region sofar = new Region(lexemes.get(Math.min(first, token)).start(), lexemes.get(token).end());
        // Tokens that were blanked just before the statement belong to it too.
        Region statement = new Region(first == token ? gapBefore(first).start() + 1 : sofar.start(), sofar.end());
        if (!isKnown(statement) && !linesWithBraceErrors.contains(line(failure.error().region().start()))) {
            errors.add(failure.error());
        }
        int goal = lexemes.get(spans.endOfHead(token)).start();
        RepairedText mended = smallRepairs(token, spans).filter(repair -> parsesBeyond(goal, repair)).findFirst()
                .orElseGet(() -> text.blank(removable(token, spans)));
        damage.add(mended.changed());
        adopt(mended);
    }

    private Stream<RepairedText> smallRepairs(int token, StatementSpans spans) {
        Region gap = gapBefore(token);
        int open = spans.opening(token);
        Region inside = new Region(lexemes.get(open).end(), lexemes.get(lexemes.partner(open)).start());
        Region throughSemicolon = new Region(gap.start(), lexemes.is(token, ";") ? gapBefore(token + 1).end() : 0);
        return Stream.of(
                INSERTIONS.stream().flatMap(tokens -> text.write(tokens, gap).stream()),
                INSERTIONS.stream().filter(tokens -> tokens.endsWith(";"))
                        .flatMap(tokens -> text.write(tokens, throughSemicolon).stream()),
                IntStream.of(token, token - 1).filter(at -> at >= 0 && at < lexemes.size() && !isBrace(at))
                        .filter(at -> lexemes.kind(at) == Lexeme.Kind.OPERATOR)
                        .mapToObj(at -> text.blank(lexemes.get(at).region())),
                Stream.of("", "x", ";;").filter(any -> lexemes.partner(open) >= token && !isBrace(open))
                        .flatMap(tokens -> text.write(tokens, inside).map(repair ->
                                new RepairedText(repair.text(), inside)).stream()),
                withoutValue(token, spans).stream())
                .flatMap(repairs -> repairs);
    }

    /** Removes a broken initialiser and keeps its variable, whose uses would otherwise be errors. */
    private Optional<RepairedText> withoutValue(int token, StatementSpans spans) {
        int first = spans.first(token);
        int last = spans.last(first, token);
        return IntStream.range(first, token).filter(at -> lexemes.is(at, "=") && lexemes.is(last, ";")).boxed()
                .findFirst().map(at -> text.blank(new Region(lexemes.get(at).start(), lexemes.get(last).start())));
    }

    private boolean parsesBeyond(int offset, RepairedText repair) {
        Lexemes tokens = Scanner.scan(repair.text());
        return tokens.errors().isEmpty() && ParseFailure.in(tokens)
                .filter(next -> tokens.get(next.token()).start() <= Math.max(offset, repair.changed().end())).isEmpty();
    }

    /** The statement at a token, or if there is none, the one whose block or list it ends. */
    private Region removable(int token, StatementSpans spans) {
        int first = spans.first(token);
        if (spans.last(first, token) >= first) {
            return spans.around(token);
        }
        return spans.around(lexemes.is(token, "}") ? lexemes.partner(token) : token - 1);
    }

    private boolean isKnown(Region place) {
        return place.end() >= silentFrom || damage.stream().anyMatch(earlier -> overlap(earlier, place));
    }

    private static boolean overlap(Region one, Region other) {
        return one.start() < Math.max(other.end(), other.start() + 1)
                && other.start() < Math.max(one.end(), one.start() + 1);
    }

    private boolean isBrace(int token) {
        return lexemes.is(token, "{") || lexemes.is(token, "}");
    }

    private Region gapBefore(int token) {
        return new Region(token <= 0 ? 0 : lexemes.get(token - 1).end(), lexemes.get(token).start());
    }

    private int line(int offset) {
        return file.lines().line(offset);
    }

    private void adopt(RepairedText mended) {
        text = mended;
        lexemes = Scanner.scan(text.text());
    }
}
