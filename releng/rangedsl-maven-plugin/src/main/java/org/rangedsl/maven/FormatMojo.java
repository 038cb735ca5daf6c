package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Lays out the project's .rdsl files in its style, in place. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public final class FormatMojo extends FormattingMojo {
    public FormatMojo() {
        super(false);
    }
}
