package org.rangedsl.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.build.Jdk;
import org.rangedsl.build.ModuleOptions;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.compiler.Environment;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.io.AtomicOutput;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.SourceSetRecord;
import org.rangedsl.io.Sources;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Translates one source set and registers the result with the Java compiler. */
abstract class TranslateMojo extends RangeDslMojo {

    /** Also reports the errors that only Java forbids, so that they are shown at the .rdsl line. */
    @Parameter(property = "rangedsl.checkJava", defaultValue = "true")
    private boolean checkJava;

    /**
     * The source level: the Java version that the sources build on. From 21, patterns follow Java's rules. It may not
     * exceed the release that maven-compiler-plugin compiles for.
     */
    @Parameter(property = "rangedsl.source")
    private Integer source;

    @Inject
    private BuildContext workspace;

    @Inject
    private RepositorySystem repositories;

    @Inject
    private ToolchainManager toolchains;

    @Inject
    private LifecycleExecutor lifecycle;

    @Inject
    private BuildPluginManager plugins;

    TranslateMojo(SourceSet set) {
        super(set);
    }

    @Override
    final void run(List<CompilerExecution> compilers)
            throws IOException, DependencyResolutionRequiredException, MojoExecutionException, MojoFailureException {
        MavenProject project = compilers.get(0).project();
        SourceSet set = compilers.get(0).set();
        if (Files.isDirectory(set.ownSources(project))) {
            set.addSourceRoot(project, set.ownSources(project));
        }
        if (set == SourceSet.MAIN) {
            BuildCache.stopUnlessInputsAreDeclared(project, session(), getLog());
        }
        BuildMessages messages = new BuildMessages(workspace, getLog());
        LaterGenerators generators = new LaterGenerators(session(), execution(), lifecycle, plugins);
        // An IDE keeps the source folders from one build to the next.
        boolean mayGenerate = !messages.isInIde();
        Path needsGenerators = set.state(project, ".needs-generators");
        if (mayGenerate) {
            generators.addSourceFolders(set);
            mayGenerate = !Files.exists(needsGenerators) || !generators.generate(set);
        }
        // An IDE compiles the main sources only after it has run the goals for the tests too.
        List<Path> unbuilt = set == SourceSet.TEST && messages.isInIde() ? mainSources() : List.of();
        Map<CompilerExecution, TranslationJob.Report> reports = translate(compilers, unbuilt);
        if (mayGenerate && reports.values().stream().anyMatch(TranslationJob.Report::hasErrors)
                && generators.generate(set)) {
            reports = translate(compilers, unbuilt);
            if (reports.values().stream().noneMatch(TranslationJob.Report::hasErrors)) {
                AtomicOutput.write(Map.of(needsGenerators, new byte[0]));
            }
        }
        if (reports.isEmpty()) {
            getLog().info("No .rdsl sources");
        }
        if (!reports.isEmpty() && !messages.isInIde()) {
            keepChecks(project);
        }
        register(compilers, reports.keySet());
        for (Map.Entry<CompilerExecution, TranslationJob.Report> report : reports.entrySet()) {
            messages.show(report.getValue(), report.getKey().generated());
        }
    }

    /** An extension has shown the linters the views from the start of the build. */
    private void keepChecks(MavenProject project) {
        new OtherChecks(project).warn(getLog());
        Plugin own = project.getPlugin(DefaultExecutions.PLUGIN);
        if (own != null && !own.isExtensions()) {
            Linters.showViews(session().getRequest(), other -> other.getId().equals(project.getId()));
        }
    }

    private List<Path> mainSources() throws IOException {
        List<CompilerExecution> compilers = compilersOf(SourceSet.MAIN);
        return compilers.isEmpty() ? List.of() : SourceSelection.of(compilers.get(0), outputsOf(compilers)).files();
    }

    static List<Path> outputsOf(List<CompilerExecution> compilers) {
        return compilers.stream().flatMap(compiler -> Stream.of(compiler.generated(), compiler.processorOutput()))
                .toList();
    }

