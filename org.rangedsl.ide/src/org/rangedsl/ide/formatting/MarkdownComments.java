package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/**
 * Comments that start with three slashes. Eclipse's formatter crashes on some and moves only the first line of the
 * others, so it is shown ordinary comments instead. Their text is never changed.
 */
record MarkdownComments(Lexemes tokens, LineMap lines) {
    private static final Set<String> BEFORE_DECLARATION = Set.of(";", "{", "}", ",");
    private static final String EMPTY_JAVADOC = "/***/";

    MarkdownComments(Lexemes tokens) {
        this(tokens, new LineMap(tokens.text()));
    }

    /** Each has the length of what it replaces. */
    List<Edit> masks() {
        List<Edit> masks = new ArrayList<>();
        for (List<Region> comment : all()) {
            Region whole = new Region(comment.get(0).start(), comment.get(comment.size() - 1).end());
            int previous = tokens.indexAt(whole.start()) - 1;
            if (startsLine(whole) && whole.length() > EMPTY_JAVADOC.length()
                    && (previous < 0 || BEFORE_DECLARATION.contains(tokens.symbol(previous)))) {
                masks.add(new Edit(whole, "/**" + "x".repeat(whole.length() - EMPTY_JAVADOC.length()) + "*/"));
            } else {
                comment.forEach(line -> masks.add(new Edit(line, "//" + "x".repeat(line.length() - 2))));
            }
        }
        return masks;
    }

    /** Gives the further lines of each the indentation of its first. */
    List<Edit> alignment() {
        return all().stream().flatMap(comment -> comment.stream().skip(1)
                .map(line -> new Edit(margin(line), margin(comment.get(0)).in(tokens.text())))).toList();
    }

    /** The lines of each. One that follows code is a comment of its own. */
    private List<List<Region>> all() {
        List<List<Region>> comments = new ArrayList<>();
        int nextLine = -1;
        for (Lexeme token : tokens.all()) {
            if (token.kind() == Lexeme.Kind.LINE_COMMENT && tokens.text().startsWith("///", token.start())) {
                int line = lines.line(token.start());
                boolean isAlone = startsLine(token.region());
                if (!isAlone || line != nextLine) {
                    comments.add(new ArrayList<>());
                }
                comments.get(comments.size() - 1).add(token.region());
                nextLine = isAlone ? line + 1 : -1;
            }
        }
        return comments;
    }

    private boolean startsLine(Region comment) {
        return margin(comment).in(tokens.text()).isBlank();
    }

    private Region margin(Region comment) {
        return new Region(lines.start(lines.line(comment.start())), comment.start());
    }
}
