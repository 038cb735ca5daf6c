package org.rangedsl.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.rangedsl.compiler.Processors;

/**
 * The plugins that run annotation processors on the sources before the Java compiler does. They must see the Java of
 * the {@code .rdsl} files, and those may use what the processors write.
 */
final class ProcessingPlugins {
    private static final Set<String> KEYS =
            Set.of("com.mysema.maven:apt-maven-plugin", "org.bsc.maven:maven-processor-plugin");

    private ProcessingPlugins() {
    }

    /** Whether a plugin may read the sources in the phase in which they are generated. */
    static boolean readsSourcesEarly(Plugin plugin) {
        return KEYS.contains(plugin.getKey()) || plugin.getKey().equals(CompilerExecution.PLUGIN) && plugin
                .getExecutions().stream().anyMatch(own -> String.valueOf(own.getPhase()).startsWith("generate-"));
    }

    /** Those that they run on the source set of an execution. */
    static List<Processors> processorsOf(CompilerExecution compiler, List<Path> classPath) {
        List<Processors> all = new ArrayList<>();
        for (Plugin plugin : compiler.project().getBuildPlugins()) {
            for (PluginExecution execution : KEYS.contains(plugin.getKey()) ? plugin.getExecutions()
                    : List.<PluginExecution>of()) {
                if (execution.getGoals().stream().anyMatch(goal -> goal.contains("process")
                        && goal.contains("test") == (compiler.set() == SourceSet.TEST))) {
                    all.add(processorsIn(compiler.configuredAs(execution, plugin), classPath));
                }
            }
        }
        return all;
    }

    private static Processors processorsIn(CompilerExecution settings, List<Path> classPath) {
        return new Processors(classPath,
                Stream.concat(settings.setting("processor").stream(), settings.list("processors").stream()).toList(),
                Stream.of("options", "optionMap").flatMap(name -> settings.children(name).stream())
                        .map(option -> "-A" + option.getName()
                                + settings.valueOf(option).map(value -> "=" + value).orElse("")).toList());
    }
}
