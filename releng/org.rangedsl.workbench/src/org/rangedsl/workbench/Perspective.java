package org.rangedsl.workbench;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The Java perspective's views, arranged to leave room for a source and its Java side by side. */
public final class Perspective implements IPerspectiveFactory {
    private static final String EXPLORER = "org.eclipse.jdt.ui.PackageExplorer";
    private static final String GENERATED_JAVA = "org.rangedsl.ui.generatedJava";
    private static final String CONSOLE = "org.eclipse.ui.console.ConsoleView";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(EXPLORER, IPageLayout.LEFT, 0.18f, layout.getEditorArea());
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.78f, layout.getEditorArea());
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(CONSOLE);
        List.of("org.eclipse.search.ui.views.SearchView", "org.rangedsl.ui.calls", "org.eclipse.jdt.ui.TypeHierarchy",
                "org.eclipse.jdt.callhierarchy.view", "org.eclipse.jdt.junit.ResultView", IPageLayout.ID_TASK_LIST)
                .forEach(bottom::addPlaceholder);
        if (PlatformUI.getWorkbench().getViewRegistry().find(GENERATED_JAVA) != null) {
            layout.addView(GENERATED_JAVA, IPageLayout.RIGHT, 0.54f, layout.getEditorArea());
            layout.addShowViewShortcut(GENERATED_JAVA);
        }
        List.of(EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW, CONSOLE)
                .forEach(layout::addShowViewShortcut);
        List.of("org.eclipse.debug.ui.launchActionSet", "org.eclipse.debug.ui.breakpointActionSet",
                "org.eclipse.jdt.ui.JavaActionSet", IPageLayout.ID_NAVIGATE_ACTION_SET).forEach(layout::addActionSet);
        List.of("org.rangedsl.ui.newProject", "org.rangedsl.ui.newFile",
                "org.eclipse.jdt.ui.wizards.NewPackageCreationWizard",
                "org.eclipse.jdt.ui.wizards.NewClassCreationWizard").forEach(layout::addNewWizardShortcut);
    }
}
