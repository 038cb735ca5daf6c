package org.rangedsl.ui.documents;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.builder.JavaWarnings;
import org.rangedsl.ui.builder.SourceWarning;

/** Finds the warnings for an analysed text. It comes after the analysis, so that errors do not wait for it. */
final class LiveWarnings extends Job {
    private final Analysis analysis;
    private final IFile file;
    private final CancelIndicator cancel;
    private final Consumer<List<SourceWarning>> receiver;

    /** Takes null for a file outside the workspace. */
    LiveWarnings(Analysis analysis, IFile file, CancelIndicator cancel, Consumer<List<SourceWarning>> receiver) {
        super("Finding Java's warnings");
        this.analysis = analysis;
        this.file = file;
        this.cancel = cancel;
        this.receiver = receiver;
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        if (cancel.isCanceled()) {
            return Status.CANCEL_STATUS;
        }
        try {
            List<SourceWarning> fromJava = file == null || analysis.generated().isEmpty() ? List.of()
                    : JavaWarnings.in(Map.of(file, analysis.generated().get()), monitor).get(file);
            receiver.accept(SourceWarning.join(analysis.facts().unused(), fromJava, file));
            return Status.OK_STATUS;
        } catch (JavaModelException e) {
            // The project is being closed, moved or deleted.
            return e.isDoesNotExist() ? Status.CANCEL_STATUS : e.getStatus();
        }
    }
}
