package org.rangedsl.gradle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.JavaLibraryPlugin;
import org.gradle.api.plugins.JavaPlugin;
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

        TaskProvider<MigrateTask> migrate = project.getTasks().register("rangedslMigrate", MigrateTask.class, task -> {
            task.setGroup(GROUP);
            task.setDescription("Turns .java files into .rdsl files that do the same.");
            task.getBuildFolder().set(project.getLayout().getBuildDirectory());
        });
        TaskProvider<FormatTask> format = project.getTasks().register("rangedslFormat", FormatTask.class, task -> {
            task.setGroup(GROUP);
            task.setDescription("Lays out the .rdsl files with Eclipse's formatter.");
            task.getProfile().set(extension.getFormatterProfile());
        });
        project.getExtensions().getByType(SourceSetContainer.class).all(set -> {
            project.getDependencies().add(set.getImplementationConfigurationName(), runtime);
            SourceSetSettings settings = new SourceSetWiring(project, set).install(extension, compiler);
            migrate.configure(task -> {
                task.getSourceSets().add(settings);
                task.dependsOn(set.getClassesTaskName());
            });
            format.configure(task -> task.getSourceSets().add(settings));
        });
    }

    private static String version() {
        try (InputStream input = RangeDslPlugin.class.getResourceAsStream("version.txt")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
