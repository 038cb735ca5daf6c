package org.rangedsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ui.documents.LiveAnalysis;
import org.rangedsl.ui.editor.Painter;
import org.rangedsl.ui.editor.RangeDslEditor;

/** Shows the Java of the active editor's text, and marks the lines that the caret's line becomes. */
public final class GeneratedJavaView extends ViewPart implements LiveAnalysis.Listener, IPartListener2 {
    public static final String ID = "org.rangedsl.ui.generatedJava";

    private final Painter painter = new Painter();
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private final IPropertyChangeListener looksListener = event -> Display.getDefault().asyncExec(this::adoptLooks);
    private SourceViewer viewer;
    private Optional<RangeDslEditor> editor = Optional.empty();
    private Optional<GeneratedFile> shown = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        viewer = new SourceViewer(parent, null, SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setEditable(false);
        // Themes would colour it as a form's field.
        viewer.getTextWidget().setData("org.eclipse.e4.ui.css.disabled", true);
        painter.install(viewer);
        viewer.setDocument(new Document());
        adoptLooks();
        EditorsUI.getPreferenceStore().addPropertyChangeListener(looksListener);
        JFaceResources.getFontRegistry().addListener(looksListener);
        getSite().getPage().addPartListener(this);
        follow(activeEditor());
    }

    /** Takes the editor's font and colours, which a theme may change at any time. */
    private void adoptLooks() {
        if (viewer.getTextWidget() != null) {
            StyledText widget = viewer.getTextWidget();
            widget.setFont(JFaceResources.getFont(PreferenceConstants.EDITOR_TEXT_FONT));
            widget.setForeground(colour(AbstractTextEditor.PREFERENCE_COLOR_FOREGROUND));
            widget.setBackground(colour(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND));
            followCaret();
        }
    }

    /** Null where the system's colour is wanted. */
    private static Color colour(String key) {
        IPreferenceStore store = EditorsUI.getPreferenceStore();
        return store.getBoolean(key + ".SystemDefault") ? null : new Color(PreferenceConverter.getColor(store, key));
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (!activeEditor().equals(editor)) {
            follow(activeEditor());
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (editor.filter(followed -> followed == part.getPart(false)).isPresent()) {
            follow(Optional.empty());
        }
    }

    private Optional<RangeDslEditor> activeEditor() {
        return getSite().getPage().getActiveEditor() instanceof RangeDslEditor active ? Optional.of(active)
                : Optional.empty();
    }

    private void follow(Optional<RangeDslEditor> next) {
        release();
        editor = next;
        shown = Optional.empty();
        viewer.getDocument().set("");
        setContentDescription(next.isEmpty() ? "Open a .rdsl file to see the Java that it becomes." : "");
        next.ifPresent(followed -> {
            ((IPostSelectionProvider) followed.getSelectionProvider()).addPostSelectionChangedListener(caretListener);
            followed.analysis().addListener(this);
        });
    }

    private void release() {
        editor.ifPresent(followed -> {
            followed.analysis().removeListener(this);
            if (followed.getSelectionProvider() instanceof IPostSelectionProvider provider) {
                provider.removePostSelectionChangedListener(caretListener);
            }
        });
    }

    @Override
    public void analysed(Analysis analysis) {
        shown = analysis.generated();
        setContentDescription(shown.map(GeneratedFile::relativePath).orElse("Out of date: the source has errors."));
        shown.filter(generated -> !generated.text().equals(viewer.getDocument().get())).ifPresent(generated -> {
            int top = viewer.getTopIndex();
            viewer.getDocument().set(generated.text());
            viewer.setTopIndex(top);
        });
        followCaret();
    }

    private void followCaret() {
        StyledText widget = viewer.getTextWidget();
        widget.setLineBackground(0, widget.getLineCount(), null);
        editor.ifPresent(followed -> shown.filter(file -> file.source().text().equals(followed.document().get()))
                .ifPresent(file -> mark(file, followed)));
    }

    private void mark(GeneratedFile file, RangeDslEditor followed) {
        int caret = followed.selection().getOffset();
        StyledText widget = viewer.getTextWidget();
        Color colour = colour(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_CURRENT_LINE_COLOR);
        int sourceLine = file.source().lines().line(caret);
        List<Integer> origins = SourceLines.of(file).lines();
        List<Integer> own = IntStream.range(0, Math.min(origins.size(), widget.getLineCount()))
                .filter(line -> origins.get(line) == sourceLine).boxed().toList();
        // Between two arms the caret is traced to their whole switch, which says less than its line does.
        Optional<Integer> traced = file.trace().toGenerated(caret).stream().mapToObj(widget::getLineAtOffset)
                .filter(line -> own.isEmpty() || own.contains(line)).findFirst();
        own.forEach(line -> widget.setLineBackground(line, 1, colour));
        traced.or(() -> own.stream().findFirst()).ifPresent(line -> {
            widget.setLineBackground(line, 1, colour);
            widget.setCaretOffset(widget.getOffsetAtLine(line));
            widget.setTopIndex(Math.max(0, line - rowOfCaret(followed)));
            widget.showSelection();
        });
    }

    /** The marked line is put level with the caret's, so that the eye finds it. */
    private static int rowOfCaret(RangeDslEditor followed) {
        StyledText source = followed.getAdapter(ITextViewer.class).getTextWidget();
        return Math.max(0, source.getLineAtOffset(source.getCaretOffset()) - source.getTopIndex());
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        if (viewer != null) {
            release();
            EditorsUI.getPreferenceStore().removePropertyChangeListener(looksListener);
            JFaceResources.getFontRegistry().removeListener(looksListener);
            painter.uninstall();
        }
        super.dispose();
    }
}
