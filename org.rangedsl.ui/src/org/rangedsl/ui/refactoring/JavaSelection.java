package org.rangedsl.ui.refactoring;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IMember;
import org.eclipse.jdt.core.IMethod;
import org.eclipse.jdt.ui.JavaUI;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ui.documents.SourcePlace;
import org.rangedsl.ui.project.RelatedProjects;
import org.rangedsl.ui.project.Resources;

/**
 * What a command of the Java tools applies to.
 *
 * @param editor the Java editor, if it is the part; else a member is selected in a view
 */
record JavaSelection(IWorkbenchPart part, Optional<ITextEditor> editor, IJavaElement element) {
    /** Empty for anything else, and where no project has to do with RangeDSL. */
    static Optional<JavaSelection> in(IWorkbenchPart part) throws CoreException {
        JavaSelection found;
        if (part instanceof ITextEditor editor && JavaUI.ID_CU_EDITOR.equals(part.getSite().getId())
                && JavaUI.getEditorInputJavaElement(editor.getEditorInput()) instanceof ICompilationUnit unit) {
            found = new JavaSelection(part, Optional.of(editor), unit);
        } else if (part instanceof IViewPart
                && part.getSite().getPage().getSelection() instanceof IStructuredSelection rows
                && rows.size() == 1 && rows.getFirstElement() instanceof IMember member) {
            found = new JavaSelection(part, Optional.empty(), member);
        } else {
            return Optional.empty();
        }
        IResource file = found.element.getResource();
        return file != null && file.exists() && RelatedProjects.of(file.getProject()).useRangeDsl()
                ? Optional.of(found) : Optional.empty();
    }

    /** The member that is selected, or named at the caret. */
    Optional<IMember> member() throws CoreException {
        if (!(element instanceof ICompilationUnit unit)) {
            return Optional.of((IMember) element);
        }
        unit.reconcile(ICompilationUnit.NO_AST, false, null, null);
        return Stream.of(unit.codeSelect(text().getOffset(), text().getLength())).filter(IMember.class::isInstance)
                .map(IMember.class::cast).findFirst();
    }

    Optional<IMethod> method() throws CoreException {
        return member().filter(IMethod.class::isInstance).map(IMethod.class::cast);
    }

    /** As {@link #method}, or else the one in which the caret stands. */
    Optional<IMethod> methodOrSurrounding() throws CoreException {
        Optional<IMethod> named = method();
        return named.isEmpty() && element instanceof ICompilationUnit unit
                && unit.getElementAt(text().getOffset()) instanceof IMethod around ? Optional.of(around) : named;
    }

    Optional<SourcePlace> place() throws CoreException {
        if (!(element instanceof ICompilationUnit unit)) {
            return SourcePlace.of((IMember) element);
        }
        IFile file = (IFile) unit.getResource();
        return Optional.of(new SourcePlace(file.getProject(), new SourceFile(Resources.pathOf(file), unit.getSource()),
                text().getOffset()));
    }

    Shell shell() {
        return part.getSite().getShell();
    }

    private ITextSelection text() {
        return (ITextSelection) part.getSite().getSelectionProvider().getSelection();
    }
}
