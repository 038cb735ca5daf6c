package org.rangedsl.ui.editor;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ui.project.Resources;

/** Analyses an editor's text again when other files may have changed, but only while the editor can be seen. */
record OutsideChanges(RangeDslEditor editor) implements IResourceChangeListener, IPartListener2 {
    void watch() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        editor.getSite().getPage().addPartListener(this);
    }

    void stopWatching() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        editor.getSite().getPage().removePartListener(this);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        if (Resources.affectsCompilation(event.getDelta())) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (editor.analysis().isConnected() && editor.getSite().getPage().isPartVisible(editor)) {
                    editor.analysis().restart();
                }
            });
        }
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor) {
            editor.analysis().restart();
        }
    }
}
