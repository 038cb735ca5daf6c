package org.rangedsl.ui.views;

import java.lang.reflect.Field;
import org.eclipse.jdt.ui.IPackagesViewPart;
import org.eclipse.jdt.ui.StandardJavaElementContentProvider;
import org.eclipse.jface.viewers.ContentViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.ui.IWorkbenchPart;
import org.rangedsl.ui.Failures;

/** The Package Explorer's own content, and the members of {@code .rdsl} files. That view has no extension point. */
public final class PackageExplorerContent extends StandardJavaElementContentProvider {
    private final IPackagesViewPart explorer;
    private final StandardJavaElementContentProvider java;
    private final FileMembers members = new FileMembers();

    private PackageExplorerContent(IPackagesViewPart explorer, StandardJavaElementContentProvider java) {
        this.explorer = explorer;
        this.java = java;
    }

    /** Does nothing for any other part, or a second time. */
    public static void installIn(IWorkbenchPart part) {
        if (part instanceof IPackagesViewPart explorer && explorer.getTreeViewer() != null
                && explorer.getTreeViewer().getContentProvider() instanceof StandardJavaElementContentProvider java
                && !(java instanceof PackageExplorerContent)) {
            new PackageExplorerContent(explorer, java).install(explorer.getTreeViewer());
        }
    }

    /** The viewer's setter would dispose of Java's provider, which the view goes on using. */
    private void install(TreeViewer viewer) {
        try {
            Field provider = ContentViewer.class.getDeclaredField("contentProvider");
            provider.setAccessible(true);
            provider.set(viewer, this);
        } catch (ReflectiveOperationException e) {
            Failures.log("Cannot show the members of .rdsl files in the Package Explorer", e);
            return;
        }
        members.inputChanged(viewer, null, viewer.getInput());
        viewer.refresh();
    }

    @Override
    public Object[] getElements(Object input) {
        return FileMembers.serves(input) ? getChildren(input) : java.getElements(input);
    }

    @Override
    public Object[] getChildren(Object row) {
        return hasMembers(row) ? members.getChildren(row) : java.getChildren(row);
    }

    @Override
    public boolean hasChildren(Object row) {
        return hasMembers(row) ? members.hasChildren(row) : java.hasChildren(row);
    }

    private boolean hasMembers(Object row) {
        return getProvideMembers() && FileMembers.serves(row);
    }

    @Override
    public Object getParent(Object row) {
        return row instanceof MemberRow ? members.getParent(row) : java.getParent(row);
    }

    @Override
    public boolean getProvideMembers() {
        return java.getProvideMembers();
    }

    @Override
    public void setProvideMembers(boolean areShown) {
        java.setProvideMembers(areShown);
    }

    @Override
    public boolean providesWorkingCopies() {
        return java.providesWorkingCopies();
    }

    @Override
    public void inputChanged(Viewer viewer, Object oldInput, Object newInput) {
        java.inputChanged(viewer, oldInput, newInput);
    }

    @Override
    public void dispose() {
        members.dispose();
        java.dispose();
        // The view makes a new provider when it changes between projects and working sets.
        explorer.getTreeViewer().getControl().getDisplay().asyncExec(() -> installIn(explorer));
    }
}
