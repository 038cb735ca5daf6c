package org.rangedsl.gradle;

import java.util.Map;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Turns a project's {@code .rdsl} files into {@code .java} files for you to keep. */
@UntrackedTask(because = "it changes the sources")
public abstract class EjectTask extends MigratingTask {
    @TaskAction
    public void eject() {
        run("eject", Map.of());
    }
}
