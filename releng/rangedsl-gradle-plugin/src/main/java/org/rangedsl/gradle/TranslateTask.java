package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.TaskAction;

/** Turns the {@code .rdsl} files of one source set into Java. It translates only what a change can affect. */
@CacheableTask
public abstract class TranslateTask extends DefaultTask {
    @Nested
    public abstract Property<SourceSetSettings> getSettings();

    @Input
    public abstract Property<Boolean> getCheckJava();

    @OutputDirectory
    public abstract DirectoryProperty getDestination();

    /** It goes into the build cache too, since it has the source lines of the Java. */
    @OutputFile
    public abstract RegularFileProperty getStateFile();

    @InputFiles
    @SkipWhenEmpty
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getSources() {
        return getSettings().get().getRdslSources();
    }

    @TaskAction
    public void translate() {
        Map<String, List<String>> request = getSettings().get().requestWithSources();
        request.put("generated", List.of(getDestination().get().toString()));
        request.put("state", List.of(getStateFile().get().toString()));
        request.put("check-java", List.of(getCheckJava().get().toString()));
        CompilerLoader.run("translate", List.of(request), getSettings().get().getCompiler(), getLogger());
    }
}
