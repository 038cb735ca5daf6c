package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Turns a project's files into RangeDSL or back. */
@UntrackedTask(because = "it changes the sources")
public abstract class MigratingTask extends DefaultTask {
    @Internal
    public abstract ListProperty<SourceSetSettings> getSourceSets();

    /** What generators write there is not the project's to change. */
    @Internal
    public abstract DirectoryProperty getBuildFolder();

    @Internal
    @Option(option = "diff", description = "Prints a unified diff, and changes no source.")
    public abstract Property<Boolean> getDiff();

    void run(String job, Map<String, List<String>> options) {
        List<Map<String, List<String>>> requests =
                getSourceSets().get().stream().map(SourceSetSettings::requestWithSources).toList();
        for (Map<String, List<String>> request : requests) {
            request.putAll(options);
            request.put("build-folder", List.of(getBuildFolder().get().toString()));
            request.put("diff", List.of(getDiff().getOrElse(false).toString()));
        }
        CompilerLoader.run(job, requests, getSourceSets().get().get(0).getCompiler(), getLogger());
    }
}
