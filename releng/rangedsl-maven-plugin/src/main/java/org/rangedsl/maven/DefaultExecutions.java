package org.rangedsl.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.rangedsl.io.IoFailures;

/**
 * Binds the goals of a build in a project that declares the plugin as an extension and binds none of them itself.
 * Tells the build cache and other plugins what they must know of it.
 */
public final class DefaultExecutions extends AbstractMavenLifecycleParticipant {

    static final String PLUGIN = "org.rangedsl:rangedsl-maven-plugin";
    private static final List<String> GOALS = List.of("compile", "trace", "testCompile", "testTrace");

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        Linters.showViews(session.getRequest(), project -> project.getPlugin(PLUGIN) != null);
        boolean hasCache = BuildCache.isOn(session);
        for (MavenProject project : session.getProjects()) {
            Plugin plugin = project.getPlugin(PLUGIN);
            if (plugin != null && plugin.isExtensions() && plugin.getExecutions().stream()
                    .allMatch(own -> !own.getGoals().isEmpty() && Collections.disjoint(own.getGoals(), GOALS))
                    && !project.getPackaging().equals("pom")) {
                bind(plugin.clone(), project);
            }
            if (plugin != null) {
                placeBeforeProcessors(project);
                DependencyAnalysis.exemptRuntime(project);
            }
            if (plugin != null && hasCache) {
                try {
                    BuildCache.declareInputs(project);
                } catch (IOException e) {
                    throw new MavenExecutionException(IoFailures.describe(e), e);
                }
            }
        }
    }

    private static void bind(Plugin plugin, MavenProject project) {
        PluginExecution execution = new PluginExecution();
        execution.setId("default-rangedsl");
        execution.setGoals(GOALS);
        execution.setConfiguration(plugin.getConfiguration());
        plugin.setExecutions(Stream.concat(Stream.of(execution), plugin.getExecutions().stream()).toList());
        // The last plugin of a phase sees the sources that all others generate.
        project.getBuild().setPlugins(Stream.concat(
                project.getBuild().getPlugins().stream().filter(other -> !other.getKey().equals(PLUGIN)),
                Stream.of(plugin)).collect(Collectors.toList()));
        project.getBuild().flushPluginMap();
    }

    /** Within a phase, Maven runs the plugins in their order. */
    private static void placeBeforeProcessors(MavenProject project) {
        List<Plugin> plugins = new ArrayList<>(project.getBuildPlugins());
        int own = plugins.indexOf(project.getPlugin(PLUGIN));
        IntStream.range(0, own).filter(at -> ProcessingPlugins.readsSourcesEarly(plugins.get(at))).findFirst()
                .ifPresent(first -> {
                    plugins.add(first, plugins.remove(own));
                    project.getBuild().setPlugins(plugins);
                    project.getBuild().flushPluginMap();
                });
    }
}
