package org.rangedsl.ide.navigation;

import java.util.List;
import org.rangedsl.ide.text.Target;

/** Finds all places in a project's sources that name the same thing. */
public final class References {
    private References() {
    }

    /** The declaration too, and of a method also those that override it or that it overrides, with their uses. */
    public static List<Target.InSource> find(Lookup lookup, int offset) {
        return lookup.names().at(offset).stream()
                .flatMap(name -> Usages.of(lookup, name.entity()).byFile().entrySet().stream())
                .flatMap(file -> file.getValue().stream()
                        .map(occurrence -> new Target.InSource(file.getKey().path(), occurrence.region())))
                .toList();
    }
}
