package org.rangedsl.ui.refactoring;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameProcessor;
import org.rangedsl.ide.refactoring.Relocation;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.Resources;

/** Takes part when sources of either language are moved, by a command or by dragging. */
public final class SourceMoves extends MoveParticipant implements ISharableParticipant {
    private final Map<IResource, IContainer> targets = new LinkedHashMap<>();
    private Participation share;

    /** The renaming of a package moves files too, but {@link JavaRenames} sees to those. */
    @Override
    protected boolean initialize(Object element) {
        addElement(element, getArguments());
        share = new Participation(this, ((IResource) element).getProject());
        return !(getProcessor() instanceof RenameProcessor) && share.isNeeded();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
        if (Adapters.adapt(((MoveArguments) arguments).getDestination(), IResource.class) instanceof IContainer to) {
            targets.put((IResource) element, to);
        }
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return share.check(() -> moveAll(monitor));
    }

    private void moveAll(IProgressMonitor monitor) throws CoreException {
        Map<Path, Relocation.Destination> destinations = new LinkedHashMap<>();
        for (Map.Entry<IResource, IContainer> move : targets.entrySet()) {
            for (IFile file : Resources.filesBelow(move.getKey())) {
                add(file, move.getValue().getFile(
                        file.getFullPath().makeRelativeTo(move.getKey().getParent().getFullPath())), destinations);
            }
        }
        share.relocate(destinations, destinations::containsKey, monitor::isCanceled);
    }

    private void add(IFile file, IFile target, Map<Path, Relocation.Destination> destinations) {
        if (GeneratedFiles.existingSourceOf(file).isPresent()) {
            share.status().addFatalError(file.getName() + " is generated. Move its .rdsl source.");
        } else if (share.sources().source(Resources.pathOf(file)).isPresent()) {
            ProjectContents.packageOf(target.getParent().getFullPath()).ifPresent(name -> destinations
                    .put(Resources.pathOf(file), new Relocation.Destination(Resources.pathOf(target), name)));
            if (Resources.isRdsl(file) && !target.getProject().equals(file.getProject())) {
                share.status().addWarning("Check that the users of " + file.getName() + " have the project "
                        + target.getProject().getName() + " on their build path, and that it has RangeDSL enabled.");
            }
        }
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) throws CoreException {
        return share.createChange();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public String getName() {
        return "Move in RangeDSL sources";
    }
}
