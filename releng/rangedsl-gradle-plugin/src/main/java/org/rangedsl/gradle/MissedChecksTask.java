package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Warns of the plugins that check a project's Java, and have not been told of its {@code .rdsl} files. */
@UntrackedTask(because = "a warning must be seen in each build")
public abstract class MissedChecksTask extends DefaultTask {
    /** Those that the worker knows. It cannot be asked before the task runs. */
    static final List<String> PLUGINS = List.of("com.diffplug.spotless", "com.github.sherter.google-java-format",
            "com.palantir.java-format", "com.github.hierynomus.license");

    @Internal
    public abstract ConfigurableFileCollection getCompiler();

    @Internal
    public abstract ConfigurableFileCollection getRdslSources();

    @Internal
    public abstract ConfigurableFileCollection getScripts();

    @Internal
    public abstract ListProperty<String> getPlugins();

    @TaskAction
    public void warn() {
        if (!getPlugins().get().isEmpty() && !getRdslSources().isEmpty()) {
            CompilerLoader.run("warn", List.of(Map.of("plugin", getPlugins().get(),
                    "script", SourceSetSettings.paths(getScripts()))), getCompiler(), getLogger());
        }
    }
}
