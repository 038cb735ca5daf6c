package org.rangedsl.ide.checks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.InterpolationText;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.Nodes;

/** Shows an interpolation as its text, which is indexed by each hole. */
record InterpolationView(ViewText text, Interpolation string) {
    private static final String CONTINUATION = " ".repeat(8);

    void write() {
        int opening = text.first(string);
        List<Hole> holes = Nodes.children(string).stream().filter(Hole.class::isInstance)
                .map(Hole.class::cast).toList();
        List<Integer> pieces = Nodes.children(string).stream().filter(InterpolationText.class::isInstance)
                .map(text::first).toList();
        boolean isBlock = string.getOpening().endsWith("\"\"\"");
        if (isBlock && holes.isEmpty()) {
            text.put(opening, "\"\"\"");
            return;
        }
        String words = isBlock ? "" : pieces.stream().map(text::written).collect(Collectors.joining());
        // The text gives up a character for the name that the indexes follow.
        String shorter = words.replaceFirst(words.contains(" ") ? " " : "(?<!\\\\[\\\\u0-9a-fA-F]{0,5})[\\w.,:;=]$",
                "");
        text.put(opening, holes.isEmpty() ? "\"" + words + ViewText.GROWS + "\""
                : words.chars().anyMatch(Character::isLetterOrDigit) ? "\"" + shorter + ViewText.GROWS + "\".x"
                : "x" + ViewText.GROWS);
        text.append(text.after(string) - 1, holes.isEmpty() ? "" : ViewText.MAY_GO_ON);
        pieces.forEach(piece -> text.put(piece, linesOf(piece)));
        holes.forEach(this::write);
        text.put(text.after(string) - 1, "");
    }

    private void write(Hole hole) {
        XExpression width = hole.getWidth();
        text.put(text.first(hole), "[");
        text.join(text.first(hole.getValue()));
        text.unwrap(hole.getValue());
        boolean keepsWidth = width != null && !Nodes.all(width, SimpleName.class).isEmpty();
        if (keepsWidth) {
            text.put(text.first(width) - 1, "][");
            text.join(text.first(width));
        }
        IntStream.range(text.after(keepsWidth ? width : hole.getValue()), text.after(hole)).forEach(text::hide);
        text.put(text.after(hole) - 1, "]");
    }

    /** Each further line of a text block becomes a link of a chain, indented as linters ask of those. */
    private String linesOf(int piece) {
        LineMap lines = text.tree().file().lines();
        Region place = text.tree().lexemes().get(piece).region();
        String outer = lines.indentation(Nodes.region(string).start());
        StringBuilder links = new StringBuilder();
        for (int line = lines.line(place.start()) + 1; line <= lines.line(place.end()); line++) {
            String own = lines.indentation(lines.start(line));
            links.append(text.tree().file().text(), lines.start(line - 1) + lines.text(line - 1).length(),
                    lines.start(line));
            if (!lines.text(line).isBlank()) {
                links.append(own.length() > outer.length() ? own : outer + CONTINUATION).append(".x")
                        .append(ViewText.GROWS);
            }
        }
        return links.toString();
    }
}
