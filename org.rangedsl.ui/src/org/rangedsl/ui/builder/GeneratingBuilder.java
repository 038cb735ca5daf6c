package org.rangedsl.ui.builder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.framework.FrameworkUtil;
import org.rangedsl.build.ClassPathSignature;
import org.rangedsl.build.Retranslation;
import org.rangedsl.ui.project.ProjectContents;

/** Runs before the Java builder, and writes the Java of a project's {@code .rdsl} files. */
public final class GeneratingBuilder extends IncrementalProjectBuilder {
    private static final String PROJECT_PROBLEM = "org.rangedsl.ui.projectProblem";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IJavaProject java = JavaCore.create(getProject());
        IProject[] required = Arrays.stream(java.getRequiredProjectNames())
                .map(getProject().getWorkspace().getRoot()::getProject).toArray(IProject[]::new);
        ProjectContents contents = ProjectContents.of(java);
        LastBuild previous = LastBuild.of(getProject());
        List<String> environment = environment(contents);
        Generation generation = new Generation(java, contents, previous, monitor::isCanceled);
        boolean isNew = kind == FULL_BUILD || !environment.equals(previous.environment());
        String classFolders = isNew || classesChanged(required) ? signatureOfClassFolders(contents)
                : previous.classFolders();
        boolean isFull = isNew || !classFolders.equals(previous.classFolders());
        Set<IFile> changed = isFull ? contents.sources().keySet() : generation.changed();
        if (!isFull && changed.isEmpty()) {
            return required;
        }
        // A build that does not finish must leave nothing that the next one trusts.
        LastBuild.forget(getProject());
        getProject().deleteMarkers(PROJECT_PROBLEM, false, IResource.DEPTH_ZERO);
        try {
            LastBuild build = generation.run(changed, environment, classFolders);
            build.store(getProject());
            // The warnings come from Java's model, which would hear of the new files only after the whole build.
            getProject().getWorkspace().checkpoint(false);
            if (!build.exported().equals(previous.exported())) {
                OpenJavaEditors.recheckAfterBuildOf(getProject());
            }
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        } catch (IOException | UncheckedIOException | IllegalStateException e) {
            getProject().createMarker(PROJECT_PROBLEM, Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR,
                    IMarker.MESSAGE, "RangeDSL cannot build this project: " + e.getMessage()));
        }
        return required;
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        LastBuild.forget(getProject());
        for (IFile generated : GeneratedFiles.all(getProject())) {
            GeneratedFiles.delete(generated);
        }
    }

    private static List<String> environment(ProjectContents contents) {
        List<String> facts = new ArrayList<>(contents.environment().javacOptions());
        facts.add(Runtime.version() + " " + FrameworkUtil.getBundle(Retranslation.class).getLastModified());
        facts.add(contents.environment().sourceLevel().toString());
        facts.add(contents.environment().processors().toString());
        contents.environment().classPath().forEach(
                path -> facts.add(path + (Files.isDirectory(path) ? "" : " " + path.toFile().lastModified())));
        return facts;
    }

    /** An edit in a body of a required project leaves it the same. */
    private static String signatureOfClassFolders(ProjectContents contents) throws CoreException {
        try {
            return ClassPathSignature.of(contents.environment().classPath().stream().filter(Files::isDirectory)
                    .toList(), Map.of()).fingerprint();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read the classes that RangeDSL sources use", e));
        }
    }

    private boolean classesChanged(IProject[] projects) throws CoreException {
        for (IProject project : projects) {
            IResourceDelta delta = getDelta(project);
            if (project.isOpen() && (delta == null || !ClassLinker.changedIn(delta).isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
