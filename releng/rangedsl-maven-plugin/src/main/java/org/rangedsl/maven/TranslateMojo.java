package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.build.BuildRequest;
import org.rangedsl.build.BuildResult;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.build.RecordedClassPath;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Translates one source set and registers the result with the Java compiler. */
abstract class TranslateMojo extends RangeDslMojo {
    /**
     * Has the Java compiler look at new output first, so that its errors are shown at the .rdsl line. In a project with
     * annotation processors they are warnings, because a processor may yet supply what is missing.
     */
    @Parameter(property = "rangedsl.checkJava", defaultValue = "true")
    private boolean checkJava;

    /**
     * The source level: the Java version that the sources build on. From 21, patterns follow Java's rules. It may not
     * exceed the release that maven-compiler-plugin compiles for.
     */
    @Parameter(property = "rangedsl.source")
    private Integer source;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private BuildContext workspace;

    TranslateMojo(SourceSet set) {
        super(set);
    }

    @Override
    final void run(MavenProject project, SourceSet set, IncrementalBuilder builder)
            throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (Files.isDirectory(set.ownSources(project))) {
            set.addSourceRoot(project, set.ownSources(project));
        }
        List<Path> classPath = set.classPath(project);
        RecordedClassPath.write(Path.of(project.getBuild().getDirectory()), set.folder(), classPath);
        OptionalInt level = source == null ? OptionalInt.empty() : OptionalInt.of(source);
        if (set == SourceSet.MAIN) {
            ProjectSettings.record(Path.of(project.getBuild().getDirectory()), level);
        }
        Path generated = set.generated(project);
        List<Path> paths = Sources.find(set.sourceRoots(project).stream().filter(Files::isDirectory).toList()).stream()
                .filter(path -> !path.startsWith(generated) && !path.endsWith("module-info.java"))
                .toList();
        if (paths.stream().noneMatch(path -> path.toString().endsWith(SourceFile.EXTENSION))) {
            refresh(builder.clean());
            getLog().info("No .rdsl sources");
            return;
        }
        requireRuntime(project);
        set.addSourceRoot(project, generated);
        CompilerSettings settings = new CompilerSettings(project, set, session.getUserProperties());
        Charset encoding = settings.encoding();
        Sources sources = Sources.read(paths, new SourceReader(encoding, "project.build.sourceEncoding"));
        report(sources.diagnostics());
        JavaCheck check = JavaCheck.NONE;
        if (checkJava) {
            check = settings.runsProcessors(classPath) ? JavaCheck.WARN : JavaCheck.FAIL;
        }
        BuildResult result = builder.build(new BuildRequest(sources.files(), new Environment(classPath,
                settings.platformOptions(), level), encoding, check, CancelIndicator.NullImpl));
        refresh(Stream.concat(result.written().stream(), result.deleted().stream()).toList());
        int count = result.translated().size();
        getLog().info(count == 0 ? "Nothing to translate - all generated files are up to date"
                : "Translated " + count + (count == 1 ? " source file to " : " source files to ") + generated);
        report(result.diagnostics());
    }

    private void refresh(List<Path> files) {
        files.forEach(file -> workspace.refresh(file.toFile()));
    }

    private static void requireRuntime(MavenProject project) throws MojoFailureException {
        if (!project.getArtifactMap().containsKey("org.rangedsl:org.rangedsl.runtime")) {
            throw new MojoFailureException("RangeDSL sources need the dependency org.rangedsl:org.rangedsl.runtime, in"
                    + " the version of this plugin; add it to " + project.getFile());
        }
    }

    private void report(List<Diagnostic> diagnostics) throws MojoFailureException {
        diagnostics.stream().filter(diagnostic -> !diagnostic.isError()).map(TranslateMojo::format)
                .forEach(getLog()::warn);
        List<String> errors = diagnostics.stream().filter(Diagnostic::isError).map(TranslateMojo::format).toList();
        if (!errors.isEmpty()) {
            errors.forEach(getLog()::error);
            throw new MojoFailureException(this, "Compilation failure",
                    String.join(System.lineSeparator(), errors));
        }
    }

    /** The form of maven-compiler-plugin, which IDEs and CI servers turn into links. */
    private static String format(Diagnostic diagnostic) {
        return diagnostic.file() + ":[" + diagnostic.line() + "," + diagnostic.column() + "] " + diagnostic.message()
                + " [" + diagnostic.code().id() + "]"
                + diagnostic.fix().map(fix -> System.lineSeparator() + "  fix: " + fix.title()).orElse("");
    }
}
