package org.rangedsl.gradle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.JavaLibraryPlugin;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/** Translates the {@code .rdsl} files of each source set before its Java is compiled. */
public final class RangeDslPlugin implements Plugin<Project> {
    private static final String GROUP = "rangedsl";

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        RangeDslExtension extension = project.getExtensions().create(GROUP, RangeDslExtension.class);
        extension.getCheckJava().convention(true);
        Configuration compiler = project.getConfigurations().create("rangedslCompiler", configuration -> {
            configuration.setCanBeConsumed(false);
            configuration.setTransitive(false);
        });
        project.getDependencies().add(compiler.getName(),
                "org.rangedsl:rangedsl-gradle-plugin:" + version() + ":compiler@jar");
        String runtime = "org.rangedsl:org.rangedsl.runtime:" + version();
        // Spans in a library's signatures are classes of the runtime.
        project.getPlugins().withType(JavaLibraryPlugin.class,
                any -> project.getDependencies().add(JavaPlugin.API_CONFIGURATION_NAME, runtime));

        project.getPluginManager().withPlugin("com.palantir.java-format",
                any -> extension.getStyle().convention("palantir"));
        ListProperty<SourceSetSettings> sets = project.getObjects().listProperty(SourceSetSettings.class);
        TaskProvider<MissedChecksTask> warn = registerWarning(project, compiler);
        registerMigration(project, "rangedslMigrate", MigrateTask.class, sets,
                "Turns .java files into .rdsl files that do the same.").configure(task -> task.finalizedBy(warn));
        registerMigration(project, "rangedslEject", EjectTask.class, sets,
                "Turns .rdsl files into .java files for you to keep.");
        for (boolean onlyChecks : List.of(false, true)) {
            project.getTasks().register(onlyChecks ? "rangedslFormatCheck" : "rangedslFormat", FormatTask.class,
                    task -> {
                        task.setGroup(GROUP);
                        task.setDescription(onlyChecks ? "Fails if a .rdsl file is not laid out in the project's style."
                                : "Lays out the .rdsl files in the project's style.");
                        task.getSourceSets().set(sets);
                        task.getStyle().set(extension.getStyle());
                        task.getProfile().set(extension.getFormatterProfile());
                        task.getCheck().convention(onlyChecks);
                    });
        }
        project.getExtensions().getByType(SourceSetContainer.class).all(set -> {
            project.getDependencies().add(set.getImplementationConfigurationName(), runtime);
            SourceSetSettings settings = new SourceSetWiring(project, set).install(extension, compiler);
            sets.add(settings);
            warn.configure(task -> task.getRdslSources().from(settings.getRdslSources()));
            project.getTasks().withType(MigratingTask.class)
                    .configureEach(task -> task.dependsOn(set.getClassesTaskName()));
        });
    }

    private static <T extends MigratingTask> TaskProvider<T> registerMigration(Project project, String name,
            Class<T> type, ListProperty<SourceSetSettings> sets, String description) {
        return project.getTasks().register(name, type, task -> {
            task.setGroup(GROUP);
            task.setDescription(description);
            task.getSourceSets().set(sets);
            task.getBuildFolder().set(project.getLayout().getBuildDirectory());
        });
    }

    /** Only a project with such a plugin runs the task in its build. */
    private static TaskProvider<MissedChecksTask> registerWarning(Project project, Configuration compiler) {
        TaskProvider<MissedChecksTask> warn = project.getTasks().register("rangedslMissedChecks",
                MissedChecksTask.class, task -> {
                    task.setDescription("Warns of checks that pass over .rdsl files.");
                    task.getCompiler().from(compiler);
                    task.getScripts().from(project.getBuildFile(), project.getRootProject().getBuildFile());
                });
        for (String plugin : MissedChecksTask.PLUGINS) {
            project.getPluginManager().withPlugin(plugin, any -> {
                warn.configure(task -> task.getPlugins().add(plugin));
                project.getTasks().named(JavaPlugin.CLASSES_TASK_NAME).configure(task -> task.dependsOn(warn));
            });
        }
        return warn;
    }

    private static String version() {
        try (InputStream input = RangeDslPlugin.class.getResourceAsStream("version.txt")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
