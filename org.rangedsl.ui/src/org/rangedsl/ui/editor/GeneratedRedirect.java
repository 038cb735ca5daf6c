package org.rangedsl.ui.editor;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.documents.SourcePlace;

/** Has a generated file opened as its source, wherever Eclipse does not name the editor that it wants. */
public final class GeneratedRedirect implements IEditorAssociationOverride, IEditorMatchingStrategy {
    /** The source that was found in place of a generated file, during the event that the UI thread is handling. */
    private static Optional<IEditorInput> justFound = Optional.empty();

    /** A view that follows its selection finds an open editor and selects in it, without opening the file again. */
    static boolean wasJustFoundForGenerated(IEditorPart editor) {
        return justFound.equals(Optional.of(editor.getEditorInput()));
    }

    static Optional<IFile> sourceOf(IEditorInput input) {
        return GeneratedFiles.existingSourceOf(ResourceUtil.getFile(input));
    }

    /**
     * What a caller that has opened a generated file means by a selection. The JUnit view selects a line that it has
     * from a stack trace, and so is of the source. All others select in the generated text.
     */
    static Region inSource(Region selection, SourceEditor editor) {
        String text = editor.document().get();
        LineMap lines = new LineMap(text);
        boolean isLine = selection.length() > 0 && selection.end() <= text.length()
                && lines.start(lines.line(selection.start())) == selection.start()
                && (selection.end() == text.length() || lines.start(lines.line(selection.end())) == selection.end());
        try {
            return isLine ? selection
                    : SourcePlace.inSource(require(editor.file(), "the editor's file"), text, selection)
                            .orElse(Region.at(0));
        } catch (CoreException e) {
            Failures.log("Cannot find the source of a place in generated Java", e);
            return Region.at(0);
        }
    }

    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            Optional<IEditorInput> source = sourceOf(input).map(FileEditorInput::new);
            boolean matches = editor.getEditorInput().equals(source.orElse(input));
            if (matches && Display.getCurrent() != null) {
                justFound = source;
                Display.getCurrent().asyncExec(() -> justFound = Optional.empty());
            }
            return matches;
        } catch (PartInitException lost) {
            return false;
        }
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(IEditorInput input, IContentType type, IEditorDescriptor editor) {
        return sourceOf(input).isEmpty() ? editor
                : PlatformUI.getWorkbench().getEditorRegistry().findEditor(RangeDslEditor.ID);
    }

    @Override
    public IEditorDescriptor overrideDefaultEditor(String name, IContentType type, IEditorDescriptor editor) {
        return editor;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }
}
