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
 * What a project's last build saw and made. It lives in memory, so the first build after a start translates everything.
 *
 * @param environment the class path with its time stamps, and the options
 * @param exported for each source that could be read
 * @param results one for each {@code .rdsl} file
 */
record LastBuild(List<String> environment, Map<IFile, WorkspaceSource> sources,
        Map<IFile, ExportedSignatures> exported, Map<IFile, Result> results) {
    private static final QualifiedName KEY = new QualifiedName("org.rangedsl.ui", "build");
    private static final LastBuild NONE = new LastBuild(List.of(), Map.of(), Map.of(), Map.of());

    /** A generated file and where it was written. */
    record Output(IFile file, GeneratedFile generated) {
    }

    /** What became of one source. It has no output if it has errors. */
    record Result(List<Diagnostic> diagnostics, Optional<Output> output) {
    }

    static LastBuild of(IProject project) throws CoreException {
        return project.getSessionProperty(KEY) instanceof LastBuild state ? state : NONE;
    }

    static void forget(IProject project) throws CoreException {
        project.setSessionProperty(KEY, null);
    }

    void store(IProject project) throws CoreException {
        project.setSessionProperty(KEY, this);
    }
}
