package org.rangedsl.ui.editor;

import java.nio.file.Path;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.contentmergeviewer.TextMergeViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.Colouring;
import org.rangedsl.parser.SourceParser;

/** Eclipse's comparison of texts, in the editor's colours. The previews of refactorings use it too. */
public final class ColouredComparison implements IViewerCreator {
    @Override
    public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
        return new TextMergeViewer(parent, configuration) {
            @Override
            public String getTitle() {
                return "RangeDSL Source Compare";
            }

            @Override
            protected void configureTextViewer(TextViewer side) {
                SourceViewer viewer = (SourceViewer) side;
                // This is called again for each text that the side gets.
                viewer.unconfigure();
                viewer.configure(new Colours());
            }
        };
    }

    /** Names stay plain, since a former version of a file has no project in which to resolve them. */
    private static final class Colours extends SourceViewerConfiguration {
        @Override
        public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            Painter painter = new Painter();
            viewer.getTextWidget().getDisplay().asyncExec(() -> {
                if (viewer.getDocument() != null) {
                    SourceFile text = new SourceFile(Path.of("Compared.rdsl"), viewer.getDocument().get());
                    painter.showWords(LargeStack.call(() -> Colouring.ofContextualWords(SourceParser.parse(text))));
                }
            });
            return painter;
        }
    }
}
