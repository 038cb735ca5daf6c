package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Region;

/**
 * A proposal's text as it will stand in the file.
 *
 * @param stops the placeholders that Tab steps through, by their number
 * @param exit where the caret ends up
 */
record Snippet(String text, SortedMap<Integer, List<Region>> stops, int exit) {
    private static final Pattern PART =
            Pattern.compile("\\\\(?<escaped>[$}\\\\])|\\$\\{(?<stop>\\d+):(?<name>[^}]*)}|\\$(?<bare>\\d+)");

    /** Takes what a line break and a tab stand for. */
    static Snippet parse(String snippet, String newLine, String indentation) {
        Matcher part =
                PART.matcher(snippet.replaceAll("\r\n?", "\n").replace("\t", indentation).replace("\n", newLine));
        StringBuilder text = new StringBuilder();
        SortedMap<Integer, List<Region>> stops = new TreeMap<>();
        while (part.find()) {
            part.appendReplacement(text, "");
            if (part.group("escaped") != null) {
                text.append(part.group("escaped"));
                continue;
            }
            String name = Objects.requireNonNullElse(part.group("name"), "");
            int number = Integer.parseInt(Objects.requireNonNullElse(part.group("stop"), part.group("bare")));
            stops.computeIfAbsent(number, key -> new ArrayList<>())
                    .add(new Region(text.length(), text.length() + name.length()));
            text.append(name);
        }
        part.appendTail(text);
        List<Region> exit = stops.remove(0);
        return new Snippet(text.toString(), stops, exit == null ? text.length() : exit.get(0).start());
    }

    /** What to select once the text is in. */
    Region firstStop() {
        return stops.isEmpty() ? Region.at(exit) : stops.get(stops.firstKey()).get(0);
    }
}
