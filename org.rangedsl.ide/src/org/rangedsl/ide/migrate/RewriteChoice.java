package org.rangedsl.ide.migrate;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.ide.assists.Assist;

/**
 * The kinds of rewrite that a migration makes.
 *
 * @param leastGain what the rewrites of a file must be worth together, for it to be renamed
 */
public record RewriteChoice(Set<Assist.Kind> kinds, int leastGain) implements Serializable {
    public static final RewriteChoice USUAL = new RewriteChoice(usualKinds(), Assist.Kind.ENOUGH);

    /**
     * Takes the names of kinds. Whoever names the only ones wants each of them made.
     *
     * @throws IOException with a message for the user, if a name is unknown
     */
    public static RewriteChoice of(List<String> only, List<String> also, List<String> except) throws IOException {
        Set<Assist.Kind> kinds = only.isEmpty() ? usualKinds() : named(only);
        kinds.addAll(named(also));
        kinds.removeAll(named(except));
        return new RewriteChoice(kinds, only.isEmpty() ? Assist.Kind.ENOUGH : 1);
    }

    boolean isWorthARename(List<Assist.Kind> rewrites) {
        return rewrites.stream().mapToInt(kind -> Math.max(1, kind.gain())).sum() >= leastGain;
    }

    private static Set<Assist.Kind> usualKinds() {
        return Stream.of(Assist.Kind.values()).filter(kind -> kind.gain() > 0)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Set<Assist.Kind> named(List<String> names) throws IOException {
        Map<String, Assist.Kind> all = Maps.uniqueIndex(List.of(Assist.Kind.values()), Assist.Kind::id);
        Set<Assist.Kind> kinds = EnumSet.noneOf(Assist.Kind.class);
        for (String name : names) {
            if (!all.containsKey(name.strip())) {
                throw new IOException("'" + name + "' is no kind of rewrite; there are "
                        + String.join(", ", all.keySet()));
            }
            kinds.add(all.get(name.strip()));
        }
        return kinds;
    }
}
