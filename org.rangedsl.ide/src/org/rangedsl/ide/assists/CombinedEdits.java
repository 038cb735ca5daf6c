package org.rangedsl.ide.assists;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangedsl.ide.text.Edit;

/** The edits of several rewrites of one file. A rewrite that touches what an earlier one changes is left out. */
public final class CombinedEdits {

    private final NavigableMap<Integer, Edit> replacements = new TreeMap<>();
    private final NavigableMap<Integer, Edit> insertions = new TreeMap<>();
    private final NavigableMap<Integer, Edit> indents = new TreeMap<>();

    /** Takes all of the edits or none, and says which. */
    public boolean add(List<Edit> edits) {
        if (edits.stream().anyMatch(this::clashes)) {
            return false;
        }
        edits.forEach(edit -> tableOf(edit).put(edit.region().start(), edit));
        return true;
    }

    /** In the order of the text. A line that is removed, or joined to another, needs no indentation. */
    public List<Edit> edits() {
        Stream<Edit> needed = indents.values().stream().filter(indent -> {
            int line = indent.region().start();
            Edit here = replacements.get(line);
            return !isReplaced(line) && (here == null || !here.text().isEmpty());
        });
        return Stream.of(needed, insertions.values().stream(), replacements.values().stream()).flatMap(some -> some)
                .sorted(Comparator.comparingInt(edit -> edit.region().start())).toList();
    }

    private NavigableMap<Integer, Edit> tableOf(Edit edit) {
        return edit.region().length() > 0 ? replacements : edit.text().isBlank() ? indents : insertions;
    }

    private boolean clashes(Edit edit) {
        int start = edit.region().start();
        int end = edit.region().end();
        return tableOf(edit).containsKey(start) || tableOf(edit) != indents && (isReplaced(start)
                || !replacements.subMap(start, end).isEmpty()
                || end > start && !insertions.subMap(start, false, end, false).isEmpty());
    }

    /** Whether a replacement reaches from before an offset to beyond it. */
    private boolean isReplaced(int offset) {
        Map.Entry<Integer, Edit> before = replacements.lowerEntry(offset);
        return before != null && before.getValue().region().end() > offset;
    }
}
