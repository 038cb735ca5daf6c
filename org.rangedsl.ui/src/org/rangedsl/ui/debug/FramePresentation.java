package org.rangedsl.ui.debug;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.DebugException;
import org.eclipse.jdt.debug.core.IJavaStackFrame;
import org.eclipse.jface.viewers.TreePath;
import org.rangedsl.compiler.SourceFile;

/** Has the debugger's views show the frames of {@code .rdsl} files in the terms of the source. */
@SuppressWarnings("restriction") // The views have no other way for a language to do so.
public final class FramePresentation implements IAdapterFactory {
    private static final Object VARIABLES =
            new org.eclipse.jdt.internal.debug.ui.variables.JavaStackFrameContentProvider() {
                @Override
                protected Object[] getAllChildren(Object frame,
                        org.eclipse.debug.internal.ui.viewers.model.provisional.IPresentationContext context,
                        org.eclipse.debug.internal.ui.viewers.model.provisional.IViewerUpdate update)
                        throws CoreException {
                    Object[] all = super.getAllChildren(frame, context, update);
                    try {
                        return all.length == 0 ? all : UserVariables.of((IJavaStackFrame) frame, all);
                    } catch (DebugException resumed) {
                        update.cancel();
                        return EMPTY;
                    }
                }
            };

    private static final Object LABEL = new org.eclipse.debug.internal.ui.model.elements.DebugElementLabelProvider() {
        @Override
        protected String getLabel(TreePath path,
                org.eclipse.debug.internal.ui.viewers.model.provisional.IPresentationContext context, String column)
                throws CoreException {
            return super.getLabel(path, context, column).replaceFirst("\\$flat\\w*\\(.*?\\)", "(...)");
        }
    };

    static boolean isRangeDsl(IJavaStackFrame frame) {
        try {
            return String.valueOf(frame.getSourceName()).endsWith(SourceFile.EXTENSION);
        } catch (DebugException resumed) {
            return false;
        }
    }

    /** Null leaves a frame to the Java tools. */
    @Override
    public <T> T getAdapter(Object adapted, Class<T> type) {
        return adapted instanceof IJavaStackFrame frame && isRangeDsl(frame)
                ? Stream.of(VARIABLES, LABEL).filter(type::isInstance).map(type::cast).findFirst().orElse(null) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {org.eclipse.debug.internal.ui.viewers.model.provisional.IElementContentProvider.class,
            org.eclipse.debug.internal.ui.viewers.model.provisional.IElementLabelProvider.class};
    }
}
