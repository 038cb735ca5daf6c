package org.rangedsl.ui.launch;

import java.util.HashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jdt.debug.core.JDIDebugModel;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.Resources;

/** Line breakpoints in {@code .rdsl} files. The debugger finds their classes by the source name in the class files. */
public final class Breakpoints implements IToggleBreakpointsTarget {

    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        return part instanceof SourceEditor editor && editor.file().isPresent()
                && selection instanceof ITextSelection;
    }

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        SourceEditor editor = (SourceEditor) part;
        IFile file = editor.file().orElseThrow();
        int line = ((ITextSelection) selection).getStartLine() + 1;
        for (IBreakpoint breakpoint : DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()) {
            if (breakpoint instanceof ILineBreakpoint existing && file.equals(existing.getMarker().getResource())
                    && editor.lineOf(existing.getMarker()) == line) {
                existing.delete();
                return;
            }
        }
        JDIDebugModel.createStratumBreakpoint(file, null, file.getName(), null, classPatterns(file, editor), line,
                -1, -1, 0, true, new HashMap<>());
    }

    /** The whole package, so that the breakpoint outlasts a type's renaming; in the unnamed one, the file's types. */
    private static String classPatterns(IFile file, SourceEditor editor) {
        SyntaxTree tree = SourceParser.parse(new SourceFile(Resources.pathOf(file), editor.document().get()));
        return !tree.packageName().isEmpty() ? tree.packageName() + ".*"
                : Stream.concat(Stream.of(tree.file().baseName()), FileOutline.of(tree).stream().map(Symbol::name))
                        .distinct().map(type -> type + "*").collect(Collectors.joining(","));
    }

    @Override
    public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
        throw new UnsupportedOperationException("RangeDSL has line breakpoints only");
    }

    @Override
    public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        return false;
    }

    @Override
    public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {
        throw new UnsupportedOperationException("RangeDSL has line breakpoints only");
    }
}
