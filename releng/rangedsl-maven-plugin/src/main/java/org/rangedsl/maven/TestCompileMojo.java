package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Turns the .rdsl files in src/test/rdsl and beside the Java tests into Java. */
@Mojo(name = "testCompile", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true,
        requiresDependencyResolution = ResolutionScope.TEST)
public final class TestCompileMojo extends TranslateMojo {
    public TestCompileMojo() {
        super(SourceSet.TEST);
    }
}
