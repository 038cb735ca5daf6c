package org.rangedsl.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.documents.Editors;
import org.rangedsl.ui.editor.RangeDslEditor;
import org.rangedsl.ui.project.ProjectSetup;

/** Turns the selected {@code .java} files into {@code .rdsl} files, which takes no more than renaming them. */
public final class ConvertHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        List<IFile> files = new ArrayList<>();
        for (Object element : HandlerUtil.getCurrentStructuredSelection(event)) {
            files.add((IFile) Adapters.adapt(element, IResource.class));
        }
        List<String> obstacles = files.stream().flatMap(file -> obstacle(file).stream()).toList();
        if (!obstacles.isEmpty()) {
            MessageDialog.openError(HandlerUtil.getActiveShell(event), "Cannot Convert", String.join("\n", obstacles));
            return null;
        }
        if (!IDE.saveAllEditors(files.toArray(IResource[]::new), true)) {
            return null;
        }
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        for (IFile file : files) {
            page.closeEditors(page.findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT), true);
        }
        boolean isDone = Operations.run("Cannot convert to RangeDSL", monitor -> {
            for (IFile file : files) {
                ProjectSetup.enable(JavaCore.create(file.getProject()));
                file.move(renamed(file).getFullPath(), IResource.KEEP_HISTORY, null);
                IDE.setDefaultEditor(renamed(file), RangeDslEditor.ID);
            }
        });
        if (isDone && files.size() == 1) {
            Editors.open(renamed(files.get(0)), Region.at(0));
        }
        return null;
    }

    private static Optional<String> obstacle(IFile file) {
        if (file.getName().endsWith("-info.java")) {
            return Optional.of(file.getName() + " must stay a Java file.");
        }
        if (file.isDerived(IResource.CHECK_ANCESTORS)) {
            return Optional.of(file.getName() + " is generated.");
        }
        return renamed(file).exists() ? Optional.of(renamed(file).getName() + " already exists.") : Optional.empty();
    }

    static IFile renamed(IFile file) {
        String name = file.getFullPath().removeFileExtension().lastSegment() + SourceFile.EXTENSION;
        return file.getParent().getFile(IPath.fromPortableString(name));
    }
}
