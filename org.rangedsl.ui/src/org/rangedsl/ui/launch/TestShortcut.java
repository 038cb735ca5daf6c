package org.rangedsl.ui.launch;

import static org.rangedsl.code.Invariant.require;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.junit.launcher.JUnitLaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.rangedsl.ui.Operations;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.documents.SourceEditor;

/** Run As and Debug As JUnit Test: on the method or class around the caret, on a file, or on a package. */
public final class TestShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        SourceLaunch.fileOf(selection).ifPresentOrElse(file -> SourceLaunch.of(file, unit -> start(unit, mode)),
                () -> new JUnitLaunchShortcut().launch(selection, mode));
    }

    @Override
    public void launch(IEditorPart part, String mode) {
        SourceLaunch.of(ResourceUtil.getFile(part.getEditorInput()), unit -> start(
                part instanceof SourceEditor editor ? aroundCaret(editor, unit).orElse(unit) : unit, mode));
    }

    private static void start(IJavaElement tests, String mode) {
        new JUnitLaunchShortcut().launch(new StructuredSelection(tests), mode);
    }

    /** A method without annotations is a helper, so its class is meant. */
    private static Optional<IJavaElement> aroundCaret(SourceEditor editor, ICompilationUnit unit) {
        int caret = editor.selection().getOffset();
        return Operations.compute("Finding the test", cancel -> {
            OptionalInt offset = GeneratedFiles.lastJavaOf(require(editor.file(), "the editor's file"))
                    .map(java -> java.trace().toGenerated(caret)).orElse(OptionalInt.empty());
            IJavaElement found = offset.isEmpty() ? null : unit.getElementAt(offset.getAsInt());
            return found instanceof IMethod method && method.getAnnotations().length > 0 ? Optional.of(found)
                    : Optional.ofNullable(found).map(element -> element.getAncestor(IJavaElement.TYPE));
        });
    }
}
