package org.rangedsl.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;

/** All that differs between a project's main code and its tests. */
enum SourceSet {
    MAIN("main", "generated-sources", "default-compile"),
    TEST("test", "generated-test-sources", "default-testCompile");

    private final String folder;
    private final String generatedFolder;
    private final String compilerExecution;

    SourceSet(String folder, String generatedFolder, String compilerExecution) {
        this.folder = folder;
        this.generatedFolder = generatedFolder;
        this.compilerExecution = compilerExecution;
    }

    String folder() {
        return folder;
    }

    String compilerExecution() {
        return compilerExecution;
    }

    Path ownSources(MavenProject project) {
        return project.getBasedir().toPath().resolve(Path.of("src", folder, "rdsl"));
    }

    Path generated(MavenProject project) {
        return Path.of(project.getBuild().getDirectory(), generatedFolder, "rangedsl");
    }

    Path state(MavenProject project, String extension) {
        return Path.of(project.getBuild().getDirectory(), "maven-status", "rangedsl", folder + extension);
    }

    Path classes(MavenProject project) {
        return Path.of(this == MAIN ? project.getBuild().getOutputDirectory()
                : project.getBuild().getTestOutputDirectory());
    }

    /** Without the set's own classes, which are those of an earlier build. */
    List<Path> classPath(MavenProject project) throws DependencyResolutionRequiredException {
        List<String> entries = this == MAIN ? project.getCompileClasspathElements()
                : project.getTestClasspathElements();
        return entries.stream().map(Path::of).filter(entry -> !entry.equals(classes(project))).toList();
    }

    List<Path> sourceRoots(MavenProject project) {
        List<String> roots = this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
        return roots.stream().map(Path::of).toList();
    }

    void addSourceRoot(MavenProject project, Path root) {
        if (this == MAIN) {
            project.addCompileSourceRoot(root.toString());
        } else {
            project.addTestCompileSourceRoot(root.toString());
        }
    }
}
