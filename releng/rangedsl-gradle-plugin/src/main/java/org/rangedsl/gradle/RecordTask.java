package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Writes the record from which editors learn how a source set is compiled. */
@DisableCachingByDefault(because = "the record has the paths of this machine")
public abstract class RecordTask extends DefaultTask {
    @Internal
    public abstract Property<SourceSetSettings> getSettings();

    @Input
    public abstract Property<String> getArtifact();

    @Input
    public abstract ListProperty<String> getModules();

    @Input
    public abstract Property<String> getStyle();

    @OutputFile
    public abstract RegularFileProperty getRecordFile();

    /** Only the paths matter, not what the files hold. */
    @Input
    public Map<String, List<String>> getRequest() {
        return getSettings().get().request();
    }

    @TaskAction
    public void write() {
        Map<String, List<String>> request = getRequest();
        request.put("artifact", List.of(getArtifact().get()));
        request.put("style", List.of(getStyle().get()));
        request.put("module", getModules().get());
        request.put("record", List.of(getRecordFile().get().toString()));
        CompilerLoader.run("record", List.of(request), getSettings().get().getCompiler(), getLogger());
    }
}
