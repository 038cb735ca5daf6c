package org.rangedsl.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectories;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Writes the Java views that linters are shown of the {@code .rdsl} files of one source set. */
@DisableCachingByDefault(because = "it takes less time than the cache")
public abstract class ViewTask extends DefaultTask {
    @Internal
    public abstract Property<SourceSetSettings> getSettings();

    /** Not in the build folder, since many rule sets pass over all that is. */
    @Internal
    public abstract DirectoryProperty getDestination();

    @InputFiles
    @PathSensitive(PathSensitivity.ABSOLUTE)
    public FileCollection getSources() {
        return getSettings().get().getRdslSources().plus(getSettings().get().getCompiler());
    }

    @Input
    public Map<String, List<String>> getRequest() {
        SourceSetSettings set = getSettings().get();
        return Map.of("base", List.of(set.getBase().get().toString()), "root", SourceSetSettings.paths(set.getRoots()),
                "encoding", List.of(set.getEncoding().get()),
                "level", set.getSourceLevel().map(level -> List.of(level.toString())).getOrElse(List.of()));
    }

    /** One for each source folder, below the path that it has in the project. */
    @OutputDirectories
    public List<File> getFolders() {
        Path base = getSettings().get().getBase().get().getAsFile().toPath();
        return getSettings().get().getRoots().getFiles().stream().map(root -> getDestination().get()
                .dir(base.relativize(root.toPath()).toString().replace("..", "up")).getAsFile()).toList();
    }

    @TaskAction
    public void write() {
        Map<String, List<String>> request = new TreeMap<>(getRequest());
        request.put("source", SourceSetSettings.paths(getSettings().get().getRdslSources()));
        request.put("view", getFolders().stream().map(File::toString).toList());
        CompilerLoader.run("view", List.of(request), getSettings().get().getCompiler(), getLogger());
    }
}
