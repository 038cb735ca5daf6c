package org.rangedsl.ui.assist;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.IPackageFragmentRoot;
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
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.corrections.ActionFinder;
import org.rangedsl.ide.corrections.LocalAssignment;
import org.rangedsl.ide.corrections.MissingType;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.ScratchUnits;

/** Offers the quick fixes and assists for the selection. */
public record QuickAssists(SourceEditor editor) implements IQuickAssistProcessor {

    /** One row of the list. */
    private record Offer(String title, Runnable work) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            work.run();
        }

        @Override
        public String getDisplayString() {
            return title;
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
        IFile file = editor.file().orElse(null);
        return Operations.compute("Finding fixes", cancel -> {
            Optional<IPackageFragmentRoot> folder = file == null ? Optional.empty() : ScratchUnits.sourceFolderOf(file);
            return editor.analysis().await().map(analysis -> offers(analysis, selection, folder));
        }).orElse(List.of()).toArray(ICompletionProposal[]::new);
    }

    private List<Offer> offers(Analysis analysis, Region selection, Optional<IPackageFragmentRoot> folder) {
        Stream<Offer> actions = ActionFinder.at(analysis, selection).stream()
                .map(action -> new Offer(action.title(), () -> apply(action)));
        Stream<Offer> types = folder.stream().flatMap(root -> MissingType.at(analysis, selection).stream()
                        .flatMap(type -> type.kinds().stream().map(kind -> new CreateType(editor, root, type, kind))))
                .map(fix -> new Offer(fix.title(), fix::run));
        Stream<Offer> local = LocalAssignment.at(analysis.project(), analysis.file(), selection.start()).stream()
                .map(found -> new Offer(AssignToLocal.TITLE, () -> new AssignToLocal(editor).apply(found)));
        return Stream.of(actions, types, local).flatMap(offers -> offers).toList();
    }

    private void apply(Action action) {
        action.elsewhere().ifPresentOrElse(other -> Resources.fileAt(other.path())
                .flatMap(file -> Editors.open(file, Region.at(Iterables.getLast(action.edits()).region().start())))
                .ifPresent(opened -> DocumentEdits.apply(action.edits(),
                        opened.getDocumentProvider().getDocument(opened.getEditorInput()))),
                () -> DocumentEdits.apply(action.edits(), editor.document()));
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
