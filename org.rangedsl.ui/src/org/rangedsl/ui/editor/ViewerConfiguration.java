package org.rangedsl.ui.editor;

import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.URLHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.rangedsl.ui.assist.CompletionProcessor;
import org.rangedsl.ui.assist.QuickAssists;
import org.rangedsl.ui.assist.TextHover;
import org.rangedsl.ui.navigation.DeclarationLink;

/** Hands the editor's services to its text viewer. */
final class ViewerConfiguration extends TextSourceViewerConfiguration {
    /** Long enough to type the second dot of a range. */
    private static final int AUTO_ACTIVATION_MILLISECONDS = 200;

    private final RangeDslEditor editor;
    private final Painter painter;

    ViewerConfiguration(RangeDslEditor editor, Painter painter, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.painter = painter;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return painter;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.addContentAssistProcessor(new CompletionProcessor(editor), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(fPreferenceStore.getBoolean(PreferenceConstants.CODEASSIST_AUTOACTIVATION));
        assistant.setAutoActivationDelay(AUTO_ACTIVATION_MILLISECONDS);
        assistant.enableAutoInsert(fPreferenceStore.getBoolean(PreferenceConstants.CODEASSIST_AUTOINSERT));
        assistant.enableColoredLabels(true);
        assistant.setInformationControlCreator(parent -> new DefaultInformationControl(parent, true));
        assistant.setContextInformationPopupOrientation(IContentAssistant.CONTEXT_INFO_ABOVE);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickAssists(editor));
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new TextHover(editor);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {new DeclarationLink.Detector(editor), new URLHyperlinkDetector()};
    }

    /** The inherited one would check the spelling of code. */
    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        return new IAutoEditStrategy[] {new AutoIndent(), new AutoClose(fPreferenceStore)};
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"//", ""};
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {editor.indentation(), "\t", " ", ""};
    }
}
