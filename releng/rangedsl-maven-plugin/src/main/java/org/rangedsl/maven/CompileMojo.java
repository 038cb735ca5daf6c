package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Turns the .rdsl files in src/main/rdsl and beside the Java sources into Java. */
@Mojo(name = "compile", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true,
        requiresDependencyResolution = ResolutionScope.COMPILE)
public final class CompileMojo extends TranslateMojo {
    public CompileMojo() {
        super(SourceSet.MAIN);
    }
}
