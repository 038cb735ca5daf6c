package org.rangedsl.maven;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.rangedsl.ide.checks.ViewFolder;
import org.rangedsl.io.IoFailures;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/** Gives a goal of Checkstyle or PMD the views of a project's {@code .rdsl} files, in the place of their Java. */
record Linters(MojoExecution goal, MavenProject project, PluginParameterExpressionEvaluator evaluator) {
    /** The names of each plugin's parameters for the main sources and for the tests. */
    static final Map<String, List<String>> FOLDERS = Map.of(
            "org.apache.maven.plugins:maven-checkstyle-plugin", List.of("sourceDirectories", "testSourceDirectories"),
            "org.apache.maven.plugins:maven-pmd-plugin", List.of("compileSourceRoots", "testSourceRoots"));

    static void showViews(MavenExecutionRequest build, Predicate<MavenProject> projects) {
        StartingGoals.listen(build, event -> {
            MojoExecution goal = event.getMojoExecution();
            List<String> parameters = FOLDERS.get(goal.getPlugin().getKey());
            if (parameters != null && projects.test(event.getProject())) {
                Linters linter = new Linters(goal, event.getProject(),
                        new PluginParameterExpressionEvaluator(event.getSession(), goal));
                try {
                    linter.show(SourceSet.MAIN, parameters.get(0));
                    linter.show(SourceSet.TEST, parameters.get(1));
                } catch (IOException | MojoFailureException | ExpressionEvaluationException e) {
                    throw new IllegalStateException(goal.getArtifactId() + " cannot be shown the .rdsl files: "
                            + (e instanceof IOException failure ? IoFailures.describe(failure) : e.getMessage()), e);
                }
            }
        });
    }

    private void show(SourceSet set, String parameter)
            throws IOException, MojoFailureException, ExpressionEvaluationException {
        if (goal.getMojoDescriptor().getParameterMap().get(parameter) == null) {
            return;
        }
        CompilerExecution settings = new CompilerExecution(project, set, "", "", List.of(goal.getConfiguration()),
                evaluator);
        List<Path> given = foldersOf(parameter, settings);
        Set<Path> roots = new LinkedHashSet<>(given);
        roots.removeIf(root -> root.toString().startsWith(set.generated(project, "rangedsl").toString()));
        if (roots.contains(set.javaSources(project))) {
            roots.add(set.ownSources(project));
        }
        ViewFolder views = views(settings);
        List<Path> shown = new ArrayList<>(roots.stream().filter(Files::isDirectory).toList());
        for (Path root : List.copyOf(shown)) {
            List<Path> files = Sources.find(List.of(root)).stream().filter(Sources::isRangeDsl).toList();
            views.write(root, files, views.placeOf(root));
            if (!files.isEmpty()) {
                shown.add(views.placeOf(root));
            }
        }
        if (!shown.isEmpty()) {
            StartingGoals.setFolders(goal, parameter, shown.stream());
        }
    }

    private List<Path> foldersOf(String parameter, CompilerExecution settings) throws ExpressionEvaluationException {
        Xpp3Dom element = goal.getConfiguration().getChild(parameter);
        if (element == null || element.getValue() == null && element.getChildCount() == 0) {
            return settings.set().sourceRoots(project).stream().filter(root -> !(root.startsWith(
                    project.getBuild().getDirectory()) && settings.isOn("excludeGeneratedSources", ""))).toList();
        }
        Stream<?> names = evaluator.evaluate(element.getValue()) instanceof Collection<?> all ? all.stream()
                : settings.list(parameter).stream();
        return names.map(name -> settings.file(name.toString())).toList();
    }

    private ViewFolder views(CompilerExecution linter) throws IOException, MojoFailureException {
        Path module = project.getBasedir().toPath();
        CompilerExecution compiler =
                Iterables.getFirst(CompilerExecution.allOf(project, linter.set(), evaluator), linter);
        Plugin own = project.getPlugin(DefaultExecutions.PLUGIN);
        OptionalInt level = Stream.concat(own.getExecutions().stream(), Stream.of(new PluginExecution()))
                .flatMap(execution -> linter.configuredAs(execution, own).setting("source", "rangedsl.source").stream())
                .map(Ints::tryParse).filter(Objects::nonNull).mapToInt(Integer::intValue).findFirst();
        return new ViewFolder(module, new SourceReader(Charset.forName(PlatformSettings.of(compiler).encoding()),
                PlatformSettings.ENCODING_PROPERTY, SourceReader.BadBytes.HARMLESS_ALLOWED), level);
    }
}
