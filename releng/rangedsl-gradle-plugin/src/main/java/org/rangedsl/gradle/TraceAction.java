package org.rangedsl.gradle;

import java.util.List;
import java.util.Map;
import org.gradle.api.Action;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.JavaCompile;

/** The last step of a {@link JavaCompile} task: makes the new classes name their {@code .rdsl} files and lines. */
final class TraceAction implements Action<Task> {
    private final FileCollection compiler;
    private final Provider<Directory> generated;
    private final Provider<RegularFile> state;

    TraceAction(FileCollection compiler, Provider<Directory> generated, Provider<RegularFile> state) {
        this.compiler = compiler;
        this.generated = generated;
        this.state = state;
    }

    @Override
    public void execute(Task task) {
        if (state.get().getAsFile().exists()) {
            CompilerLoader.run("trace", List.of(Map.of("generated", List.of(generated.get().toString()),
                    "state", List.of(state.get().toString()),
                    "classes", List.of(((JavaCompile) task).getDestinationDirectory().get().toString()))),
                    compiler, task.getLogger());
        }
    }
}
