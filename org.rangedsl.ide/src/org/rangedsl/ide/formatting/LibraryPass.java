package org.rangedsl.ide.formatting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.syntax.SyntaxTree;

/** One run of Google's or Palantir's formatter on a masked file. */
record LibraryPass(SyntaxTree tree, Profile profile, EditableText editable) {
    /** What the libraries may do to a token: put modifiers into Java's order, and indent a text block. */
    private static final Pattern MOVABLE = Pattern.compile("(?s)\"\"\".*|public|protected|private|abstract|default"
            + "|static|sealed|non-sealed|final|transient|volatile|synchronized|native|strictfp");

    String run() throws SourceFormatter.Refusal {
        MaskedText masked = new MaskedText(tree, JavaMasks.of(tree, profile));
        String formatted = format(masked);
        if (masked.text().equals(tree.file().text())) {
            return formatted;
        }
        Lexemes before = Scanner.scan(masked.text());
        Lexemes after = Scanner.scan(formatted);
        List<Edit> gaps = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        for (int at = 0; at <= before.size(); at++) {
            String token = after.get(at).region().in(formatted);
            if (!token.equals(before.get(at).region().in(before.text()))) {
                if (before.size() != after.size() || !MOVABLE.matcher(token).matches()) {
                    throw refusal(1, "it would change more than the layout");
                }
                masked.sourceOf(before.get(at).region()).ifPresent(place -> edits.add(new Edit(place, token)));
            }
            gaps.add(new Edit(gapBefore(at, before), gapBefore(at, after).in(formatted)));
        }
        gaps.removeIf(gap -> gap.text().equals(gap.region().in(before.text())));
        edits.addAll(0, masked.toSource(gaps, editable));
        return Edit.apply(tree.file().text(), edits);
    }

    private static Region gapBefore(int token, Lexemes tokens) {
        return new Region(token == 0 ? 0 : tokens.get(token - 1).end(), tokens.get(token).start());
    }

    private String format(MaskedText masked) throws SourceFormatter.Refusal {
        LibraryProcess.Answer answer;
        try {
            answer = LibraryProcess.format(profile.style(), masked.text(),
                    editable.selected().stream().map(masked::regionOf).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!answer.isFormatted()) {
            String reason = answer.text().lines().findFirst().orElse("");
            Matcher place = Pattern.compile("(\\d{1,8}):\\d+: error: (.*)").matcher(reason);
            throw place.matches() ? refusal(Integer.parseInt(place.group(1)), place.group(2)) : refusal(1, reason);
        }
        return answer.text();
    }

    private SourceFormatter.Refusal refusal(int line, String reason) {
        LineMap lines = tree.file().lines();
        return new SourceFormatter.Refusal(List.of(Diagnostic.error(tree.file(),
                Region.at(lines.start(Math.max(1, Math.min(line, lines.count())))), DiagnosticCode.SYNTAX,
                "the formatter of the style " + profile.style().id() + " cannot take this file on Java "
                        + Runtime.version().feature() + ": " + reason)));
    }
}
