package org.rangedsl.polishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;

/**
 * Works around javac 17, which reads {@code yield (... , ...)} as a call of a method named {@code yield}, even if the
 * comma belongs to type arguments or to a block, and cannot read {@code yield int.class}. Written code can have either.
 *
 * <pre>
 * yield (switch (0) { ... Map&lt;K, V&gt; map ... }) + 1;
 * yield ((switch (0) { ... Map&lt;K, V&gt; map ... }) + 1);
 * </pre>
 */
final class YieldParentheses {
    private static final Set<String> BEFORE_STATEMENT = Set.of("{", "}", ";", ":", ")", "else", "do");
    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "short", "char", "int", "long", "float", "double", "void");

    private YieldParentheses() {
    }

    /** Empty if no statement needs them. It goes by tokens, since javac cannot parse such a statement. */
    static Optional<Rendering> add(GeneratedFile java) {
        if (!java.text().contains("yield")) {
            return Optional.empty();
        }
        Lexemes tokens = Scanner.scan(java.text());
        List<CodeEdit> edits = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.is(at, "yield") && BEFORE_STATEMENT.contains(tokens.symbol(at - 1))
                    && (PRIMITIVES.contains(tokens.symbol(at + 1)) || tokens.is(at + 1, "(")
                    && !tokens.is(tokens.after(at + 1), "->") && hasComma(tokens, at + 2, tokens.partner(at + 1)))) {
                int end = at + 1;
                while (!tokens.is(end, ";") && !tokens.closes(end)) {
                    end = tokens.after(end);
                }
                int pairs = hasComma(tokens, at + 1, end) ? 2 : 1;
                edits.add(new CodeEdit(Region.at(tokens.get(at + 1).start()), Code.text("(".repeat(pairs))));
                edits.add(new CodeEdit(Region.at(tokens.get(end - 1).end()), Code.text(")".repeat(pairs))));
            }
        }
        return Optional.of(edits).filter(any -> !any.isEmpty()).map(any -> Rendering.of(
                CodeEdit.applyAll(new Region(0, java.text().length()), edits),
                new SourceFile(java.source().path(), java.text())));
    }

    /** Like javac, this looks into all brackets but round ones. */
    private static boolean hasComma(Lexemes tokens, int start, int end) {
        int at = start;
        while (at < end && !tokens.is(at, ",")) {
            at = tokens.is(at, "(") ? tokens.after(at) : at + 1;
        }
        return at < end;
    }
}
