package org.rangedsl.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.refactoring.PlanWizard;

/** Migrates the Java files of the selected files, packages, folders and projects, with a preview and one undo. */
public final class MigrateHandler extends AbstractHandler {

    private static final String TITLE = "Migrate to RangeDSL";

    @Override
    public Object execute(ExecutionEvent event) {
        MigrationSelection selection = new MigrationSelection(
                List.of(HandlerUtil.getCurrentStructuredSelection(event).toArray()));
        if (!IDE.saveAllEditors(selection.projects().toArray(IResource[]::new), true)) {
            return null;
        }
        // A Java editor would follow its file to the new name, and stay a Java editor.
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        List<IFile> closed = new ArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            fileOf(editor).filter(selection::contains).filter(any -> page.closeEditors(
                    new IEditorReference[] {editor}, true)).ifPresent(closed::add);
        }
        Set<Path> targets = ConcurrentHashMap.newKeySet();
        PlanWizard.open(TITLE, Optional.empty(), (none, cancel) -> {
            ChangePlan plan = selection.plan(cancel);
            targets.addAll(plan.moves().values());
            return plan;
        }, HandlerUtil.getActiveShell(event));
        Operations.run("Cannot enable RangeDSL", monitor -> {
            for (IProject project : targets.stream().map(Resources::handleAt).filter(IFile::exists)
                    .map(IFile::getProject).distinct().toList()) {
                ProjectSetup.enable(JavaCore.create(project));
            }
        });
        closed.forEach(file -> Editors.open(file.exists() ? file : ConvertHandler.renamed(file), Region.at(0)));
        return null;
    }

    private static Optional<IFile> fileOf(IEditorReference editor) {
        try {
            return Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput())).filter(IFile::exists);
        } catch (PartInitException e) {
            // An editor that cannot be restored shows no file.
            return Optional.empty();
        }
    }
}