    /** Each {@code .rdsl} file is translated for the first execution that compiles it. */
    private Map<CompilerExecution, TranslationJob.Report> translate(List<CompilerExecution> compilers,
            List<Path> context) throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        List<Path> outputs = outputsOf(compilers);
        Map<CompilerExecution, TranslationJob.Report> reports = new LinkedHashMap<>();
        Set<Path> earlier = new LinkedHashSet<>(context);
        for (CompilerExecution compiler : compilers) {
            SourceSelection selection = SourceSelection.of(compiler, outputs);
            List<Path> own = selection.files().stream().filter(file -> !earlier.contains(file)).toList();
            Jdk jdk = new Toolchains(toolchains, session()).jdkOf(compiler);
            PlatformSettings settings = PlatformSettings.of(compiler);
            boolean isInIde = new BuildMessages(workspace, getLog()).isInIde();
            boolean hasRangeDsl = own.stream().anyMatch(Sources::isRangeDsl);
            Environment environment = environment(settings, hasRangeDsl, jdk);
            if (compiler.suffix().isEmpty()) {
                record(settings, selection, environment);
            }
            if (isInIde && Boolean.getBoolean(BuildRecord.GENERATED_BY_ECLIPSE)) {
                reports.put(compiler, TranslationJob.Report.NOTHING);
            } else if (hasRangeDsl) {
                requireRuntime(compiler.project());
                TranslationJob job = new TranslationJob(selection.inputs(own, List.copyOf(earlier), settings),
                        TranslationJob.Platform.of(environment), compiler.generated().toFile(),
                        compiler.state(".state").toFile(),
                        // Not the plugin's version, which stays the same from one snapshot to the next.
                        Fingerprint.ofPlugin(pluginJar()) + jdk.version(),
                        checkJava ? JavaCheck.FAIL : JavaCheck.NONE, IncrementalBuilder.Staleness.BY_TIME);
                reports.put(compiler, job.runOn(jdk, pluginJar(), !isInIde));
            } else {
                new IncrementalBuilder(compiler.generated(), compiler.state(".state"), "").clean()
                        .forEach(file -> workspace.refresh(file.toFile()));
            }
            earlier.addAll(own);
        }
        return reports;
    }

    /** A module of Java alone may be compiled for an older release. */
    private Environment environment(PlatformSettings settings, boolean hasRangeDsl, Jdk jdk)
            throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        List<Path> classPath = settings.classPath();
        return new Environment(classPath,
                hasRangeDsl || !settings.arguments().isForOlderJava() ? settings.arguments().platformOptions()
                        : List.of(),
                source == null ? OptionalInt.empty() : OptionalInt.of(source),
                new ProcessorSettings(settings, repositories, session()).find(classPath, jdk));
    }

    /** An editor needs the record for the first file that is renamed, too. */
    private void record(PlatformSettings settings, SourceSelection selection, Environment environment)
            throws IOException, MojoFailureException {
        MavenProject project = settings.execution().project();
        List<Path> modules = Stream.ofNullable(session().getAllProjects()).flatMap(List::stream)
                .map(module -> module.getBasedir().toPath()).toList();
        BuildRecord record =
                BuildRecord.ofMaven(project.getBasedir().toPath(), Path.of(project.getBuild().getDirectory()));
        record.write(settings.execution().set().folder(), new SourceSetRecord(project.getArtifactId(),
                selection.roots(), Charset.forName(settings.encoding()), ModuleOptions.forEditors(environment),
                modules));
        record.writeStyle(style().orElse(FormatStyle.ECLIPSE).id());
    }

    /** An execution with folders of its own also gets the Java of those files in them that an earlier one compiles. */
    private void register(List<CompilerExecution> compilers, Set<CompilerExecution> translated) {
        CompilerExecution first = compilers.get(0);
        for (CompilerExecution compiler : compilers) {
            List<Path> folders = new ArrayList<>();
            if (translated.contains(compiler)) {
                folders.add(compiler.generated());
            }
            if (compiler == first || compiler.ownRoots().isEmpty()) {
                folders.forEach(folder -> compiler.set().addSourceRoot(compiler.project(), folder));
            }
            if (compiler.ownRoots().isPresent()) {
                if (translated.contains(first) && compiler.ownRoots().get().containsAll(first.ownRoots()
                        .orElse(List.of(first.set().javaSources(first.project()))))) {
                    folders.addAll(List.of(first.generated(), first.set().ownSources(first.project())));
                }
                ExtraSourceRoots.add(folders, compiler, session().getRequest());
            }
        }
    }

    private static void requireRuntime(MavenProject project) throws MojoFailureException {
        if (!project.getArtifactMap().containsKey(RUNTIME)) {
            throw new MojoFailureException("RangeDSL sources need the dependency " + RUNTIME + ", in"
                    + " the version of this plugin; add it to " + project.getFile());
        }
    }
}
