package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Lays out a project's {@code .rdsl} files in its style, in place. */
@UntrackedTask(because = "it changes the sources")
public abstract class FormatTask extends DefaultTask {
    @Internal
    public abstract ListProperty<SourceSetSettings> getSourceSets();

    @Internal
    public abstract Property<String> getStyle();

    @Internal
    public abstract RegularFileProperty getProfile();

    @Internal
    @Option(option = "check", description = "Writes nothing. Lists the files that would change, and then fails.")
    public abstract Property<Boolean> getCheck();

    @TaskAction
    public void format() {
        List<Map<String, List<String>>> requests = getSourceSets().get().stream().map(set -> Map.of(
                "source", SourceSetSettings.paths(set.getRdslSources()),
                "encoding", List.of(set.getEncoding().get()),
                "style", getStyle().map(List::of).getOrElse(List.of()),
                "profile", getProfile().map(file -> List.of(file.toString())).getOrElse(List.of()),
                "check", List.of(getCheck().getOrElse(false).toString()))).toList();
        CompilerLoader.run("format", requests, getSourceSets().get().get(0).getCompiler(), getLogger());
    }
}
