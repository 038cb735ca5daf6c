package org.rangedsl.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.text.IJavaPartitions;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionListenerExtension;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.rangedsl.ide.names.Twins;

/**
 * Keeps twins out of the Java editor's completion list. The Java tools have no filter for methods, and their processor
 * works only if the assistant holds it when a session starts and ends. So a stand-in takes its place just for the
 * moment in which the assistant asks for proposals.
 */
public final class JavaCompletionFilter implements ICompletionListener, ICompletionListenerExtension {
    private static final String INSTALLED = JavaCompletionFilter.class.getName();
    private static final String PART_OF_SPAN = "$part";
    private static final List<String> PARTITIONS = List.of(IDocument.DEFAULT_CONTENT_TYPE, IJavaPartitions.JAVA_DOC,
            IJavaPartitions.JAVA_MARKDOWN_COMMENT);

    private final SourceViewer viewer;
    private Optional<ContentAssistEvent> session = Optional.empty();

    private JavaCompletionFilter(SourceViewer viewer) {
        this.viewer = viewer;
    }

    /** Does nothing for any other part, or a second time. An editor gets a new assistant with each new input. */
    public static void installIn(IWorkbenchPart part) {
        if (part != null && JavaUI.ID_CU_EDITOR.equals(part.getSite().getId())
                && part.getAdapter(ITextOperationTarget.class) instanceof SourceViewer viewer
                && viewer.getContentAssistantFacade() != null
                && viewer.getContentAssistantFacade() != viewer.getTextWidget().getData(INSTALLED)) {
            new JavaCompletionFilter(viewer).listen(part.getSite().getService(ICommandService.class));
        }
    }

    private void listen(ICommandService commands) {
        viewer.getTextWidget().setData(INSTALLED, viewer.getContentAssistantFacade());
        viewer.getContentAssistantFacade().addCompletionListener(this);
        NextPage nextPage = new NextPage();
        commands.addExecutionListener(nextPage);
        viewer.getTextWidget().addDisposeListener(event -> commands.removeExecutionListener(nextPage));
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        session = Optional.of(event);
        standIn(event);
    }

    @Override
    public void assistSessionRestarted(ContentAssistEvent event) {
        standIn(event);
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        session = Optional.empty();
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        // The list is complete by now.
    }

    private static void standIn(ContentAssistEvent event) {
        for (String partition : PARTITIONS) {
            if (event.assistant instanceof ContentAssistant assistant
                    && assistant.getContentAssistProcessor(partition) == event.processor) {
                Runnable giveBack = () -> assistant.setContentAssistProcessor(event.processor, partition);
                assistant.setContentAssistProcessor(new WithoutTwins(event.processor, giveBack), partition);
                Display.getCurrent().asyncExec(giveBack);
            }
        }
    }

    /** Asking again while the list is open shows its next page, of which the assistant tells no listener. */
    private final class NextPage implements IExecutionListener {
        @Override
        public void preExecute(String command, ExecutionEvent event) {
            // An open list is registered. A session that ends within a character literal tells nobody.
            if (ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS.equals(command)
                    && viewer.getRegisteredSupports().length > 0) {
                session.ifPresent(JavaCompletionFilter::standIn);
            }
        }

        @Override
        public void postExecuteSuccess(String command, Object result) {
            // The stand-in leaves by itself.
        }

        @Override
        public void postExecuteFailure(String command, ExecutionException failure) {
            // The stand-in leaves by itself.
        }

        @Override
        public void notHandled(String command, NotHandledException failure) {
            // The stand-in leaves by itself.
        }
    }

    /** It leaves as soon as it is asked, since a session without proposals ends at once. */
    private record WithoutTwins(IContentAssistProcessor java, Runnable leave) implements IContentAssistProcessor {
        @Override
        public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
            leave.run();
            return Stream.ofNullable(java.computeCompletionProposals(viewer, offset)).flatMap(Stream::of)
                    .filter(proposal -> !isForGeneratedCode(proposal)).toArray(ICompletionProposal[]::new);
        }

        private static boolean isForGeneratedCode(ICompletionProposal proposal) {
            String name = proposal.getDisplayString().split("\\(", 2)[0];
            return Twins.isTwin(name) || name.equals(PART_OF_SPAN);
        }

        @Override
        public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
            return java.computeContextInformation(viewer, offset);
        }

        @Override
        public char[] getCompletionProposalAutoActivationCharacters() {
            return java.getCompletionProposalAutoActivationCharacters();
        }

        @Override
        public char[] getContextInformationAutoActivationCharacters() {
            return java.getContextInformationAutoActivationCharacters();
        }

        @Override
        public String getErrorMessage() {
            return java.getErrorMessage();
        }

        @Override
        public IContextInformationValidator getContextInformationValidator() {
            return java.getContextInformationValidator();
        }
    }
}
