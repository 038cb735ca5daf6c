package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.Completions;
import org.rangedsl.ide.completion.ParameterHints;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ProjectContents;

/** Computes the completion list and the parameter hints, off the UI thread. */
public record CompletionProcessor(SourceEditor editor) implements IContentAssistProcessor {

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        SourceFile file = editor.source();
        try {
            Project project = ProjectContents.around(editor.file().orElse(null));
            return offset > file.text().length() ? new ICompletionProposal[0] : proposals(project, file, offset);
        } catch (CoreException e) {
            Failures.log("Cannot read the project of " + file, e);
            return new ICompletionProposal[0];
        }
    }

    /** A template whose whole name has been typed comes first, unless the word is a name or a keyword too. */
    private ICompletionProposal[] proposals(Project project, SourceFile file, int offset) {
        List<Proposal> own = Completions.at(project, file, offset);
        JavaTemplates.Found templates = new JavaTemplates(editor, project).at(file, offset);
        boolean isOwnWord = own.stream().anyMatch(proposal -> proposal.label().replaceFirst("\\(.*", "")
                .equals(proposal.replaced().in(file.text())));
        List<ICompletionProposal> all = new ArrayList<>();
        own.forEach(proposal -> all.add(new EditorProposal(proposal, project, editor)));
        all.addAll(isOwnWord ? all.size() : 0, templates.named());
        all.addAll(templates.begun());
        return all.toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        SourceFile file = editor.source();
        return Operations.compute("Finding the parameters",
                        cancel -> ParameterHints.at(ProjectContents.around(editor.file().orElse(null)), file, offset))
                .stream().flatMap(hints -> hints.signatures().stream()
                        .map(overload -> new HintPresenter.Hint(overload, hints.opening())))
                .toArray(IContextInformation[]::new);
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new HintPresenter();
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
