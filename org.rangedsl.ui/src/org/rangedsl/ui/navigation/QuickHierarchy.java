package org.rangedsl.ui.navigation;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jdt.ui.PreferenceConstants;
import org.eclipse.jdt.ui.text.JavaSourceViewerConfiguration;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rangedsl.ui.documents.SourceEditor;

/** Quick Type Hierarchy: the Java editor's pop-up, for the type or the method at the caret. */
public final class QuickHierarchy extends AbstractHandler {
    private static final String PRESENTER = QuickHierarchy.class.getName();

    private record Subject(IMember member) implements IInformationProvider, IInformationProviderExtension {
        @Override
        public IRegion getSubject(ITextViewer viewer, int offset) {
            return new Region(offset, 0);
        }

        @Override
        public Object getInformation2(ITextViewer viewer, IRegion subject) {
            return member;
        }

        @Override
        @Deprecated
        public String getInformation(ITextViewer viewer, IRegion subject) {
            return member.getElementName();
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof SourceEditor editor) {
            new HierarchyCommands(editor).methodOrType().ifPresent(member -> {
                InformationPresenter presenter = presenterOf((ISourceViewer) editor.getAdapter(ITextViewer.class));
                presenter.setInformationProvider(new Subject(member), IDocument.DEFAULT_CONTENT_TYPE);
                presenter.showInformation();
            });
        }
        return null;
    }

    /** One for each editor. It goes when the editor's text widget does. */
    private static InformationPresenter presenterOf(ISourceViewer viewer) {
        if (viewer.getTextWidget().getData(PRESENTER) instanceof InformationPresenter installed) {
            return installed;
        }
        InformationPresenter presenter = (InformationPresenter) new JavaSourceViewerConfiguration(
                JavaUI.getColorManager(), PreferenceConstants.getPreferenceStore(), null, null)
                .getHierarchyPresenter(viewer, true);
        presenter.install(viewer);
        viewer.getTextWidget().setData(PRESENTER, presenter);
        return presenter;
    }
}
