package org.rangedsl.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.migrate.RewriteChoice;

/** Turns the project's .java files into .rdsl files, with the new syntax wherever it does the same and reads better. */
@Mojo(name = "migrate", threadSafe = true, requiresDependencyResolution = ResolutionScope.TEST)
@Execute(phase = LifecyclePhase.TEST_COMPILE)
public final class MigrateMojo extends MigratingMojo {
    /** Also renames the files that have too little to gain. */
    @Parameter(property = "rangedsl.all", defaultValue = "false")
    private boolean all;

    /** Makes only these kinds of rewrite. */
    @Parameter(property = "rangedsl.only")
    private List<String> only = List.of();

    /** Leaves out these kinds of rewrite. */
    @Parameter(property = "rangedsl.except")
    private List<String> except = List.of();

    /** Adds the rewrites list-index or map-key. */
    @Parameter(property = "rangedsl.also")
    private List<String> also = List.of();

    @Override
    Direction direction() throws IOException {
        return new Direction.ToRangeDsl(RewriteChoice.of(only, also, except), all);
    }
}
