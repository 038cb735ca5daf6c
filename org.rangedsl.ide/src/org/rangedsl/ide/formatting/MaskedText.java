package org.rangedsl.ide.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.syntax.SyntaxTree;

/** The Java that the formatter is shown for a file, and the way back for its edits. */
final class MaskedText {
    private final Lexemes tokens;
    private final Masks masks;
    private final StringBuilder text = new StringBuilder();
    /** Where the gap before each token stands in the masked text. The last is the one that ends the file. */
    private final List<Region> gaps = new ArrayList<>();
    private final int scriptLine;

    MaskedText(SyntaxTree tree, Masks masks) {
        this.tokens = tree.lexemes();
        this.masks = masks;
        for (int at = 0; at <= tokens.size(); at++) {
            int start = text.length();
            Gap gap = masks.gapBefore(at).orElse(null);
            text.append(gap instanceof Gap.Fixed fixed ? fixed.mask() : masks.writtenGap(at))
                    .append(gap instanceof Gap.Joint joint ? joint.operator()
                            : gap instanceof Gap.Spaced && masks.writtenGap(at).isEmpty() ? " " : "");
            gaps.add(new Region(start, text.length()));
            text.append(masks.maskOf(at).orElse(tokens.get(at).region().in(tokens.text())));
        }
        scriptLine = tokens.text().startsWith(Scanner.SCRIPT_MARK) ? tree.file().lines().text(1).length() : 0;
        if (scriptLine > 0) {
            text.replace(0, scriptLine, "// " + "x".repeat(Math.max(0, scriptLine - "// ".length())));
        }
    }

    String text() {
        return text.toString();
    }

    Region regionOf(Region source) {
        return new Region(offsetOf(source.start()), offsetOf(source.end()));
    }

    /** The place in the source of a token that is not masked. */
    Optional<Region> sourceOf(Region token) {
        return IntStream.range(0, tokens.size())
                .filter(at -> gaps.get(at).end() == token.start() && masks.maskOf(at).isEmpty())
                .mapToObj(at -> tokens.get(at).region()).findFirst();
    }

    private int offsetOf(int source) {
        int next = tokens.indexAt(source);
        int earliest = next == 0 ? 0 : gaps.get(next - 1).end();
        return Math.max(earliest, gaps.get(next).end() - (tokens.get(next).start() - source));
    }

    /** Takes the formatter's edits, in the order of the text. */
    List<Edit> toSource(List<Edit> edits, EditableText editable) {
        Deque<Edit> pending = new ArrayDeque<>(edits);
        pending.removeIf(edit -> edit.region().start() < scriptLine);
        List<Edit> result = new ArrayList<>();
        for (int at = 0; at <= tokens.size(); at++) {
            Region gap = gaps.get(at);
            Region source = masks.sourceGap(at);
            Optional<Gap> special = masks.gapBefore(at);
            List<Edit> own = special.filter(Gap.Fixed.class::isInstance).isPresent() ? List.of()
                    : take(pending, gap.end() + 1, gap);
            if (special.isEmpty()) {
                result.addAll(shifted(own, source.start() - gap.start()));
            } else {
                String formatted = Edit.apply(text.substring(gap.start(), gap.end()), shifted(own, -gap.start()));
                List<Edit> changes = shifted(
                        LayoutChanges.between(masks.writtenGap(at), gapText(special.get(), formatted)), source.start());
                if (changes.stream().allMatch(change -> editable.contains(change.region()))) {
                    result.addAll(changes);
                }
            }
            if (at < tokens.size() && masks.maskOf(at).isEmpty()) {
                int end = gaps.get(at + 1).start();
                result.addAll(shifted(take(pending, end, new Region(gap.end() + 1, end)), source.end() - gap.end()));
            }
        }
        return result;
    }

    private static String gapText(Gap gap, String formatted) {
        if (gap instanceof Gap.Fixed fixed) {
            return fixed.text();
        }
        if (gap instanceof Gap.Joint joint) {
            String before = formatted.substring(0, formatted.lastIndexOf(joint.operator()));
            String after = formatted.substring(before.length() + joint.operator().length());
            String comments = before.stripTrailing();
            return Masks.hasLineBreak(before.substring(comments.length())) ? before
                    : comments + (Masks.hasLineBreak(after) ? after : joint.space());
        }
        return formatted.isEmpty() ? " " : formatted;
    }

    /** Takes out the edits that start before an offset, and gives those within a region. */
    private static List<Edit> take(Deque<Edit> pending, int limit, Region region) {
        List<Edit> taken = new ArrayList<>();
        while (!pending.isEmpty() && pending.peek().region().start() < limit) {
            taken.add(pending.pop());
        }
        taken.removeIf(edit -> !region.contains(edit.region()));
        return taken;
    }

    private static List<Edit> shifted(List<Edit> edits, int shift) {
        return edits.stream().map(edit -> new Edit(
                new Region(edit.region().start() + shift, edit.region().end() + shift), edit.text())).toList();
    }
}
