package org.rangedsl.maven;

import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.rangedsl.ide.migrate.Direction;

/** Turns the project's .rdsl files into .java files for you to keep. */
@Mojo(name = "eject", threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class EjectMojo extends MigratingMojo {
    @Override
    Direction direction() {
        return new Direction.ToJava();
    }
}
