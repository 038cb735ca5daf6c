package org.rangedsl.ui.refactoring;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.ui.actions.IJavaEditorActionDefinitionIds;
import org.eclipse.jdt.ui.actions.JdtActionConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.IDE;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.refactoring.MethodUses;
import org.rangedsl.ui.Failures;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.ProjectContents;

/**
 * The refactorings of the Java tools that RangeDSL carries out itself where they concern a {@code .rdsl} file. The
 * Java tools would work on the generated code.
 */
enum JavaToolsCommand {
    RENAME(IJavaEditorActionDefinitionIds.RENAME_ELEMENT, JdtActionConstants.RENAME) {
        @Override
        boolean takesOver(JavaSelection selection) throws CoreException {
            if (selection.editor().filter(InPlaceRename::continueInDialog).isPresent()) {
                return true;
            }
            Optional<IMember> member = selection.member().filter(JavaToolsCommand::isGenerated);
            if (member.isEmpty()) {
                return false;
            }
            // A file that is renamed with its type takes only its saved text along.
            if (member.get() instanceof IType
                    && !IDE.saveAllEditors(new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
                return true;
            }
            Optional<SourcePlace> place = selection.place();
            if (place.isPresent() && selection.editor().isPresent()) {
                return Operations.compute("Finding the name", cancel -> Optional.of(Lookup.of(
                                ProjectContents.around(place.get().project()), place.get().file(), cancel).names()))
                        .map(names -> InPlaceRename.start(selection.editor().get(), place.get(), names)).orElse(true);
            }
            place.ifPresent(name -> InPlaceRename.openDialog(name, member.get().getElementName(), selection.shell()));
            return place.isPresent();
        }
    },
    CHANGE_SIGNATURE(IJavaEditorActionDefinitionIds.MODIFY_METHOD_PARAMETERS, JdtActionConstants.MODIFY_PARAMETERS) {
        @Override
        boolean takesOver(JavaSelection selection) throws CoreException {
            return takesOver(selection, selection.methodOrSurrounding(), MethodDialogs::changeSignature);
        }
    },
    INLINE(IJavaEditorActionDefinitionIds.INLINE, JdtActionConstants.INLINE) {
        @Override
        boolean takesOver(JavaSelection selection) throws CoreException {
            return takesOver(selection, selection.method(), MethodDialogs::inline);
        }
    };

    private final String commandId;
    private final String actionId;

    JavaToolsCommand(String commandId, String actionId) {
        this.commandId = commandId;
        this.actionId = actionId;
    }

    static Optional<JavaToolsCommand> withId(String commandId) {
        return Stream.of(values()).filter(command -> command.commandId.equals(commandId)).findFirst();
    }

    /** Carries the command out, unless it is one for the Java tools. */
    abstract boolean takesOver(JavaSelection selection) throws CoreException;

    boolean takesOver(IWorkbenchPart part) {
        try {
            Optional<JavaSelection> selection = JavaSelection.in(part);
            return selection.isPresent() && takesOver(selection.get());
        } catch (CoreException e) {
            Failures.show("Cannot start the refactoring", e);
            return true;
        }
    }

    static boolean takesOver(JavaSelection selection, Optional<IMethod> method,
            BiConsumer<MethodDialogs, MethodUses> dialog) throws CoreException {
        Optional<SourcePlace> place = method.isPresent() && !method.get().isBinary() ? selection.place()
                : Optional.empty();
        if (place.isEmpty()) {
            return false;
        }
        MethodDialogs dialogs = new MethodDialogs(place.get(), selection.shell());
        Optional<MethodUses> uses = dialogs.method(MethodUses::concernsRangeDsl);
        uses.ifPresent(found -> dialog.accept(dialogs, found));
        return uses.isPresent();
    }

    void leaveToJavaTools(IWorkbenchPart part) {
        IActionBars bars = part instanceof IEditorPart editor ? editor.getEditorSite().getActionBars()
                : ((IViewPart) part).getViewSite().getActionBars();
        IAction action = bars.getGlobalActionHandler(actionId);
        if (action != null && action.isEnabled()) {
            action.run();
        }
    }

    private static boolean isGenerated(IMember member) {
        return GeneratedFiles.existingSourceOf(member.getResource()).isPresent();
    }
}
