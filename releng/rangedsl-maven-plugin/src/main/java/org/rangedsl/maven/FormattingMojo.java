package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.rangedsl.build.ForkedTranslation;
import org.rangedsl.build.Jdk;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.ide.formatting.PortableFormatJob;
import org.rangedsl.io.Sources;

/** Formats or checks a project's {@code .rdsl} files, main sources and tests alike. */
abstract class FormattingMojo extends RangeDslMojo {
    /** Only these goals need it, so it is not in the plugin's jar, which each build loads. */
    private static final String ECLIPSE_FORMATTER = "org.eclipse.jdt:org.eclipse.jdt.core:3.40.0";

    /** A formatter profile that Eclipse has exported, for the style eclipse. */
    @Parameter(property = "rangedsl.formatterProfile")
    private File formatterProfile;

    @Inject
    private RepositorySystem repositories;

    private final boolean onlyChecks;

    FormattingMojo(boolean onlyChecks) {
        super(SourceSet.MAIN);
        this.onlyChecks = onlyChecks;
    }

    @Override
    final void run(List<CompilerExecution> compilers) throws IOException, MojoFailureException {
        List<Path> files = Sources.find(folders()).stream().filter(Sources::isRangeDsl).distinct().toList();
        if (files.isEmpty()) {
            getLog().info("No .rdsl sources");
            return;
        }
        PortableFormatJob job = new PortableFormatJob(new TranslationJob.Inputs(TranslationJob.files(files), List.of(),
                List.of(), PlatformSettings.of(compilers.get(0)).encoding(), PlatformSettings.ENCODING_PROPERTY),
                style().orElse(null), formatterProfile, onlyChecks);
        PortableFormatJob.Report report = ForkedTranslation.run(job, PortableFormatJob.Report.class,
                SourceSet.MAIN.state(project(), ".format.job"), Jdk.running(), classPath());
        List<String> faults = new ArrayList<>(report.errors().stream().map(BuildMessages::text).toList());
        if (onlyChecks) {
            report.changed().forEach(file -> faults.add(file + " is not formatted; run mvn rangedsl:format"));
        } else {
            report.changed().forEach(file -> getLog().info("Formatted " + file));
        }
        if (!faults.isEmpty()) {
            throw new MojoFailureException(this, "Formatting failure", String.join(System.lineSeparator(), faults));
        }
    }

    /** Run alone, the goal does not know the folders that other plugins add, so it takes all that look like one. */
    private List<Path> folders() {
        Stream<Path> usual = Stream.ofNullable(new File(project().getBasedir(), "src").listFiles()).flatMap(Stream::of)
                .flatMap(set -> Stream.of("java", "rdsl").map(set.toPath()::resolve));
        return Stream.concat(usual, Stream.of(SourceSet.values()).flatMap(set -> set.sourceRoots(project()).stream()))
                .filter(root -> Files.isDirectory(root) && !root.startsWith(project().getBuild().getDirectory()))
                .distinct().toList();
    }

    /** Eclipse's jars are signed, so they must come before our copies of their packages. */
    private Path[] classPath() throws MojoFailureException {
        CollectRequest request = new CollectRequest(new Dependency(new DefaultArtifact(ECLIPSE_FORMATTER), "runtime"),
                project().getRemotePluginRepositories());
        try {
            return Stream.concat(repositories
                    .resolveDependencies(session().getRepositorySession(), new DependencyRequest(request, null))
                    .getArtifactResults().stream().map(result -> result.getArtifact().getFile().toPath()),
                    Stream.of(pluginJar())).toArray(Path[]::new);
        } catch (DependencyResolutionException e) {
            throw new MojoFailureException("Eclipse's formatter cannot be had: " + e.getMessage(), e);
        }
    }
}
