package org.rangedsl.ui.editor;

import java.util.List;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.documents.LiveAnalysis;

/** The Outline view's page for an editor. Choosing a declaration selects its name. */
final class OutlinePage extends ContentOutlinePage implements LiveAnalysis.Listener {
    private final RangeDslEditor editor;

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((Symbol) parent).children().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((Symbol) element).children().isEmpty();
        }
    }

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            Symbol symbol = (Symbol) element;
            return new StyledString(symbol.name()).append(symbol.detail(), StyledString.DECORATIONS_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            return Icons.of((Symbol) element);
        }
    }

    OutlinePage(RangeDslEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new Content());
        getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        getTreeViewer().setAutoExpandLevel(TreeViewer.ALL_LEVELS);
        editor.analysis().addListener(this);
    }

    @Override
    public void parsed(SyntaxTree tree) {
        TreeViewer viewer = getTreeViewer();
        if (!viewer.getControl().isDisposed()) {
            viewer.getControl().setRedraw(false);
            viewer.setInput(FileOutline.of(tree));
            viewer.getControl().setRedraw(true);
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (event.getStructuredSelection().getFirstElement() instanceof Symbol symbol) {
            Region name = symbol.nameRegion();
            editor.selectAndReveal(name.start(), name.length());
        }
    }

    @Override
    public void dispose() {
        editor.analysis().removeListener(this);
        super.dispose();
    }
}
