package org.rangedsl.ui.views;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IOpenListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** Gives the {@code .rdsl} files in a tree their declarations as they were last saved, and opens those. */
public final class FileMembers implements ITreeContentProvider {
    private final IResourceChangeListener saves = event -> refreshChangedFiles(event.getDelta());
    private final IOpenListener opener = event -> {
        for (Object row : (IStructuredSelection) event.getSelection()) {
            if (row instanceof MemberRow member) {
                member.open();
            }
        }
    };
    private StructuredViewer viewer;

    /** Whether the children of a row are this provider's to give. */
    static boolean serves(Object row) {
        return row instanceof MemberRow || row instanceof IFile file && Resources.isRdsl(file);
    }

    @Override
    public void inputChanged(Viewer tree, Object oldInput, Object newInput) {
        if (viewer == null) {
            viewer = (StructuredViewer) tree;
            viewer.addOpenListener(opener);
            ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
        }
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        if (viewer != null) {
            viewer.removeOpenListener(opener);
        }
    }

    private void refreshChangedFiles(IResourceDelta delta) {
        if (Resources.isRdsl(delta.getResource()) && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!viewer.getControl().isDisposed()) {
                    viewer.refresh(delta.getResource());
                }
            });
        }
        for (IResourceDelta child : delta.getAffectedChildren(IResourceDelta.CHANGED)) {
            refreshChangedFiles(child);
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object row) {
        if (row instanceof MemberRow member) {
            return member.getChildren(member);
        }
        try {
            return row instanceof IFile file && file.isAccessible()
                    ? MemberRow.of(file, file, MemberRow.outlineOf(WorkspaceSource.of(file).source()))
                    : new Object[0];
        } catch (CoreException e) {
            Failures.log("Cannot list the members of " + row, e);
            return new Object[0];
        }
    }

    /** A file is parsed only when it is unfolded. */
    @Override
    public boolean hasChildren(Object row) {
        return !(row instanceof MemberRow member) || !member.symbol().children().isEmpty();
    }

    @Override
    public Object getParent(Object row) {
        return row instanceof MemberRow member ? member.parent() : null;
    }
}
