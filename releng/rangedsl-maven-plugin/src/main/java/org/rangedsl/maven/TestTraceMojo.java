package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Makes stack traces and debuggers name the .rdsl file and line in the test classes. */
@Mojo(name = "testTrace", defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES, threadSafe = true)
public final class TestTraceMojo extends TracingMojo {
    public TestTraceMojo() {
        super(SourceSet.TEST);
    }
}
