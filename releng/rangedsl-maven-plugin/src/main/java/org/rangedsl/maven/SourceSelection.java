package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.SelectorUtils;
import org.rangedsl.build.TranslationJob;
import org.rangedsl.build.UsedSources;
import org.rangedsl.io.Sources;

/**
 * The files of an execution of maven-compiler-plugin, if {@code .rdsl} files were Java.
 *
 * @param files all {@code .java} files, and the {@code .rdsl} files that are compiled
 * @param included those among them that the includes and excludes take
 * @param roots the folders of all these
 */
record SourceSelection(List<Path> files, List<Path> included, Optional<Path> moduleDescriptor, List<Path> roots) {

    /** Takes the folders that hold generated Java, which are no sources. */
    static SourceSelection of(CompilerExecution execution, List<Path> outputs) throws IOException {
        SourceSet set = execution.set();
        Set<Path> roots = new LinkedHashSet<>(execution.ownRoots().orElse(set.sourceRoots(execution.project())));
        if (execution.suffix().isEmpty()) {
            roots.add(set.ownSources(execution.project()));
        }
        List<String> includes = execution.list(execution.nameForSet("includes"));
        List<String> excludes = execution.list(execution.nameForSet("excludes"));
        Set<Path> files = new LinkedHashSet<>();
        Set<Path> included = new LinkedHashSet<>();
        Set<Path> excluded = new LinkedHashSet<>();
        Optional<Path> descriptor = Optional.empty();
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            for (Path file : Sources.find(List.of(root))) {
                Path below = root.relativize(file);
                if (file.endsWith("module-info.java")) {
                    descriptor = Optional.of(file);
                } else if (outputs.stream().noneMatch(file::startsWith)) {
                    boolean isTaken = (includes.isEmpty() || matches(includes, below)) && !matches(excludes, below);
                    (isTaken || !Sources.isRangeDsl(file) ? files : excluded).add(file);
                    if (isTaken) {
                        included.add(file);
                    }
                }
            }
        }
        // javac also compiles an excluded file, or one on the source path, if a compiled one uses it.
        files.addAll(UsedSources.among(excluded, files.stream().filter(user -> !includes.isEmpty() || roots.stream()
                .noneMatch(root -> user.startsWith(root) && matches(excludes, root.relativize(user)))).toList(),
                roots));
        List<Path> sourcePath = PlatformSettings.of(execution).arguments().sourcePath();
        UsedSources.on(sourcePath, List.copyOf(files)).stream()
                .filter(file -> outputs.stream().noneMatch(file::startsWith)).forEach(files::add);
        return new SourceSelection(List.copyOf(files), List.copyOf(included), descriptor,
                Stream.concat(roots.stream(), sourcePath.stream()).filter(root -> !outputs.contains(root)).toList());
    }

    /** Takes the files that a job works on, and those that it only reads. */
    TranslationJob.Inputs inputs(List<Path> own, List<Path> context, PlatformSettings settings)
            throws MojoFailureException {
        return new TranslationJob.Inputs(TranslationJob.files(own), TranslationJob.files(context),
                TranslationJob.files(moduleDescriptor.stream().toList()), settings.encoding(),
                PlatformSettings.ENCODING_PROPERTY);
    }

    private static boolean matches(List<String> patterns, Path file) {
        List<String> names = List.of(file.toString(), file.toString().replaceFirst("(?i)\\.rdsl$", ".java"));
        return patterns.stream().map(pattern -> pattern.replace('\\', '/').replaceFirst("/$", "/**")
                        .replace('/', File.separatorChar))
                .anyMatch(pattern -> names.stream().anyMatch(name -> SelectorUtils.matchPath(pattern, name)));
    }
}
