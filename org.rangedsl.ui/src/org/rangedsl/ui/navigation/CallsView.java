package org.rangedsl.ui.navigation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.ui.ISharedImages;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.DeferredTreeContentManager;
import org.eclipse.ui.progress.IDeferredWorkbenchAdapter;
import org.eclipse.ui.progress.IElementCollector;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.navigation.Hierarchies;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.Resources;

/** The callers or the callees of a method. Java's own view cannot follow a call that goes to a twin. */
public final class CallsView extends ViewPart {
    public static final String ID = "org.rangedsl.ui.calls";

    private TreeViewer viewer;
    private Optional<Node> root = Optional.empty();

    private enum Direction { CALLERS, CALLEES }

    /** A row. The first has no parent. */
    private record Node(Hierarchies hierarchies, Hierarchies.Item item, Direction direction, Node parent)
            implements IDeferredWorkbenchAdapter {
        @Override
        public void fetchDeferredChildren(Object self, IElementCollector collector, IProgressMonitor monitor) {
            Lookup start = hierarchies.lookup();
            Hierarchies search = new Hierarchies(
                    new Lookup(start.project(), start.file(), start.names(), monitor::isCanceled));
            try {
                collector.add((direction == Direction.CALLERS ? search.callers(item) : search.callees(item)).stream()
                        .map(next -> new Node(hierarchies, next, direction, this)).toArray(), monitor);
            } catch (CancellationException e) {
                monitor.setCanceled(true);
            }
            collector.done();
        }

        void open() {
            SourceFile file = direction == Direction.CALLEES && parent != null ? parent.item.file() : item.file();
            Resources.fileAt(file.path()).ifPresent(found ->
                    Editors.open(found, item.calls().isEmpty() ? item.name() : item.calls().get(0)));
        }

        @Override
        public String getLabel(Object self) {
            return item.entity().signature() + (item.calls().size() > 1 ? " (" + item.calls().size() + " calls)" : "");
        }

        @Override
        public ImageDescriptor getImageDescriptor(Object self) {
            return JavaUI.getSharedImages().getImageDescriptor(item.entity().isCallable()
                    ? ISharedImages.IMG_OBJS_PUBLIC : ISharedImages.IMG_FIELD_PUBLIC);
        }

        @Override
        public Object[] getChildren(Object self) {
            return new Object[0];
        }

        @Override
        public Object getParent(Object self) {
            return parent;
        }

        @Override
        public boolean isContainer() {
            return true;
        }

        @Override
        public ISchedulingRule getRule(Object self) {
            return null;
        }
    }

    /** False if there is no member at the place. */
    public static boolean open(SourcePlace place, IWorkbenchPage page) {
        Optional<Node> start = Operations.compute("Finding the member", cancel -> {
            Hierarchies hierarchies = new Hierarchies(place.lookup(cancel));
            return hierarchies.itemAt(place.offset()).map(item -> new Node(hierarchies, item, Direction.CALLERS, null));
        });
        try {
            if (start.isPresent()) {
                ((CallsView) page.showView(ID)).show(start.get());
            }
        } catch (PartInitException e) {
            Failures.show("Cannot open the call hierarchy", e);
        }
        return start.isPresent();
    }

    @Override
    public void createPartControl(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE);
        DeferredTreeContentManager fetcher = new DeferredTreeContentManager(viewer, getSite());
        viewer.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(Object input) {
                return ((List<?>) input).toArray();
            }

            @Override
            public Object[] getChildren(Object node) {
                return fetcher.getChildren(node);
            }

            @Override
            public Object getParent(Object node) {
                return node instanceof Node call ? call.parent() : null;
            }

            @Override
            public boolean hasChildren(Object node) {
                return node instanceof Node;
            }
        });
        viewer.setLabelProvider(new WorkbenchLabelProvider());
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Node node) {
                node.open();
            }
        });
        addSwitch("Callers", Direction.CALLERS);
        addSwitch("Callees", Direction.CALLEES);
    }

    private void addSwitch(String label, Direction direction) {
        getViewSite().getActionBars().getToolBarManager().add(new Action(label) {
            @Override
            public void run() {
                root.ifPresent(node -> show(new Node(node.hierarchies(), node.item(), direction, null)));
            }
        });
    }

    private void show(Node node) {
        root = Optional.of(node);
        setContentDescription((node.direction() == Direction.CALLERS ? "Members that use '" : "Calls from '")
                + node.item().entity().name() + "'");
        viewer.setInput(List.of(node));
        viewer.expandToLevel(node, 1);
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }
}
