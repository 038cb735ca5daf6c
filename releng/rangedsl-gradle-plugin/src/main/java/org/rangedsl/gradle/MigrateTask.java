package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Turns a project's {@code .java} files into {@code .rdsl} files, with the new syntax wherever it does the same. */
@UntrackedTask(because = "it changes the sources")
public abstract class MigrateTask extends MigratingTask {
    @Internal
    @Option(option = "all", description = "Also renames the files that have too little to gain.")
    public abstract Property<Boolean> getAll();

    @Internal
    @Option(option = "only", description = "Makes only these kinds of rewrite.")
    public abstract Property<String> getOnly();

    @Internal
    @Option(option = "except", description = "Leaves out these kinds of rewrite.")
    public abstract Property<String> getExcept();

    @Internal
    @Option(option = "also", description = "Adds the rewrites list-index or map-key.")
    public abstract Property<String> getAlso();

    @TaskAction
    public void migrate() {
        run("migrate", Map.of("all", List.of(getAll().getOrElse(false).toString()), "only", namesIn(getOnly()),
                "except", namesIn(getExcept()), "also", namesIn(getAlso())));
    }

    private static List<String> namesIn(Property<String> option) {
        return option.map(names -> List.of(names.split(","))).getOrElse(List.of());
    }
}
