package org.rangedsl.maven;

import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;

/**
 * The executions that Maven will run after ours and before the Java compiler. A POM cannot put them first if it
 * inherits this plugin, and a goal cannot wait for them, so they are run ahead of time when their sources are needed.
 */
record LaterGenerators(MavenSession session, MojoExecution own, LifecycleExecutor lifecycle,
        BuildPluginManager plugins) {

    private static final String BUILD_HELPER = "build-helper-maven-plugin";

    /** Runs those that only name further source folders, which may hold {@code .rdsl} files. */
    void addSourceFolders(SourceSet set) throws MojoExecutionException {
        if (session.getCurrentProject().getPlugin("org.codehaus.mojo:" + BUILD_HELPER) != null) {
            run(set, LaterGenerators::addsFolders);
        }
    }

    /** Runs the others, and says whether there were any. */
    boolean generate(SourceSet set) throws MojoExecutionException {
        return run(set, execution -> !addsFolders(execution));
    }

    private static boolean addsFolders(MojoExecution execution) {
        return execution.getArtifactId().equals(BUILD_HELPER) && execution.getGoal().matches("add-(test-)?source");
    }

    private boolean run(SourceSet set, Predicate<MojoExecution> isWanted) throws MojoExecutionException {
        try {
            List<MojoExecution> later = lifecycle.calculateExecutionPlan(session,
                            set == SourceSet.MAIN ? "process-resources" : "process-test-resources")
                    .getMojoExecutions().stream()
                    .dropWhile(execution -> !isOurs(execution) || !execution.getGoal().equals(own.getGoal()))
                    .filter(execution -> !isOurs(execution) && !execution.getExecutionId().matches("default-.*sources"))
                    .filter(execution -> !ProcessingPlugins.readsSourcesEarly(execution.getPlugin()))
                    .filter(isWanted).toList();
            for (MojoExecution execution : later) {
                plugins.executeMojo(session, execution);
            }
            return !later.isEmpty();
        } catch (RuntimeException | MojoExecutionException e) {
            throw e;
        } catch (Exception e) {
            throw new MojoExecutionException("A plugin that generates sources failed: " + e.getMessage(), e);
        }
    }

    private boolean isOurs(MojoExecution execution) {
        return execution.getArtifactId().equals(own.getArtifactId());
    }
}
