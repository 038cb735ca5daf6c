package org.rangedsl.ui.refactoring;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.IUndoManager;
import org.eclipse.ltk.core.refactoring.IUndoManagerListener;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextEditBasedChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.GeneratedFolder;

/**
 * Keeps the Java tools' refactorings and fixes out of generated files, and first asks whether the rest is wanted. It
 * listens to the undo manager because that hears of every change, while only some refactorings heed a validator.
 */
public final class GeneratedGuard implements IUndoManagerListener {
    private static final int MOST_NAMES = 12;

    @Override
    public void aboutToPerformChange(IUndoManager manager, Change change) {
        Map<Boolean, List<Change>> byGenerated =
                stepsOf(change).collect(Collectors.partitioningBy(GeneratedGuard::writesGeneratedJava));
        List<Change> barred = byGenerated.get(true);
        if (barred.isEmpty()) {
            return;
        }
        barred.forEach(step -> step.setEnabled(false));
        // A change that stands alone is performed even if it is disabled.
        if (change instanceof TextChange alone && alone.getEdit() != null) {
            alone.getEdit().removeChildren();
        }
        List<Change> rest = byGenerated.get(false);
        if (!PlatformUI.getWorkbench().getDisplay().syncCall(() -> wantsTheRest(change.getName(), barred, rest))) {
            rest.forEach(step -> step.setEnabled(false));
        }
    }

    private static Stream<Change> stepsOf(Change change) {
        return !change.isEnabled() ? Stream.empty() : change instanceof CompositeChange all
                ? Stream.of(all.getChildren()).flatMap(GeneratedGuard::stepsOf) : Stream.of(change);
    }

    /** Deleting a generated file does no harm, since the next build writes it again. */
    private static boolean writesGeneratedJava(Change step) {
        return fileOf(step).filter(file -> file.exists()
                ? step instanceof TextEditBasedChange && GeneratedFiles.existingSourceOf(file).isPresent()
                : isInOutputFolder(file)).isPresent();
    }

    private static boolean isInOutputFolder(IResource resource) {
        return resource != null
                && (GeneratedFolder.isAt(resource.getFullPath()) || isInOutputFolder(resource.getParent()));
    }

    private static Optional<IFile> fileOf(Change step) {
        return Adapters.adapt(step.getModifiedElement(), IResource.class) instanceof IFile file ? Optional.of(file)
                : Optional.empty();
    }

    private static boolean wantsTheRest(String title, List<Change> barred, List<Change> rest) {
        List<String> names = barred.stream().flatMap(step -> fileOf(step).stream())
                .map(file -> GeneratedFiles.existingSourceOf(file).orElse(file).getName()).distinct().sorted().toList();
        String message = "This needs a change in " + String.join(", ", Iterables.limit(names, MOST_NAMES))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "")
                + ", where the Java tools see only generated code. You must make that change by hand.";
        Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        if (rest.isEmpty()) {
            MessageDialog.openWarning(parent, title, message);
            return false;
        }
        // Enter cancels.
        return new MessageDialog(parent, title, null, message + " Until then the code may be broken, or behave"
                + " differently.", MessageDialog.WARNING, 1, "Change the &Other Files", IDialogConstants.CANCEL_LABEL)
                .open() == 0;
    }

    @Override
    public void changePerformed(IUndoManager manager, Change change) {
        // It is too late to object.
    }

    @Override
    public void undoStackChanged(IUndoManager manager) {
        // No file changes with it.
    }

    @Override
    public void redoStackChanged(IUndoManager manager) {
        // No file changes with it.
    }
}
