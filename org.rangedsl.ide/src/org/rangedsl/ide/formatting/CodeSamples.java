package org.rangedsl.ide.formatting;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** Makes up for what Eclipse's formatter does wrong to the code in Javadoc comments. */
final class CodeSamples {
    static final Pattern AT_SIGN = Pattern.compile("@|&#64;");
    private static final Pattern LITERAL_TAG = Pattern.compile("\\{@(?:code|literal|snippet)\\b");

    private CodeSamples() {
    }

    static long countTags(String text) {
        return LITERAL_TAG.matcher(text).results().count();
    }

    /** The formatter escapes at signs in a sample that is not Java, also in tags that show an entity as it stands. */
    static List<Edit> withAtSignsAsWritten(List<Edit> edits, Lexemes tokens) {
        List<Region> samples = tokens.all().stream().filter(token -> token.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .flatMap(comment -> LITERAL_TAG.matcher(tokens.text()).region(comment.start(), comment.end()).results()
                        .map(tag -> new Region(tag.start(), endOfTag(tokens.text(), tag.start(), comment.end()))))
                .toList();
        return edits.stream().map(edit -> {
            Iterator<MatchResult> written = AT_SIGN.matcher(tokens.text())
                    .region(edit.region().start(), edit.region().end()).results().iterator();
            return new Edit(edit.region(), AT_SIGN.matcher(edit.text()).replaceAll(sign -> {
                MatchResult old = written.hasNext() ? written.next() : null;
                boolean isLiteral = old != null && samples.stream().anyMatch(sample -> sample.contains(old.start()));
                return Matcher.quoteReplacement((isLiteral ? old : sign).group());
            }));
        }).toList();
    }

    private static int endOfTag(String text, int start, int limit) {
        int at = start + 1;
        for (int depth = 1; depth > 0 && at < limit; at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
        }
        return at;
    }
}
