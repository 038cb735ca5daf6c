package org.rangedsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.ui.ISharedImages;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension4;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.completion.ParameterHints;
import org.rangedsl.ide.completion.Proposal;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.navigation.Navigation;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;

/** One row of the completion list. It stays in the list while the user types on, as long as it matches. */
final class EditorProposal implements ICompletionProposal, ICompletionProposalExtension2,
        ICompletionProposalExtension4, ICompletionProposalExtension5, ICompletionProposalExtension6 {
    private final Project project;
    private final Proposal proposal;
    private final SourceEditor editor;
    private Point selection;
    private int nameStart;

    EditorProposal(Proposal proposal, Project project, SourceEditor editor) {
        this.project = project;
        this.proposal = proposal;
        this.editor = editor;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        IDocument document = viewer.getDocument();
        LineMap lines = new LineMap(document.get());
        int wordStart = proposal.replaced().start();
        Snippet snippet = Snippet.parse(proposal.snippet(), lines.terminator() + lines.indentation(wordStart),
                editor.indentation());
        List<Edit> edits = new ArrayList<>(proposal.imports());
        edits.add(new Edit(new Region(wordStart, caret), snippet.text()));
        DocumentEdits.apply(edits, document);
        int start = wordStart
                + proposal.imports().stream().mapToInt(edit -> edit.text().length() - edit.region().length()).sum();
        nameStart = start;
        selection = new Point(start + snippet.firstStop().start(), snippet.firstStop().length());
        if (!snippet.stops().isEmpty()) {
            enterStops(snippet, start, viewer);
        }
    }

    private static void enterStops(Snippet snippet, int start, ITextViewer viewer) {
        try {
            LinkedModeModel model = new LinkedModeModel();
            for (Map.Entry<Integer, List<Region>> stop : snippet.stops().entrySet()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                for (Region region : stop.getValue()) {
                    group.addPosition(
                            new LinkedPosition(viewer.getDocument(), start + region.start(), region.length()));
                }
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI stops = new EditorLinkedModeUI(model, viewer);
            stops.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
            stops.enter();
        } catch (BadLocationException e) {
            Failures.log("Cannot mark the placeholders of " + snippet.text(), e);
        }
    }

    @Override
    public void apply(IDocument document) {
        apply(editor.getAdapter(ITextViewer.class), '\0', 0, proposal.replaced().end());
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        int start = proposal.replaced().start();
        try {
            String typed = caret < start ? null : document.get(start, caret - start);
            return typed != null && typed.chars().allMatch(Character::isJavaIdentifierPart)
                    && (caret <= proposal.replaced().end() || CharOperation.camelCaseMatch(typed.toCharArray(),
                            proposal.label().toCharArray())
                    || proposal.label().regionMatches(true, 0, typed, 0, typed.length()));
        } catch (BadLocationException e) {
            return false;
        }
    }

    /** Only a template that is set to may go in without the list. */
    @Override
    public boolean isAutoInsertable() {
        return false;
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label())
                .append(proposal.detail().isEmpty() ? "" : " : " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        String icon = switch (proposal.kind()) {
            case LOCAL -> ISharedImages.IMG_OBJS_LOCAL_VARIABLE;
            case PROPERTY, FIELD, CONSTANT -> ISharedImages.IMG_FIELD_PUBLIC;
            case METHOD -> ISharedImages.IMG_OBJS_PUBLIC;
            case CLASS -> ISharedImages.IMG_OBJS_CLASS;
            case INTERFACE -> ISharedImages.IMG_OBJS_INTERFACE;
            case ENUM -> ISharedImages.IMG_OBJS_ENUM;
            case PACKAGE -> ISharedImages.IMG_OBJS_PACKAGE;
            case KEYWORD, TEMPLATE -> null;
        };
        return icon == null ? null : JavaUI.getSharedImages().getImage(icon);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        int opening = proposal.label().indexOf('(');
        return proposal.kind() != Proposal.Kind.METHOD || !proposal.snippet().contains("(${") ? null
                : new HintPresenter.Hint(new ParameterHints.Overload(proposal.label().substring(0, opening),
                        SignatureText.split(proposal.label().substring(opening + 1, proposal.label().length() - 1)),
                        proposal.address()), nameStart + opening);
    }

    /** Is called off the UI thread. */
    @Override
    public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        return proposal.address().map(address -> {
            String own = JavadocHtml.of(Navigation.documentation(address, project));
            return own.isEmpty() ? JavadocHtml.ofLibrary(address.binary(), editor) : own;
        }).filter(html -> !html.isEmpty()).orElse(null);
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nothing is previewed.
    }
}
