package org.rangedsl.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.rangedsl.compiler.Processors;
import org.rangedsl.processing.ProcessorPath;

/** Finds the annotation processors that an execution of maven-compiler-plugin will run. */
record ProcessorSettings(PlatformSettings platform, RepositorySystem repositories, MavenSession session) {

    /** From this JDK on, javac does not look for processors on the class path unless it is asked to. */
    private static final int ONLY_WHEN_ASKED = 23;

    Processors find(List<Path> classPath, Jdk jdk) throws IOException, MojoFailureException {
        CompilerExecution execution = platform.execution();
        JavacArguments arguments = platform.arguments();
        Optional<String> mode = arguments.startingWith("-proc:").stream().reduce((earlier, later) -> later)
                .map(option -> option.substring("-proc:".length()))
                .or(() -> execution.setting("proc", "maven.compiler.proc"));
        if (mode.equals(Optional.of("none"))) {
            return Processors.NONE;
        }
        List<String> names = arguments.last("-processor").map(list -> List.of(list.split(",")))
                .orElseGet(() -> execution.list("annotationProcessors"));
        List<Path> path = platform.pathsOf("-processorpath", "--processor-path", "--processor-module-path");
        if (path.isEmpty()) {
            path = resolve(execution.children("annotationProcessorPaths"));
        }
        if (path.isEmpty() && (jdk.feature() < ONLY_WHEN_ASKED || mode.isPresent() || !names.isEmpty())) {
            path = classPath;
        }
        Processors processors = new Processors(path, names, arguments.startingWith("-A"));
        return ProcessorPath.namesOf(processors).isEmpty() ? Processors.NONE : processors;
    }

    private List<Path> resolve(List<Xpp3Dom> coordinates) throws MojoFailureException {
        if (coordinates.isEmpty()) {
            return List.of();
        }
        CompilerExecution execution = platform.execution();
        List<Dependency> managed = Stream.ofNullable(execution.project().getDependencyManagement())
                .flatMap(management -> management.getDependencies().stream())
                .map(one -> RepositoryUtils.toDependency(one, session.getRepositorySession().getArtifactTypeRegistry()))
                .toList();
        CollectRequest request = new CollectRequest(
                coordinates.stream().map(path -> dependency(path, managed)).toList(),
                execution.isOn("annotationProcessorPathsUseDepMgmt", "") ? managed : List.of(),
                execution.project().getRemoteProjectRepositories());
        try {
            return repositories
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(request, null))
                    .getArtifactResults().stream().map(result -> result.getArtifact().getFile().toPath()).toList();
        } catch (DependencyResolutionException e) {
            throw new MojoFailureException("An annotation processor cannot be had: " + e.getMessage(), e);
        }
    }

    private Dependency dependency(Xpp3Dom path, List<Dependency> managed) {
        String group = part(path, "groupId", "");
        String artifact = part(path, "artifactId", "");
        String version = part(path, "version", managed.stream().map(Dependency::getArtifact)
                .filter(other -> other.getGroupId().equals(group) && other.getArtifactId().equals(artifact))
                .map(other -> other.getVersion()).findFirst().orElse(""));
        List<Exclusion> exclusions = Stream.ofNullable(path.getChild("exclusions"))
                .flatMap(list -> Stream.of(list.getChildren()))
                .map(left -> new Exclusion(part(left, "groupId", "*"), part(left, "artifactId", "*"), "*", "*"))
                .toList();
        return new Dependency(new DefaultArtifact(group, artifact, part(path, "classifier", ""),
                part(path, "type", "jar").equals("pom") ? "pom" : "jar", version), "runtime", false, exclusions);
    }

    private String part(Xpp3Dom element, String name, String otherwise) {
        return platform.execution().valueOf(element.getChild(name)).orElse(otherwise);
    }
}
