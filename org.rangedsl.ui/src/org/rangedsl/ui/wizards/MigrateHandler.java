package org.rangedsl.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.rangedsl.ide.migrate.Direction;
import org.rangedsl.ide.refactoring.ChangePlan;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.refactoring.PlanWizard;

/** Migrates or ejects the selected files, packages, folders and projects, with a preview and one undo. */
public final class MigrateHandler extends AbstractHandler {

    private static final String EJECT = "org.rangedsl.ui.eject";

    @Override
    public Object execute(ExecutionEvent event) {
        boolean ejects = event.getCommand().getId().equals(EJECT);
        MigrationSelection selection = new MigrationSelection(
                List.of(HandlerUtil.getCurrentStructuredSelection(event).toArray()),
                ejects ? new Direction.ToJava() : Direction.ToRangeDsl.USUAL);
        if (!IDE.saveAllEditors(selection.projects().toArray(IResource[]::new), true)) {
            return null;
        }
        // An editor would follow its file to the new name, and stay one for the old language.
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        List<IFile> closed = new ArrayList<>();
        for (IEditorReference editor : page.getEditorReferences()) {
            fileOf(editor).filter(selection::contains).filter(any -> page.closeEditors(
                    new IEditorReference[] {editor}, true)).ifPresent(closed::add);
        }
        Map<Path, Path> moves = new ConcurrentHashMap<>();
        PlanWizard.open(ejects ? "Eject to Java" : "Migrate to RangeDSL", Optional.empty(), (none, cancel) -> {
            ChangePlan plan = selection.plan(cancel);
            moves.putAll(plan.moves());
            return plan;
        }, HandlerUtil.getActiveShell(event));
        Operations.run("Cannot enable RangeDSL", monitor -> {
            for (IProject project : moves.values().stream().map(Resources::handleAt).filter(IFile::exists)
                    .filter(Resources::isRdsl).map(IFile::getProject).distinct().toList()) {
                ProjectSetup.enable(JavaCore.create(project));
            }
        });
        closed.forEach(file -> Editors.open(
                file.exists() ? file : Resources.handleAt(moves.get(file.getLocation().toPath())), Region.at(0)));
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
