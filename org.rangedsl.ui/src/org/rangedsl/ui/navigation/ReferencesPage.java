package org.rangedsl.ui.navigation;

import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.rangedsl.ui.navigation.ReferenceSearch.Reference;

/** The Search view's page for references: a row for each line. */
public final class ReferencesPage extends AbstractTextSearchViewPage {

    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider((IStructuredContentProvider) input ->
                input instanceof ReferenceSearch search ? search.getElements() : new Object[0]);
        viewer.setLabelProvider(new LabelProvider());
        viewer.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer table, Object left, Object right) {
                return Comparator.comparing((Reference row) -> row.file().getName()).thenComparingInt(Reference::line)
                        .compare((Reference) left, (Reference) right);
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new UnsupportedOperationException("The page has only the flat layout");
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) throws PartInitException {
        openAndSelect(getSite().getPage(), ((Reference) match.getElement()).file(), offset, length, activate);
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }
}
