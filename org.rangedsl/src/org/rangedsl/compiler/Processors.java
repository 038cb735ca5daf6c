package org.rangedsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The annotation processors that run on the sources.
 *
 * @param path where they are loaded from; with an empty one, none runs
 * @param names their classes; if there are none, those that the path declares as services
 * @param options such as {@code -Amapstruct.defaultComponentModel=spring}
 */
public record Processors(List<Path> path, List<String> names, List<String> options) {

    public static final Processors NONE = on(List.of());

    /** All that a path declares, without options. */
    public static Processors on(List<Path> path) {
        return new Processors(path, List.of(), List.of());
    }

    public boolean isEmpty() {
        return path.isEmpty();
    }

    /** These and some others, in one run. Both must name their classes, or neither. */
    public Processors and(Processors others) {
        return new Processors(union(path, others.path), union(names, others.names), union(options, others.options));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
