package org.rangedsl.polishing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/** The changes of one pass to one member. A change that could disturb an earlier one waits for the next pass. */
final class MemberEdits {
    private final NavigableMap<Integer, Integer> replaced = new TreeMap<>();
    private final List<CodeEdit> edits = new ArrayList<>();
    /** By name, since two variables must not take the same one. */
    private final Set<String> changed = new HashSet<>();
    private final Set<String> reliedOn = new HashSet<>();

    void add(List<CodeEdit> change) {
        add(change, List.of(), List.of());
    }

    /**
     * Takes all the edits of a change, or none.
     *
     * @param changes the locals that it removes, renames, moves or assigns elsewhere
     * @param reliesOn those that must stay as they are
     */
    void add(List<CodeEdit> change, List<Local> changes, List<Local> reliesOn) {
        List<String> changing = changes.stream().map(Local::name).toList();
        List<String> relying = reliesOn.stream().map(Local::name).toList();
        if (change.stream().map(CodeEdit::region).anyMatch(this::isTaken) || !Collections.disjoint(changed, changing)
                || !Collections.disjoint(changed, relying) || !Collections.disjoint(reliedOn, changing)) {
            return;
        }
        change.forEach(edit -> replaced.merge(edit.region().start(), edit.region().end(), Math::max));
        edits.addAll(change);
        changed.addAll(changing);
        reliedOn.addAll(relying);
    }

    /** An insertion also disturbs what touches it, since the order of the two would be in doubt. */
    private boolean isTaken(Region region) {
        Map.Entry<Integer, Integer> before = replaced.lowerEntry(region.start());
        int from = before == null ? region.start() : before.getKey();
        return replaced.subMap(from, true, region.end(), true).entrySet().stream().anyMatch(other ->
                region.length() == 0 || other.getKey().equals(other.getValue()) ? other.getValue() >= region.start()
                        : other.getValue() > region.start() && other.getKey() < region.end());
    }

    List<CodeEdit> all() {
        return edits;
    }
}
