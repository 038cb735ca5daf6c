package org.rangedsl.maven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.rangedsl.ide.checks.SourceCheck;
import org.rangedsl.ide.formatting.FormatStyle;

/** What the other plugins of a project say about its style, and which of their checks miss its {@code .rdsl} files. */
record OtherChecks(MavenProject project) {
    private static final String WARNED = OtherChecks.class.getName();

    List<String> warnings() {
        Optional<Plugin> own = Optional.ofNullable(project.getPlugin(DefaultExecutions.PLUGIN));
        boolean checksFormat = own.filter(plugin -> declarationOf(plugin).contains("formatCheck")).isPresent();
        List<String> warnings = new ArrayList<>();
        for (Plugin plugin : project.getBuildPlugins()) {
            SourceCheck.inMaven(plugin.getKey(), declarationOf(plugin), checksFormat).ifPresent(warnings::add);
            if (Linters.FOLDERS.containsKey(plugin.getKey()) && own.filter(Plugin::isExtensions).isEmpty()) {
                warnings.add(plugin.getArtifactId() + " misses the .rdsl files in a build that has not translated them"
                        + " yet. Add this to rangedsl-maven-plugin:\n    <extensions>true</extensions>");
            }
        }
        return warnings;
    }

    /** Says it once for the main sources and the tests. */
    void warn(Log log) {
        if (project.getContextValue(WARNED) == null) {
            project.setContextValue(WARNED, true);
            warnings().stream().flatMap(String::lines).forEach(log::warn);
        }
    }

    Optional<FormatStyle> style() throws IOException {
        return FormatStyle.in(project.getBuildPlugins().stream()
                .map(plugin -> plugin.getArtifactId() + declarationOf(plugin)).collect(Collectors.joining()));
    }

    private static String declarationOf(Plugin plugin) {
        return plugin.getConfiguration() + plugin.getExecutions().stream()
                .map(execution -> execution.getGoals().toString() + execution.getConfiguration())
                .collect(Collectors.joining());
    }
}
