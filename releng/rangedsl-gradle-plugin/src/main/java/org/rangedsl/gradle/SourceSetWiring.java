package org.rangedsl.gradle;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.file.RegularFile;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceTask;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/** Gives one source set its tasks, and connects them to its {@link JavaCompile}. */
record SourceSetWiring(Project project, SourceSet set) {
    SourceSetSettings install(RangeDslExtension extension, FileCollection compiler) {
        String ownFolder = "src/" + set.getName() + "/rdsl";
        set.getJava().srcDir(ownFolder);
        SourceSetSettings settings = project.getObjects().newInstance(SourceSetSettings.class);
        settings.getCompiler().from(compiler);
        settings.getBase().set(project.getLayout().getProjectDirectory());
        settings.getSourceLevel().set(extension.getSource());
        settings.getRoots().from(set.getJava().getSourceDirectories(), ownFolder);
        settings.getJavaSources().from(set.getJava());
        settings.getRdslSources().from((Callable<FileTree>) () -> rdslFilesIn(settings.getRoots()));
        settings.getLombokSettings().from(settings.getRoots()
                .getAsFileTree().matching(files -> files.include("**/lombok.config")),
                (Callable<List<File>>) this::outerLombokSettings);
        takeFromJavaCompile(settings);

        Provider<Directory> generated = inBuildFolder().dir("generated/sources/rangedsl/" + set.getName());
        Provider<RegularFile> state = inBuildFolder().file("rangedsl/state/" + set.getName());
        TaskProvider<TranslateTask> translate = project.getTasks().register(set.getCompileTaskName("rangedsl"),
                TranslateTask.class, task -> {
                    task.setDescription("Turns the .rdsl files of " + set + " into Java.");
                    task.getSettings().set(settings);
                    task.getCheckJava().set(extension.getCheckJava());
                    task.getDestination().set(generated);
                    task.getStateFile().set(state);
                });
        TaskProvider<RecordTask> record = registerRecord(settings);
        record.configure(task -> task.getStyle().set(extension.getStyle().orElse("eclipse")));

        // The Java folders are what is translated, so the result cannot be one of them.
        SourceDirectorySet java = project.getObjects().sourceDirectorySet("rangedslJava", "Java from RangeDSL");
        java.srcDir(translate.flatMap(TranslateTask::getDestination)).include("**/*.java");
        set.getAllJava().source(java);
        set.getAllSource().source(java);
        javaCompile().configure(task -> {
            task.source(java);
            task.dependsOn(record);
            task.doLast(new TraceAction(compiler, generated, state));
        });
        showViews(settings, java);
        return settings;
    }

    /** Scripts may set the sources of a linter's task, so those are changed once the scripts have run. */
    private void showViews(SourceSetSettings settings, FileTree generated) {
        TaskProvider<ViewTask> views = project.getTasks().register(set.getTaskName("write", "rangedslViews"),
                ViewTask.class, task -> {
                    task.setDescription("Writes what linters see of the .rdsl files of " + set + ".");
                    task.getSettings().set(settings);
                    task.getDestination().set(project.file(".rangedsl/views"));
                });
        Set<String> linters = Set.of(set.getTaskName("checkstyle", null), set.getTaskName("pmd", null));
        project.afterEvaluate(any -> project.getTasks().withType(SourceTask.class).configureEach(task -> {
            if (linters.contains(task.getName())) {
                task.setSource(List.of(task.getSource().minus(generated), views));
            }
        }));
    }

    private TaskProvider<JavaCompile> javaCompile() {
        return project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class);
    }

    private DirectoryProperty inBuildFolder() {
        return project.getLayout().getBuildDirectory();
    }

    /** A provider that is mapped from that task would make the translation wait for it. */
    private void takeFromJavaCompile(SourceSetSettings settings) {
        Supplier<CompileOptions> options = () -> javaCompile().get().getOptions();
        settings.getClassPath().from((Callable<FileCollection>) () -> javaCompile().get().getClasspath());
        settings.getProcessorPath().from((Callable<FileCollection>) () -> options.get().getAnnotationProcessorPath());
        settings.getSourcePath().from((Callable<FileCollection>) () -> options.get().getSourcepath());
        settings.getEncoding().set(project.provider(() -> options.get().getEncoding())
                .orElse(Charset.defaultCharset().name()));
        settings.getJavaCompiler().set(javaCompile().flatMap(JavaCompile::getJavaCompiler));
        settings.getArgumentProviders().set(project.provider(() -> options.get().getCompilerArgumentProviders()));
        settings.getArguments().set(project.provider(() -> {
            Integer release = options.get().getRelease().getOrNull();
            List<String> arguments = new ArrayList<>(release != null ? List.of("--release", release.toString())
                    : List.of("-source", javaCompile().get().getSourceCompatibility()));
            // A Groovy script may have put its own kind of string there.
            for (Object argument : options.get().getCompilerArgs()) {
                arguments.add(argument.toString());
            }
            return arguments;
        }));
    }

    /** The source set's patterns are written for Java files. */
    private FileTree rdslFilesIn(FileCollection roots) {
        Function<Set<String>, List<String>> forRdsl = patterns -> patterns.stream()
                .map(pattern -> pattern.replaceFirst("\\.java$", ".rdsl")).toList();
        return roots.getAsFileTree().matching(files -> files.include("**/*.rdsl", "**/*.RDSL").exclude("**/.*"))
                .matching(files -> files.include(forRdsl.apply(set.getJava().getIncludes()))
                        .exclude(forRdsl.apply(set.getJava().getExcludes())));
    }

    private List<File> outerLombokSettings() {
        return Stream.iterate(project.file("src/" + set.getName()),
                        folder -> folder != null && folder.toPath().startsWith(project.getRootDir().toPath()),
                        File::getParentFile)
                .map(folder -> new File(folder, "lombok.config")).toList();
    }

    private TaskProvider<RecordTask> registerRecord(SourceSetSettings settings) {
        return project.getTasks().register(set.getTaskName("write", "projectRecord"), RecordTask.class, task -> {
            task.setDescription("Tells editors how " + set + " is compiled.");
            task.dependsOn(settings.getClassPath(), settings.getProcessorPath());
            task.getSettings().set(settings);
            task.getArtifact().set(project.getName());
            task.getModules().set(project.getRootProject().getAllprojects().stream()
                    .map(module -> module.getProjectDir().toString()).toList());
            task.getRecordFile().set(inBuildFolder().file("rangedsl/records/" + set.getName() + ".record"));
        });
    }
}
