package org.rangedsl.maven;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoExecution;

/**
 * Adds folders to an execution of maven-compiler-plugin that has its own {@code compileSourceRoots}, and so ignores
 * the project's.
 */
final class ExtraSourceRoots {
    private ExtraSourceRoots() {
    }

    static void add(List<Path> folders, CompilerExecution compiler, MavenExecutionRequest build) {
        StartingGoals.listen(build, event -> {
            MojoExecution starting = event.getMojoExecution();
            if (event.getProject() == compiler.project() && starting.getExecutionId().equals(compiler.id())
                    && starting.getPlugin().getKey().equals(CompilerExecution.PLUGIN)
                    && starting.getGoal().equals(compiler.set().goal())) {
                List<Path> own = require(compiler.ownRoots(), "the source roots of the compiler's execution");
                StartingGoals.setFolders(starting, "compileSourceRoots", Stream.concat(own.stream(), folders.stream()));
            }
        });
    }
}
