package org.rangedsl.maven;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.rangedsl.io.IoFailures;

/**
 * Binds all goals in a project that declares the plugin as an extension and gives it no executions, and tells the build
 * cache of the project's sources.
 */
public final class DefaultExecutions extends AbstractMavenLifecycleParticipant {

    static final String PLUGIN = "org.rangedsl:rangedsl-maven-plugin";

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        boolean hasCache = BuildCache.isOn(session);
        for (MavenProject project : session.getProjects()) {
            Plugin plugin = project.getPlugin(PLUGIN);
            if (plugin != null && plugin.isExtensions() && plugin.getExecutions().isEmpty()
                    && !project.getPackaging().equals("pom")) {
                bind(plugin.clone(), project);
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
        execution.setGoals(List.of("compile", "trace", "testCompile", "testTrace"));
        execution.setConfiguration(plugin.getConfiguration());
        plugin.setExecutions(List.of(execution));
        // The last plugin of a phase sees the sources that all others generate.
        project.getBuild().setPlugins(Stream.concat(
                project.getBuild().getPlugins().stream().filter(other -> !other.getKey().equals(PLUGIN)),
                Stream.of(plugin)).collect(Collectors.toList()));
        project.getBuild().flushPluginMap();
    }
}
