package org.rangedsl.ui.wizards;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.rangedsl.ui.assist.JavaCompletionFilter;
import org.rangedsl.ui.builder.SavedBuild;
import org.rangedsl.ui.debug.EvaluationSources;
import org.rangedsl.ui.debug.StepSkipper;
import org.rangedsl.ui.launch.OtherTestLaunchers;
import org.rangedsl.ui.launch.TestLauncher;
import org.rangedsl.ui.navigation.TwinFilter;
import org.rangedsl.ui.project.MavenImports;
import org.rangedsl.ui.refactoring.GeneratedGuard;
import org.rangedsl.ui.views.PackageExplorerContent;

/** Installs what must be in place before any editor is open. */
public final class Startup implements IStartup, IWindowListener, IPartListener2 {
    @Override
    public void earlyStartup() {
        TestLauncher.prefer();
        DebugPlugin.getDefault().getLaunchManager().addLaunchListener(new OtherTestLaunchers());
        MavenImports.watch();
        try {
            SavedBuild.keepOnClosing();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        DebugPlugin.getDefault().addDebugEventFilter(new StepSkipper());
        DebugPlugin.getDefault().getLaunchManager().addLaunchListener(new EvaluationSources());
        RefactoringCore.getUndoManager().addListener(new GeneratedGuard());
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> {
            Stream.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
            workbench.addWindowListener(this);
        });
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        Optional.ofNullable(window.getActivePage()).stream().flatMap(page -> Stream.of(page.getViewReferences()))
                .forEach(this::partVisible);
        Optional.ofNullable(window.getPartService().getActivePartReference()).ifPresent(this::partActivated);
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        window.getPartService().removePartListener(this);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        // The window has its listener already.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // It keeps its listener.
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        TwinFilter.installIn(part.getPart(false));
        JavaCompletionFilter.installIn(part.getPart(false));
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
        PackageExplorerContent.installIn(part.getPart(false));
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        // An editor tells of its new input before it has set itself up for it.
        Display.getCurrent().asyncExec(() -> JavaCompletionFilter.installIn(part.getPart(false)));
    }
}
