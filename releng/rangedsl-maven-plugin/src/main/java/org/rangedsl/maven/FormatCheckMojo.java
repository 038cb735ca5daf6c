package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Fails if a .rdsl file is not laid out in the project's style. */
@Mojo(name = "formatCheck", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class FormatCheckMojo extends FormattingMojo {
    public FormatCheckMojo() {
        super(true);
    }
}
