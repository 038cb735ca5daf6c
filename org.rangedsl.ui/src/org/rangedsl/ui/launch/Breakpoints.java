package org.rangedsl.ui.launch;

import static org.rangedsl.code.Invariant.require;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetExtension2;
import org.eclipse.jdt.debug.core.IJavaBreakpoint;
import org.eclipse.jdt.debug.core.IJavaStratumLineBreakpoint;
import org.eclipse.jdt.debug.core.JDIDebugModel;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPart;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.Resources;

/** Line breakpoints in {@code .rdsl} files. The debugger finds their classes by the source name in the class files. */
public final class Breakpoints implements IToggleBreakpointsTargetExtension2 {
    /** How many classes of running programs have the breakpoint. */
    private static final String INSTALL_COUNT = "org.eclipse.jdt.debug.core.installCount";
    private static final String SUSPEND_POLICY = "org.eclipse.jdt.debug.core.suspendPolicy";

    static boolean isOnRangeDsl(Object breakpoint) {
        return breakpoint instanceof IJavaStratumLineBreakpoint line && line.getMarker() != null
                && Resources.isRdsl(line.getMarker().getResource());
    }

    /** Sets a breakpoint in a file that has moved, from the attributes of its marker at the former place. */
    public static void restore(IFile file, String text, Map<String, Object> attributes) throws CoreException {
        Map<String, Object> kept = new HashMap<>(attributes);
        kept.remove(INSTALL_COUNT);
        IJavaBreakpoint breakpoint = add(file, text, (Integer) attributes.get(IMarker.LINE_NUMBER), kept);
        // A new breakpoint gets the defaults for these two, whatever its attributes say.
        breakpoint.setEnabled(!Boolean.FALSE.equals(attributes.get(IBreakpoint.ENABLED)));
        if (attributes.get(SUSPEND_POLICY) instanceof Integer policy) {
            breakpoint.setSuspendPolicy(policy);
        }
    }

    private static IJavaBreakpoint add(IFile file, String text, int line, Map<String, Object> attributes)
            throws CoreException {
        return JDIDebugModel.createStratumBreakpoint(file, null, file.getName(), null, classPatterns(file, text), line,
                -1, -1, 0, true, attributes);
    }

    @Override
    public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
        return part instanceof SourceEditor editor && editor.file().isPresent()
                && selection instanceof ITextSelection;
    }

    @Override
    public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        SourceEditor editor = (SourceEditor) part;
        Optional<IBreakpoint> existing = at(editor, selection);
        if (existing.isPresent()) {
            existing.get().delete();
        } else {
            IFile file = require(editor.file(), "the editor's file");
            add(file, editor.document().get(), lineOf(selection), new HashMap<>());
        }
    }

    @Override
    public boolean canToggleBreakpointsWithEvent(IWorkbenchPart part, ISelection selection, Event event) {
        return event != null && (event.stateMask & (SWT.MOD1 | SWT.MOD2)) != 0
                && canToggleLineBreakpoints(part, selection) && at((SourceEditor) part, selection).isPresent();
    }

    /** As in Java, a double click with Ctrl opens the properties, and one with Shift enables or disables. */
    @Override
    public void toggleBreakpointsWithEvent(IWorkbenchPart part, ISelection selection, Event event)
            throws CoreException {
        IBreakpoint breakpoint = require(at((SourceEditor) part, selection), "the clicked breakpoint");
        if ((event.stateMask & SWT.MOD1) != 0) {
            ConditionPage.open(breakpoint, part.getSite().getShell());
        } else {
            breakpoint.setEnabled(!breakpoint.isEnabled());
        }
    }

    @Override
    public boolean canToggleBreakpoints(IWorkbenchPart part, ISelection selection) {
        return canToggleLineBreakpoints(part, selection);
    }

    @Override
    public void toggleBreakpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
        toggleLineBreakpoints(part, selection);
    }

    private static Optional<IBreakpoint> at(SourceEditor editor, ISelection selection) {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
                .filter(breakpoint -> breakpoint instanceof ILineBreakpoint
                        && require(editor.file(), "the editor's file").equals(breakpoint.getMarker().getResource())
                        && editor.lineOf(breakpoint.getMarker()) == lineOf(selection))
                .findFirst();
    }

    private static int lineOf(ISelection selection) {
        return ((ITextSelection) selection).getStartLine() + 1;
    }

    /** The whole package, so that the breakpoint outlasts a type's renaming; in the unnamed one, the file's types. */
    private static String classPatterns(IFile file, String text) {
        SyntaxTree tree = SourceParser.parse(new SourceFile(Resources.pathOf(file), text));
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
