package org.rangedsl.maven;

import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Tells {@code dependency:analyze} not to judge the runtime library. Whether generated code needs it changes with each
 * edit, and this plugin always does.
 */
final class DependencyAnalysis {
    private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin";
    private static final List<String> LISTS =
            List.of("ignoredUnusedDeclaredDependencies", "ignoredNonTestScopedDependencies");

    private DependencyAnalysis() {
    }

    static void exemptRuntime(MavenProject project) {
        Stream<Plugin> managed = Stream.ofNullable(project.getPluginManagement())
                .flatMap(management -> management.getPlugins().stream());
        Stream.concat(project.getBuildPlugins().stream(), managed).filter(plugin -> plugin.getKey().equals(PLUGIN))
                .forEach(plugin -> {
                    exemptIn(plugin);
                    plugin.getExecutions().stream().filter(execution -> execution.getGoals().stream()
                            .anyMatch(goal -> goal.startsWith("analyze"))).forEach(DependencyAnalysis::exemptIn);
                });
    }

    private static void exemptIn(ConfigurationContainer owner) {
        Xpp3Dom configuration = owner.getConfiguration() instanceof Xpp3Dom own ? new Xpp3Dom(own)
                : new Xpp3Dom("configuration");
        for (String name : LISTS) {
            if (configuration.getChild(name) == null) {
                configuration.addChild(new Xpp3Dom(name));
            }
            Xpp3Dom list = configuration.getChild(name);
            // A list is given as elements, or as one text with commas.
            Xpp3Dom item = list.getValue() == null ? new Xpp3Dom("dependency") : list;
            item.setValue(item == list ? list.getValue() + "," + RangeDslMojo.RUNTIME : RangeDslMojo.RUNTIME);
            if (item != list) {
                list.addChild(item);
            }
        }
        owner.setConfiguration(configuration);
    }
}
