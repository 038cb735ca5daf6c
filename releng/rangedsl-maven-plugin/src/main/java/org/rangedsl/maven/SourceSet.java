package org.rangedsl.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;

/** All that differs between a project's main code and its tests. */
enum SourceSet {
    MAIN("main", "generated-sources", "compile"),
    TEST("test", "generated-test-sources", "testCompile");

    private final String folder;
    private final String generatedFolder;
    private final String goal;

    SourceSet(String folder, String generatedFolder, String goal) {
        this.folder = folder;
        this.generatedFolder = generatedFolder;
        this.goal = goal;
    }

    String folder() {
        return folder;
    }

    /** The goal that compiles the set, in maven-compiler-plugin and in this one. */
    String goal() {
        return goal;
    }

    Path javaSources(MavenProject project) {
        return Path.of(this == MAIN ? project.getBuild().getSourceDirectory()
                : project.getBuild().getTestSourceDirectory());
    }

    Path ownSources(MavenProject project) {
        return project.getBasedir().toPath().resolve(Path.of("src", folder, "rdsl"));
    }

    Path generated(MavenProject project, String name) {
        return Path.of(project.getBuild().getDirectory(), generatedFolder, name);
    }

    Path state(MavenProject project, String suffix) {
        return Path.of(project.getBuild().getDirectory(), "maven-status", "rangedsl", folder + suffix);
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
