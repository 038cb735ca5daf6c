package org.rangedsl.resource;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.workspace.ProjectConfigAdapter;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.ProjectSettings;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.runtime.Index;
import org.rangedsl.typing.Semantics;

/**
 * What the {@code .rdsl} resources of a resource set are compiled with. A tool may say so; otherwise it is read, once,
 * from the set's class loader and source folders.
 *
 * @param javaSources compiled along with the resources
 * @param context sources that are only passed to javac as declarations
 * @param inspector is shown the types of each resource that is compiled
 */
public record ResourceProject(List<SourceFile> javaSources, List<SourceFile> context, Environment environment,
        Optional<Consumer<Semantics>> inspector) {
    private static final class Holder extends AdapterImpl {
        private final ResourceProject project;

        Holder(ResourceProject project) {
            this.project = project;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == ResourceProject.class;
        }
    }

    /** Takes effect for all that is compiled in the set from now on. */
    public void installIn(ResourceSet resources) {
        resources.eAdapters().removeIf(Holder.class::isInstance);
        resources.eAdapters().add(new Holder(this));
    }

    static ResourceProject of(RangeDslResource resource) {
        ResourceSet resources = resource.getResourceSet();
        if (EcoreUtil.getAdapter(resources.eAdapters(), ResourceProject.class) instanceof Holder holder) {
            return holder.project;
        }
        List<SourceFile> sources = sourcesIn(resources, Charset.forName(resource.getEncoding()));
        ResourceProject project = new ResourceProject(handWrittenJava(sources),
                sources.stream().filter(source -> !source.isJava()).toList(),
                        Environment.of(classPathOf(resources), List.of()).withSourceLevel(sourceLevelOf(resources)),
                Optional.empty());
        project.installIn(resources);
        return project;
    }

    private static List<SourceFile> sourcesIn(ResourceSet resources, Charset encoding) {
        ProjectConfigAdapter config = ProjectConfigAdapter.findInEmfObject(resources);
        List<Path> folders = config == null ? List.of() : config.getProjectConfig().getSourceFolders().stream()
                .filter(folder -> folder.getPath().isFile()).map(folder -> Path.of(folder.getPath().toFileString()))
                .filter(Files::isDirectory).toList();
        try {
            return Sources.read(Sources.find(folders), new SourceReader(encoding, "the project's encoding")).files();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Xtext has no setting for it, so it is that of the project in the folder. */
    private static OptionalInt sourceLevelOf(ResourceSet resources) {
        ProjectConfigAdapter config = ProjectConfigAdapter.findInEmfObject(resources);
        return config == null || !config.getProjectConfig().getPath().isFile() ? OptionalInt.empty()
                : ProjectSettings.sourceLevelIn(Path.of(config.getProjectConfig().getPath().toFileString()));
    }

    /** The output of an earlier build may lie among the source folders. */
    private static List<SourceFile> handWrittenJava(List<SourceFile> sources) {
        Set<String> generated = sources.stream().filter(source -> !source.isJava()).map(ResourceProject::mainType)
                .collect(Collectors.toSet());
        return sources.stream().filter(source -> source.isJava() && !generated.contains(mainType(source))).toList();
    }

    private static String mainType(SourceFile source) {
        return TopLevelTypes.of(Scanner.scan(source.text())).packageName() + "." + source.baseName();
    }

    private static List<Path> classPathOf(ResourceSet resources) {
        Object context = resources instanceof XtextResourceSet own ? own.getClasspathURIContext() : null;
        Stream<Path> entries = context instanceof URLClassLoader loader
                ? Arrays.stream(loader.getURLs()).map(ResourceProject::pathOf)
                : Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of);
        Path runtime = pathOf(Index.class.getProtectionDomain().getCodeSource().getLocation());
        return Stream.concat(entries, Stream.of(runtime)).filter(Files::exists).distinct().toList();
    }

    private static Path pathOf(URL location) {
        return Path.of(org.eclipse.emf.common.util.URI.createURI(location.toString()).toFileString());
    }
}
