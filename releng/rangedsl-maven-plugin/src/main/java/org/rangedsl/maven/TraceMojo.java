package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Makes stack traces and debuggers name the .rdsl file and line in the main classes. */
@Mojo(name = "trace", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class TraceMojo extends TracingMojo {
    public TraceMojo() {
        super(SourceSet.MAIN);
    }
}
