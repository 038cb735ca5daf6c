package org.rangedsl.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.CompileClasspath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.jvm.toolchain.JavaCompiler;
import org.gradle.process.CommandLineArgumentProvider;

/** The sources of one source set, and all that its {@code JavaCompile} task says about them. */
public abstract class SourceSetSettings {
    /** The jar of RangeDSL's compiler. */
    @Classpath
    public abstract ConfigurableFileCollection getCompiler();

    /** The folder that relative paths in the arguments start from. */
    @Internal
    public abstract DirectoryProperty getBase();

    @Internal
    public abstract ConfigurableFileCollection getRoots();

    /** An input of {@link TranslateTask}, which is skipped without any. */
    @Internal
    public abstract ConfigurableFileCollection getRdslSources();

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getJavaSources();

    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getSourcePath();

    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getLombokSettings();

    @CompileClasspath
    public abstract ConfigurableFileCollection getClassPath();

    @Classpath
    public abstract ConfigurableFileCollection getProcessorPath();

    @Input
    public abstract ListProperty<String> getArguments();

    @Nested
    public abstract ListProperty<CommandLineArgumentProvider> getArgumentProviders();

    @Input
    public abstract Property<String> getEncoding();

    @Input
    @Optional
    public abstract Property<Integer> getSourceLevel();

    @Nested
    public abstract Property<JavaCompiler> getJavaCompiler();

    /** The settings for the worker, by the keys that {@code SourceSetRequest} reads. */
    Map<String, List<String>> request() {
        List<String> arguments = new ArrayList<>(getArguments().get());
        getArgumentProviders().get().forEach(provider -> provider.asArguments().forEach(arguments::add));
        Map<String, List<String>> request = new TreeMap<>();
        request.put("base", List.of(getBase().get().toString()));
        request.put("root", paths(getRoots()));
        request.put("source-path", paths(getSourcePath()));
        request.put("library", paths(getClassPath()));
        request.put("processor-path", paths(getProcessorPath()));
        request.put("argument", arguments);
        request.put("encoding", List.of(getEncoding().get()));
        request.put("level", getSourceLevel().map(level -> List.of(level.toString())).getOrElse(List.of()));
        request.put("jdk", List.of(getJavaCompiler().get().getMetadata().getInstallationPath().toString()));
        return request;
    }

    Map<String, List<String>> requestWithSources() {
        Map<String, List<String>> request = request();
        request.put("source", paths(getJavaSources().plus(getRdslSources())));
        return request;
    }

    static List<String> paths(FileCollection files) {
        return files.getFiles().stream().map(File::toString).toList();
    }
}
