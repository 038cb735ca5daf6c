package org.rangedsl.ui.assist;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.Resources;

/** Offers the quick fixes and assists for the selection. */
public record QuickAssists(SourceEditor editor) implements IQuickAssistProcessor {

    /** One row of the list. */
    private record Offer(Action action) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            action.elsewhere().ifPresentOrElse(other -> Resources.fileAt(other.path())
                    .flatMap(file -> Editors.open(file, Region.at(Iterables.getLast(action.edits()).region().start())))
                    .ifPresent(opened -> DocumentEdits.apply(action.edits(),
                            opened.getDocumentProvider().getDocument(opened.getEditorInput()))),
                    () -> DocumentEdits.apply(action.edits(), document));
        }

        @Override
        public String getDisplayString() {
            return action.title();
        }

        @Override
        public Image getImage() {
            return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_TOOL_FORWARD);
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Region selection = new Region(context.getOffset(), context.getOffset() + Math.max(0, context.getLength()));
        return Operations.compute("Finding fixes",
                        cancel -> editor.analysis().await().map(analysis -> ActionFinder.at(analysis, selection)))
                .stream().flatMap(List::stream).map(Offer::new).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
