package org.rangedsl.ui.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.rangedsl.build.ExportedSignatures;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.ui.project.WorkspaceSource;

/**
 * What a project's last build saw and made. It lives in memory, and {@link SavedBuild} takes it over a restart.
 *
 * @param environment the class path with its time stamps, and the options
 * @param classFolders the signature of the class folders on that path
 * @param exported for each source that could be read
 * @param results one for each {@code .rdsl} file
 */
record LastBuild(List<String> environment, String classFolders, Map<IFile, WorkspaceSource> sources,
        Map<IFile, ExportedSignatures> exported, Map<IFile, Result> results) {
    private static final QualifiedName KEY = new QualifiedName("org.rangedsl.ui", "build");
    static final LastBuild NONE = new LastBuild(List.of(), "", Map.of(), Map.of(), Map.of());

    /** A generated file and where it was written. */
    record Output(IFile file, GeneratedFile generated) {
    }

    /** What became of one source. It has no output if it has errors. */
    record Result(List<Diagnostic> diagnostics, Optional<Output> output) {
    }

    static LastBuild of(IProject project) throws CoreException {
        if (project.getSessionProperty(KEY) instanceof LastBuild state) {
            return state;
        }
        LastBuild saved = new SavedBuild(project).read();
        // Only the builder may replace what another thread has stored meanwhile.
        synchronized (KEY) {
            if (project.getSessionProperty(KEY) == null) {
                saved.store(project);
                for (Map.Entry<IFile, Result> result : saved.results.entrySet()) {
                    for (Output output : result.getValue().output().stream().toList()) {
                        GeneratedFiles.remember(result.getKey(), output.generated());
                    }
                }
            }
        }
        return of(project);
    }

    /** Empty if nothing has asked for it since the project was opened. */
    static Optional<LastBuild> inMemory(IProject project) throws CoreException {
        return Optional.ofNullable((LastBuild) project.getSessionProperty(KEY));
    }

    static void forget(IProject project) throws CoreException {
        NONE.store(project);
    }

    void store(IProject project) throws CoreException {
        synchronized (KEY) {
            project.setSessionProperty(KEY, this);
        }
    }
}
