package org.rangedsl.ui.assist;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ProjectContents;

/** Computes the completion list, off the UI thread. */
public record CompletionProcessor(SourceEditor editor) implements IContentAssistProcessor {

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        SourceFile file = editor.source();
        try {
            return offset > file.text().length() ? new ICompletionProposal[0]
                    : Completions.at(ProjectContents.around(editor.file().orElse(null)), file, offset).stream()
                            .map(proposal -> new EditorProposal(proposal, editor)).toArray(ICompletionProposal[]::new);
        } catch (CoreException e) {
            Failures.log("Cannot read the project of " + file, e);
            return new ICompletionProposal[0];
        }
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
