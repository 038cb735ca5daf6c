package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.rangedsl.build.ForkedTranslation;
import org.rangedsl.build.Jdk;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.MigrationJob;
import org.rangedsl.ide.migrate.MigrationWriter;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.io.Sources;

/** Turns a project's files into RangeDSL or back, once all modules are checked. */
abstract class MigratingMojo extends RangeDslMojo {
    /** Prints a unified diff, and changes no source. */
    @Parameter(property = "rangedsl.dryRun", defaultValue = "false")
    private boolean dryRun;

    /** The source level, as for the goal compile. */
    @Parameter(property = "rangedsl.source")
    private Integer source;

    @Inject
    private RepositorySystem repositories;

    @Inject
    private ToolchainManager toolchains;

    MigratingMojo() {
        super(SourceSet.MAIN);
    }

    abstract Direction direction() throws IOException;

    @Override
    void run(List<CompilerExecution> compilers)
            throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        MavenProject project = compilers.get(0).project();
        if (project.getPackaging().equals("pom")) {
            getLog().info("No sources");
            finish(MigrationJob.Outcome.NOTHING);
            return;
        }
        Jdk jdk = new Toolchains(toolchains, session()).jdkOf(compilers.get(0));
        List<MigrationJob.Part> parts = new ArrayList<>(List.of(partOf(compilers, jdk)));
        if (!compilersOf(SourceSet.TEST).isEmpty()) {
            parts.add(partOf(compilersOf(SourceSet.TEST), jdk));
        }
        MigrationJob job = new MigrationJob(parts, pomOf(project), new File(session().getExecutionRootDirectory()),
                direction(), dryRun);
        getLog().info("Looking at " + parts.stream().mapToInt(part -> part.inputs().sources().size()).sum()
                + " source files");
        MigrationJob.Outcome outcome = jdk.isRunning() ? job.run() : ForkedTranslation.run(job,
                MigrationJob.Outcome.class, SourceSet.MAIN.state(project, ".migration.job"), jdk, pluginJar());
        if (!outcome.errors().isEmpty()) {
            throw new MojoFailureException(this, "No file was changed", outcome.errors().stream()
                    .map(BuildMessages::text).collect(Collectors.joining(System.lineSeparator())));
        }
        if (job.direction() instanceof Direction.ToRangeDsl && (dryRun || !outcome.replacements().isEmpty())) {
            new OtherChecks(project).warn(getLog());
        }
        finish(outcome);
    }

    @Override
    void skipped() throws IOException {
        super.skipped();
        finish(MigrationJob.Outcome.NOTHING);
    }

    private void finish(MigrationJob.Outcome own) throws IOException {
        Map<String, MigrationJob.Outcome> due = new ReactorMigration(session(), execution()).arrive(project(), own);
        if (due.isEmpty() && !own.replacements().isEmpty()) {
            getLog().info("No file changes until all modules are checked");
        }
        MigrationWriter.write(due.values().stream().flatMap(outcome -> outcome.replacements().stream()).toList());
        due.forEach((module, outcome) -> {
            if (due.size() > 1 && !outcome.summary().isEmpty()) {
                getLog().info("In " + module + ":");
            }
            if (!outcome.diff().isEmpty()) {
                getLog().info(System.lineSeparator() + outcome.diff());
            }
            outcome.summary().forEach(getLog()::info);
            outcome.nextSteps().forEach(getLog()::warn);
        });
    }

    /** What generators write, or what lies outside the project, is not the project's to change. */
    private MigrationJob.Part partOf(List<CompilerExecution> compilers, Jdk jdk)
            throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        CompilerExecution compiler = compilers.get(0);
        MavenProject project = compiler.project();
        SourceSelection selection = SourceSelection.of(compiler, TranslateMojo.outputsOf(compilers));
        // An excluded .rdsl file is among the files if another one uses it.
        Set<Path> own = Stream.concat(selection.included().stream(),
                selection.files().stream().filter(Sources::isRangeDsl))
                .filter(file -> file.startsWith(project.getBasedir().toPath())
                        && !file.startsWith(project.getBuild().getDirectory()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        PlatformSettings settings = PlatformSettings.of(compiler);
        List<Path> classPath = new ArrayList<>(settings.classPath());
        Processors processors = new ProcessorSettings(settings, repositories, session())
                .find(List.copyOf(classPath), jdk);
        if (!project.getArtifactMap().containsKey(RUNTIME)) {
            // The plugin's jar has the runtime in it, so a project can try a migration before its POM changes.
            classPath.add(pluginJar());
        }
        OptionalInt level = source != null ? OptionalInt.of(source)
                : ProjectSettings.buildSourceLevelIn(project.getBasedir().toPath());
        return new MigrationJob.Part(selection.inputs(List.copyOf(own),
                selection.files().stream().filter(file -> !own.contains(file)).toList(), settings),
                TranslationJob.Platform.of(new Environment(classPath, settings.arguments().platformOptions(), level,
                        processors)));
    }

    private MigrationJob.Build pomOf(MavenProject project) {
        Plugin plugin = project.getPlugin(DefaultExecutions.PLUGIN);
        return new MigrationJob.Build(plugin != null && !plugin.getExecutions().isEmpty(),
                project.getArtifactMap().containsKey(RUNTIME), execution().getVersion());
    }
}
