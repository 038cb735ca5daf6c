package org.rangedsl.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.io.IoFailures;
import org.rangedsl.javac.JavacException;

/** What all goals share: the project, skipping, and the report of a failure that no source has caused. */
abstract class RangeDslMojo extends AbstractMojo {
    static final String RUNTIME = "org.rangedsl:org.rangedsl.runtime";

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private PluginDescriptor plugin;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Does nothing. */
    @Parameter(property = "rangedsl.skip", defaultValue = "false")
    private boolean skip;

    /** Does nothing for test sources. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean skipTestSources;

    /**
     * The layout of the .rdsl files, for the goals that format and for editors: eclipse, google, aosp or palantir. By
     * default, it is the one that Spotless gives the project's Java, or else eclipse.
     */
    @Parameter(property = "rangedsl.style")
    private String style;

    private final SourceSet set;

    RangeDslMojo(SourceSet set) {
        this.set = set;
    }

    /** Takes the executions of maven-compiler-plugin that compile the source set, of which there is at least one. */
    abstract void run(List<CompilerExecution> compilers)
            throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException;

    /** Takes the place of {@link #run} in a project that the goal passes over. */
    void skipped() throws IOException {
        getLog().info("Skipped");
    }

    final MavenProject project() {
        return project;
    }

    final MavenSession session() {
        return session;
    }

    final MojoExecution execution() {
        return execution;
    }

    final List<CompilerExecution> compilersOf(SourceSet sources) {
        // After a forked lifecycle, only that one's project has the source folders that plugins have added.
        return CompilerExecution.allOf(execution.getForkedExecutions().isEmpty() ? project
                : project.getExecutionProject(), sources, new PluginParameterExpressionEvaluator(session, execution));
    }

    final Optional<FormatStyle> style() throws IOException {
        return style != null ? Optional.of(FormatStyle.named(style)) : new OtherChecks(project).style();
    }

    final Path pluginJar() {
        return plugin.getPluginArtifact().getFile().toPath();
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        List<CompilerExecution> compilers = compilersOf(set);
        try {
            if (skip || skipTestSources && set == SourceSet.TEST || compilers.isEmpty()) {
                skipped();
            } else {
                run(compilers);
            }
        } catch (IOException e) {
            throw new MojoExecutionException(IoFailures.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new MojoExecutionException(IoFailures.describe(e.getCause()), e);
        } catch (DependencyResolutionRequiredException | JavacException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }
}
