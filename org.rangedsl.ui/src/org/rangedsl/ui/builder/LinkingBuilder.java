package org.rangedsl.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.ui.builder.LastBuild.Output;
import org.rangedsl.ui.builder.LastBuild.Result;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;

/** Runs after the Java builder, and leads its errors and its class files back to the {@code .rdsl} sources. */
public final class LinkingBuilder extends IncrementalProjectBuilder {

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        Map<IFile, Result> results = LastBuild.of(getProject()).results();
        MovedProblems.hideIn(getProject());
        RemarkMarkers remarks = new RemarkMarkers(JavaCore.create(getProject()));
        for (Map.Entry<IFile, Result> entry : results.entrySet()) {
            if (entry.getKey().exists()) {
                ProblemMarkers.update(entry.getKey(), entry.getValue(), remarks);
            }
        }
        ClassLinker linker = new ClassLinker(
                results.values().stream().flatMap(result -> result.output().stream()).map(Output::generated).toList());
        for (IFile file : newClassFiles()) {
            linker.link(file);
        }
        return null;
    }

    private List<IFile> newClassFiles() throws CoreException {
        IResourceDelta delta = getDelta(getProject());
        List<IFile> files = new ArrayList<>();
        for (IPath folder : ProjectContents.classFolders(JavaCore.create(getProject()))) {
            IPath relative = folder.removeFirstSegments(1);
            if (delta == null) {
                files.addAll(Resources.filesBelow(getProject().findMember(relative)));
            } else if (delta.findMember(relative) != null) {
                files.addAll(ClassLinker.changedIn(delta.findMember(relative)));
            }
        }
        return files.stream().filter(file -> ClassLinker.isClassFile(file) && file.exists()).toList();
    }
}
