package org.rangedsl.ui.refactoring;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension6;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedModeUI.ExitFlags;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ide.refactoring.Rename;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.SourcePlace;

/**
 * Lets the user type a new name over all uses of the old one in an editor of either language. What is typed is only a
 * preview: it is taken back, and then the name is changed by the refactoring, with all its checks.
 */
final class InPlaceRename extends LinkedModeModel implements ILinkedModeListener {
    private static final String TITLE = "Rename";

    private final ITextEditor editor;
    private final ITextViewer viewer;
    private final IDocument document;
    private final SourcePlace place;
    private final long stampBefore;
    private final LinkedPositionGroup uses = new LinkedPositionGroup();
    private boolean isConfirmed = true;
    private boolean wantsDialog;

    private InPlaceRename(ITextEditor editor, SourcePlace place) {
        this.editor = editor;
        this.place = place;
        viewer = editor.getAdapter(ITextViewer.class);
        document = viewer.getDocument();
        stampBefore = stamp();
    }

    /** Says whether there is a name at the place. It opens the dialog if the Java tools are set to use theirs. */
    static boolean start(ITextEditor editor, SourcePlace place, NameIndex names) {
        Optional<Region> own = names.at(place.offset()).map(Occurrence::region);
        if (own.isEmpty()) {
            return false;
        }
        if (!PreferenceConstants.getPreferenceStore().getBoolean(PreferenceConstants.REFACTOR_LIGHTWEIGHT)) {
            openDialog(place, own.get().in(place.file().text()), editor.getSite().getShell());
            return true;
        }
        try {
            new InPlaceRename(editor, place).enter(own.get(), names.sameAs(place.offset()));
        } catch (BadLocationException e) {
            Failures.show("Cannot rename in place", e);
        }
        return true;
    }

    /** Goes on in the dialog if a name is being typed at the caret, and says whether one was. */
    static boolean continueInDialog(ITextEditor editor) {
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        if (!(getModel(viewer.getDocument(), viewer.getSelectedRange().x) instanceof InPlaceRename running)) {
            return false;
        }
        running.wantsDialog = true;
        running.exit(NONE);
        return true;
    }

    static void openDialog(SourcePlace place, String proposal, Shell parent) {
        PlanWizard.open(TITLE, Optional.of(new PlanWizard.Question("New na&me:", proposal, name -> !name.isEmpty())),
                (name, cancel) -> Rename.plan(place.lookup(cancel), place.offset(), name), parent);
    }

    private void enter(Region own, List<Region> regions) throws BadLocationException {
        String old = own.in(place.file().text());
        uses.addPosition(new LinkedPosition(document, own.start(), own.length(), 0));
        for (Region use : regions) {
            if (!use.equals(own) && use.in(place.file().text()).equals(old)) {
                uses.addPosition(new LinkedPosition(document, use.start(), use.length(), LinkedPositionGroup.NO_STOP));
            }
        }
        addGroup(uses);
        forceInstall();
        addLinkingListener(this);
        DocumentUndoManagerRegistry.getDocumentUndoManager(document).commit();
        LinkedModeUI ui = new EditorLinkedModeUI(this, viewer);
        ui.setExitPolicy((model, key, offset, length) -> {
            isConfirmed = key.character != SWT.ESC;
            return key.character == SWT.CR || !isConfirmed ? new ExitFlags(EXIT_ALL, false) : null;
        });
        Point selection = viewer.getSelectedRange();
        ui.enter();
        viewer.setSelectedRange(selection.x, selection.y);
    }

    /** After an edit elsewhere in the file, what was typed stays, since taking it back would undo that edit too. */
    @Override
    public void left(LinkedModeModel model, int flags) {
        if ((flags & EXTERNAL_MODIFICATION) != 0) {
            return;
        }
        LinkedPosition own = uses.getPositions()[0];
        String typed = document.get().substring(own.getOffset(), own.getOffset() + own.getLength()).strip();
        long stampAtExit = stamp();
        Display.getCurrent().asyncExec(() -> {
            if (viewer.getTextWidget() != null && stamp() == stampAtExit) {
                finish(typed);
            }
        });
    }

    private void finish(String typed) {
        boolean isChanged = !document.get().equals(place.file().text());
        IUndoManager undo = ((ITextViewerExtension6) viewer).getUndoManager();
        while (stamp() != stampBefore && !document.get().equals(place.file().text()) && undo.undoable()) {
            undo.undo();
        }
        viewer.setSelectedRange(place.offset(), 0);
        if (wantsDialog) {
            openDialog(place, typed, editor.getSite().getShell());
        } else if (isConfirmed && isChanged) {
            Operations.compute(TITLE, cancel -> Optional.of(Rename.plan(place.lookup(cancel), place.offset(), typed)))
                    .ifPresent(this::carryOut);
        }
    }

    private void carryOut(ChangePlan plan) {
        if (!PlanChanges.statusOf(plan).isOK()) {
            PlanWizard.open(TITLE, Optional.empty(), (none, cancel) -> plan, editor.getSite().getShell());
            return;
        }
        Change change = PlanChanges.of(TITLE, plan);
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), TITLE);
        Operations.run("Cannot rename", operation);
        if (operation.getValidationStatus() != null && operation.getValidationStatus().hasFatalError()) {
            MessageDialog.openError(editor.getSite().getShell(), TITLE,
                    operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
        viewer.setSelectedRange(Edit.moved(place.offset(), plan.edits().get(place.file().path())), 0);
    }

    private long stamp() {
        return ((IDocumentExtension4) document).getModificationStamp();
    }

    @Override
    public void suspend(LinkedModeModel model) {
        // A template within the name changes nothing here.
    }

    @Override
    public void resume(LinkedModeModel model, int flags) {
        // Nor does its end.
    }
}
