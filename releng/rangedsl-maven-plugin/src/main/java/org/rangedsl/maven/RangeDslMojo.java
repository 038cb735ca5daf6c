package org.rangedsl.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.IoFailures;
import org.rangedsl.javac.JavacException;

/** What all goals share: the project, skipping, and the report of a failure that no source has caused. */
abstract class RangeDslMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private PluginDescriptor plugin;

    /** Does nothing. */
    @Parameter(property = "rangedsl.skip", defaultValue = "false")
    private boolean skip;

    /** Does nothing for test sources. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean skipTestSources;

    private final SourceSet set;

    RangeDslMojo(SourceSet set) {
        this.set = set;
    }

    abstract void run(MavenProject mavenProject, SourceSet sourceSet, IncrementalBuilder builder)
            throws IOException, DependencyResolutionRequiredException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || skipTestSources && set == SourceSet.TEST) {
            getLog().info("Skipped");
            return;
        }
        try {
            // Not the version, which stays the same from one snapshot to the next.
            Path jar = plugin.getPluginArtifact().getFile().toPath();
            run(project, set, new IncrementalBuilder(set.generated(project), set.state(project, ".state"),
                    Fingerprint.ofClassPath(List.of(jar))));
        } catch (IOException e) {
            throw new MojoExecutionException(IoFailures.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new MojoExecutionException(IoFailures.describe(e.getCause()), e);
        } catch (DependencyResolutionRequiredException | JavacException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }
}
