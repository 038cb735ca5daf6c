package org.rangedsl.ui.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.project.Project;

/** A project, those that it uses, and all that use any of these: where a search or a refactoring must look. */
public record RelatedProjects(List<IJavaProject> all) {
    public static RelatedProjects of(IProject project) throws CoreException {
        Map<IJavaProject, Set<IJavaProject>> required = new LinkedHashMap<>();
        for (IJavaProject other : JavaCore.create(project.getWorkspace().getRoot()).getJavaProjects()) {
            required.put(other, withRequired(other, new LinkedHashSet<>()));
        }
        Set<IJavaProject> own = required.getOrDefault(JavaCore.create(project), Set.of());
        Set<IJavaProject> all = new LinkedHashSet<>(own);
        required.values().stream().filter(used -> !Collections.disjoint(used, own)).forEach(all::addAll);
        return new RelatedProjects(List.copyOf(all));
    }

    private static Set<IJavaProject> withRequired(IJavaProject java, Set<IJavaProject> found) throws CoreException {
        if (java.exists() && found.add(java)) {
            for (String name : java.getRequiredProjectNames()) {
                withRequired(java.getJavaModel().getJavaProject(name), found);
            }
        }
        return found;
    }

    public boolean useRangeDsl() throws CoreException {
        for (IJavaProject java : all) {
            if (java.getProject().hasNature(RangeDslNature.ID)) {
                return true;
            }
        }
        return false;
    }

    /** All their sources as one project, with the settings of the first. Unsaved changes count. */
    public Project asOne() throws CoreException {
        List<SourceFile> sources = new ArrayList<>();
        Set<Path> classPath = new LinkedHashSet<>();
        List<Environment> environments = new ArrayList<>();
        for (IJavaProject java : all) {
            Project project = ProjectContents.around(java.getProject());
            sources.addAll(project.sources());
            classPath.addAll(project.classPath());
            environments.add(project.environment());
        }
        if (environments.isEmpty()) {
            return ProjectContents.around(null);
        }
        for (IJavaProject java : all) {
            classPath.removeAll(ProjectContents.classLocations(java));
        }
        Environment first = environments.get(0);
        return new Project(sources, new Environment(List.copyOf(classPath), first.javacOptions(), first.sourceLevel(),
                environments.stream().map(Environment::processors).filter(found -> !found.isEmpty()).findFirst()
                        .orElse(Processors.NONE)));
    }
}
