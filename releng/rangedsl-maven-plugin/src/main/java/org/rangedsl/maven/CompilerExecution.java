package org.rangedsl.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * One execution of maven-compiler-plugin, with the settings that it will have.
 *
 * @param suffix keeps its generated files apart from those of the set's other executions; empty for the first
 * @param configurations its own, and then the plugin's
 */
record CompilerExecution(MavenProject project, SourceSet set, String id, String suffix, List<Xpp3Dom> configurations,
        ExpressionEvaluator evaluator) {

    static final String PLUGIN = "org.apache.maven.plugins:maven-compiler-plugin";

    /** Those that compile a source set, the default one first. A project without any is given one. */
    static List<CompilerExecution> allOf(MavenProject project, SourceSet set, ExpressionEvaluator evaluator) {
        Plugin plugin = Objects.requireNonNullElseGet(project.getPlugin(PLUGIN), Plugin::new);
        List<PluginExecution> running = plugin.getExecutions().stream()
                .filter(execution -> execution.getGoals().contains(set.goal()))
                .filter(execution -> !List.of("none", "never", "").contains(String.valueOf(execution.getPhase())))
                .sorted(Comparator.comparing(execution -> !execution.getId().equals("default-" + set.goal())))
                .toList();
        List<CompilerExecution> all = new ArrayList<>();
        for (PluginExecution execution : running.isEmpty() ? List.of(new PluginExecution()) : running) {
            CompilerExecution found = new CompilerExecution(project, set, execution.getId(),
                    all.isEmpty() ? "" : "-" + execution.getId().replaceAll("[^\\w.-]", "_"),
                    configurationsOf(execution, plugin), evaluator);
            if (!(set == SourceSet.MAIN ? found.isOn("skipMain", "maven.main.skip")
                    : found.isOn("skip", "maven.test.skip"))) {
                all.add(found);
            }
        }
        return all;
    }

    /** Reads the settings of another plugin in the same way. */
    CompilerExecution configuredAs(PluginExecution execution, Plugin plugin) {
        return new CompilerExecution(project, set, id, suffix, configurationsOf(execution, plugin), evaluator);
    }

    private static List<Xpp3Dom> configurationsOf(PluginExecution execution, Plugin plugin) {
        return Stream.of(execution.getConfiguration(), plugin.getConfiguration()).filter(Objects::nonNull)
                .map(Xpp3Dom.class::cast).toList();
    }

    Path generated() {
        return set.generated(project, "rangedsl" + suffix);
    }

    Path state(String extension) {
        return set.state(project, suffix + extension);
    }

    /** Where its classes go. */
    Path classes() {
        Path folder = setting("outputDirectory").map(this::file).orElseGet(() -> set.classes(project));
        return !isOn("multiReleaseOutput", "") ? folder : folder.resolve(
                Path.of("META-INF", "versions", setting("release", "maven.compiler.release").orElse("")));
    }

    /** The source folders that it was told to take in place of the project's. */
    Optional<List<Path>> ownRoots() {
        return Optional.of(list("compileSourceRoots").stream().map(this::file).toList())
                .filter(roots -> !roots.isEmpty());
    }

    /** Where it has the annotation processors write their classes. */
    Path processorOutput() {
        return setting(set == SourceSet.MAIN ? "generatedSourcesDirectory" : "generatedTestSourcesDirectory")
                .map(this::file)
                .orElseGet(() -> set.generated(project, set == SourceSet.MAIN ? "annotations" : "test-annotations"));
    }

    /** A setting that tests may have a value of their own for, as {@code testRelease} is to {@code release}. */
    Optional<String> sharedSetting(String name) {
        return Optional.of(nameForSet(name)).flatMap(own -> setting(own, "maven.compiler." + own))
                .or(() -> setting(name, "maven.compiler." + name));
    }

    String nameForSet(String name) {
        return set == SourceSet.MAIN ? name : "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    boolean isOn(String name, String property) {
        return setting(name, property).filter(Boolean::parseBoolean).isPresent();
    }

    Optional<String> setting(String name, String property) {
        return setting(name).or(() -> property(property));
    }

    Optional<String> setting(String name) {
        return element(name).flatMap(this::valueOf);
    }

    Optional<String> property(String name) {
        return name.isEmpty() ? Optional.empty() : evaluate("${" + name + "}");
    }

    /** A list is given as elements, or as one text with commas. */
    List<String> list(String name) {
        return element(name).stream().flatMap(list -> list.getChildCount() > 0
                ? Stream.of(list.getChildren()).flatMap(item -> valueOf(item).stream())
                : valueOf(list).stream().flatMap(text -> Stream.of(text.split("\\s*,\\s*")))).toList();
    }

    List<Xpp3Dom> children(String name) {
        return element(name).stream().flatMap(list -> Stream.of(list.getChildren())).toList();
    }

    /** Empty for a blank one, and for a property that nothing defines. */
    Optional<String> valueOf(Xpp3Dom element) {
        return Optional.ofNullable(element).map(Xpp3Dom::getValue).flatMap(this::evaluate);
    }

    Path file(String name) {
        return project.getBasedir().toPath().resolve(name).normalize();
    }

    private Optional<String> evaluate(String expression) {
        try {
            return Optional.ofNullable(evaluator.evaluate(expression)).map(value -> value.toString().strip())
                    .filter(value -> !value.isEmpty());
        } catch (ExpressionEvaluationException e) {
            // The compiler plugin reports it, if it is one of its settings.
            return Optional.empty();
        }
    }

    private Optional<Xpp3Dom> element(String name) {
        return configurations.stream().flatMap(configuration -> Stream.ofNullable(configuration.getChild(name)))
                .findFirst();
    }
}
