package org.rangedsl.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.rangedsl.build.JavacArguments;
import org.rangedsl.build.Jdk;
import org.rangedsl.compiler.Processors;
import org.rangedsl.processing.ProcessorPath;

/** Finds the annotation processors that an execution of maven-compiler-plugin will run. */
record ProcessorSettings(PlatformSettings platform, RepositorySystem repositories, MavenSession session) {

    /** From this JDK on, javac does not look for processors on the class path unless it is asked to. */
    private static final int ONLY_WHEN_ASKED = 23;

    /** With those that other executions run on the same sources, since it compiles what they write. */
    Processors find(List<Path> classPath, Jdk jdk) throws IOException, MojoFailureException {
        CompilerExecution execution = platform.execution();
        List<Processors> all = new ArrayList<>(List.of(ownProcessors(classPath, jdk)));
        for (CompilerExecution other : CompilerExecution.allOf(execution.project(), execution.set(),
                execution.evaluator())) {
            PlatformSettings settings = PlatformSettings.of(other);
            if (settings.onlyProcesses()) {
                all.add(new ProcessorSettings(settings, repositories, session).ownProcessors(classPath, jdk));
            }
        }
        all.addAll(ProcessingPlugins.processorsOf(execution, classPath));
        Processors joined = Processors.NONE;
        for (Processors each : all) {
            joined = joined.and(new Processors(each.path(), ProcessorPath.namesOf(each), each.options()));
        }
        return all.size() == 1 ? all.get(0) : joined.names().isEmpty() ? Processors.NONE : joined;
    }

    private Processors ownProcessors(List<Path> classPath, Jdk jdk) throws IOException, MojoFailureException {
        JavacArguments arguments = platform.arguments();
        if (arguments.processing().equals(Optional.of("none"))) {
            return Processors.NONE;
        }
        List<String> names = platform.execution().list("annotationProcessors");
        List<Path> path = resolve(platform.execution().children("annotationProcessorPaths"));
        boolean searchesClassPath = jdk.feature() < ONLY_WHEN_ASKED || arguments.processing().isPresent()
                || !names.isEmpty() || arguments.has("-processor");
        return arguments.processors(path.isEmpty() && searchesClassPath ? classPath : path, names);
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
