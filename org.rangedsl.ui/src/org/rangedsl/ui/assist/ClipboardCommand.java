package org.rangedsl.ui.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.IUpdate;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.writing.CopiedImports;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;

/** A text editor's Cut, Copy or Paste, which takes the code's imports along if the Java editor is set to do so. */
public final class ClipboardCommand extends Action implements IUpdate {
    private final SourceEditor editor;
    private final IAction plain;
    private final boolean isPaste;

    private ClipboardCommand(SourceEditor editor, String id) {
        this.editor = editor;
        plain = editor.getAction(id);
        isPaste = id.equals(ITextEditorActionConstants.PASTE);
        setText(plain.getText());
        setImageDescriptor(plain.getImageDescriptor());
        setDisabledImageDescriptor(plain.getDisabledImageDescriptor());
        setActionDefinitionId(plain.getActionDefinitionId());
        setEnabled(plain.isEnabled());
    }

    /** Takes the place of the editor's three actions. */
    public static void installIn(SourceEditor editor) {
        List.of(ITextEditorActionConstants.CUT, ITextEditorActionConstants.COPY, ITextEditorActionConstants.PASTE)
                .forEach(id -> editor.setAction(id, new ClipboardCommand(editor, id)));
    }

    @Override
    public void update() {
        ((IUpdate) plain).update();
        setEnabled(plain.isEnabled());
    }

    @Override
    public void run() {
        // The clipboard knows a file by a handle of the Java model, which need not exist.
        Optional<IJavaElement> unit = editor.file().map(file -> JavaCore.createCompilationUnitFrom(
                file.getWorkspace().getRoot().getFile(file.getFullPath().addFileExtension("java"))));
        if (unit.isEmpty()
                || !PreferenceConstants.getPreferenceStore().getBoolean(PreferenceConstants.EDITOR_IMPORTS_ON_PASTE)) {
            plain.run();
            return;
        }
        try (ImportsClipboard clipboard = new ImportsClipboard()) {
            if (isPaste) {
                paste(clipboard, unit.get());
            } else {
                copy(clipboard, unit.get());
            }
        }
    }

    /** A single word is copied at once, as in the Java editor. */
    private void copy(ImportsClipboard clipboard, IJavaElement unit) {
        SourceFile file = editor.source();
        Region selection = editor.selectedRegion();
        Optional<CopiedImports> imports = selection.in(file.text()).chars().allMatch(Character::isJavaIdentifierPart)
                ? Optional.empty() : Optional.of(CopiedImports.of(file, selection, names()));
        plain.run();
        imports.filter(found -> !found.isEmpty()).ifPresent(found -> clipboard.add(found, unit));
    }

    private void paste(ImportsClipboard clipboard, IJavaElement unit) {
        SourceFile before = editor.source();
        List<String> missing = clipboard.importsFor(unit)
                .map(copied -> copied.missingIn(before, editor.selectedRegion(), clipboard.text(), this::names))
                .orElse(List.of());
        IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
        undo.beginCompoundChange();
        try {
            plain.run();
            // The file may have turned out to be read-only.
            if (!missing.isEmpty() && !editor.document().get().equals(before.text())) {
                DocumentEdits.apply(Imports.add(missing, editor.source(), List.of()), editor.document());
            }
        } finally {
            undo.endCompoundChange();
        }
    }

    /** Waits without a progress dialog, which would swallow the keys that follow. */
    private NameIndex names() {
        return editor.analysis().await().map(analysis -> analysis.facts().names()).orElse(NameIndex.EMPTY);
    }
}
