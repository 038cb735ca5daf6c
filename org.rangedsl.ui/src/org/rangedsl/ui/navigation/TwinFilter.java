package org.rangedsl.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.util.Policy;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerColumn;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.rangedsl.ide.names.Twins;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.SourcePlace;

/** Keeps twins out of the Java tools' hierarchies. Where calls go through one, {@link CallsView} takes over. */
public final class TwinFilter extends ViewerFilter {
    private static final String CALL_HIERARCHY = "org.eclipse.jdt.callhierarchy.view";

    private final IViewPart view;
    private Optional<IMember> root = Optional.empty();

    private TwinFilter(IViewPart view) {
        this.view = view;
    }

    /** Does nothing for any other part, or a second time. */
    public static void installIn(IWorkbenchPart part) {
        if (part instanceof IViewPart view
                && List.of(JavaUI.ID_TYPE_HIERARCHY, CALL_HIERARCHY).contains(view.getSite().getId())) {
            viewersIn(view.getSite().getService(Composite.class))
                    .filter(viewer -> Stream.of(viewer.getFilters()).noneMatch(TwinFilter.class::isInstance))
                    .forEach(viewer -> new TwinFilter(view).addTo(viewer));
        }
    }

    private void addTo(ColumnViewer viewer) {
        viewer.addFilter(this);
        if (view.getSite().getId().equals(CALL_HIERARCHY)) {
            // The view's own listener, which fills the table of calls, comes first.
            viewer.addSelectionChangedListener(
                    event -> CallSites.showSourceIn(view.getSite().getService(Composite.class)));
        }
    }

    /** The views do not hand out their viewers, but JFace notes each on its control. */
    private static Stream<ColumnViewer> viewersIn(Control control) {
        if (control != null && control.getData(Policy.JFACE + ".columnViewer") instanceof ViewerColumn column) {
            return Stream.of(column.getViewer());
        }
        return control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(TwinFilter::viewersIn)
                : Stream.empty();
    }

    @Override
    public boolean select(Viewer viewer, Object parent, Object element) {
        if (!(Adapters.adapt(element, IJavaElement.class) instanceof IMember member)) {
            return true;
        }
        if (view.getSite().getId().equals(CALL_HIERARCHY)) {
            root = parent == viewer.getInput() ? Optional.of(member) : root;
            if (root.isPresent() && JavaElements.hasTwin(member)) {
                IMember start = root.get();
                root = Optional.empty();
                viewer.getControl().getDisplay().asyncExec(() -> handOver(start));
            }
            return true;
        }
        return !Twins.isTwin(member.getElementName());
    }

    private void handOver(IMember start) {
        IWorkbenchPage page = view.getSite().getPage();
        if (Operations.compute("Finding the source", cancel -> SourcePlace.of(start))
                .filter(place -> CallsView.open(place, page)).isPresent()) {
            page.hideView(view);
        }
    }
}
