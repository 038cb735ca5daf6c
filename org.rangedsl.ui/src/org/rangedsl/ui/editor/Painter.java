package org.rangedsl.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.ide.syntax.Highlight;
import org.rangedsl.lexer.Scanner;

/**
 * Colours a viewer's text. Tokens are coloured with each keystroke. Colours from the parser and the analysis come
 * later, and move with the text until they are replaced.
 */
public final class Painter implements IPresentationReconciler, ITextListener {
    private final IPropertyChangeListener preferences = event -> {
        if (Palette.dependsOn(event.getProperty())) {
            paintLater();
        }
    };
    private final AtomicBoolean isDue = new AtomicBoolean();
    private ITextViewer viewer;
    private List<Highlight> words = List.of();
    private List<Highlight> names = List.of();

    @Override
    public void install(ITextViewer target) {
        viewer = target;
        viewer.addTextListener(this);
        PreferenceConstants.getPreferenceStore().addPropertyChangeListener(preferences);
    }

    @Override
    public void uninstall() {
        PreferenceConstants.getPreferenceStore().removePropertyChangeListener(preferences);
        viewer.removeTextListener(this);
    }

    /** Takes the keywords that only the parser can tell from names. */
    void showWords(List<Highlight> highlights) {
        words = highlights;
        paint();
    }

    /** Takes the names whose meaning is known. */
    void showNames(List<Highlight> highlights) {
        names = highlights;
        paint();
    }

    @Override
    public void textChanged(TextEvent event) {
        DocumentEvent change = event.getDocumentEvent();
        if (change != null) {
            words = moved(words, change);
            names = moved(names, change);
        }
        // One command may be many changes, so they are painted together.
        paintLater();
    }

    private void paintLater() {
        if (viewer.getTextWidget() != null && isDue.compareAndSet(false, true)) {
            Display.getDefault().asyncExec(() -> {
                isDue.set(false);
                paint();
            });
        }
    }

    private void paint() {
        IDocument document = viewer.getDocument();
        if (document == null || document.getLength() == 0 || viewer.getTextWidget() == null) {
            return;
        }
        List<Highlight> all = new ArrayList<>(Colouring.ofTokens(Scanner.scan(document.get())));
        all.addAll(words);
        all.addAll(names);
        all.sort(Comparator.comparingInt(highlight -> highlight.region().start()));
        TextPresentation presentation = new TextPresentation(all.size() + 1);
        presentation.setDefaultStyleRange(new StyleRange(0, document.getLength(), null, null));
        Palette palette = new Palette();
        int end = 0;
        for (Highlight highlight : all) {
            if (highlight.region().start() >= end && highlight.region().end() <= document.getLength()) {
                palette.range(highlight).ifPresent(presentation::addStyleRange);
                end = highlight.region().end();
            }
        }
        viewer.changeTextPresentation(presentation, false);
    }

    /** Drops the highlights that a change touches, and shifts those after it. */
    private static List<Highlight> moved(List<Highlight> highlights, DocumentEvent change) {
        int shift = (change.getText() == null ? 0 : change.getText().length()) - change.getLength();
        List<Highlight> result = new ArrayList<>(highlights.size());
        for (Highlight highlight : highlights) {
            Region region = highlight.region();
            if (region.end() <= change.getOffset()) {
                result.add(highlight);
            } else if (region.start() >= change.getOffset() + change.getLength()) {
                result.add(new Highlight(new Region(region.start() + shift, region.end() + shift), highlight.style()));
            }
        }
        return result;
    }

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return null;
    }
}
