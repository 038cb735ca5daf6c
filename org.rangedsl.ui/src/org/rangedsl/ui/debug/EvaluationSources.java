package org.rangedsl.ui.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchListener;
import org.eclipse.debug.core.sourcelookup.ISourceLookupDirector;
import org.eclipse.debug.core.sourcelookup.ISourceLookupParticipant;
import org.eclipse.jdt.debug.core.IJavaDebugTarget;
import org.eclipse.jdt.debug.core.IJavaType;
import org.rangedsl.ui.builder.GeneratedFiles;
import org.rangedsl.ui.project.Resources;

/**
 * Has conditions and watch expressions compiled in the generated Java, and so with the file's imports. The debugger
 * looks up the source of the frame's type for that, and can do nothing with a {@code .rdsl} file.
 */
public final class EvaluationSources implements ILaunchListener {
    /** Finds what another participant finds, but for a type its Java. Frames still lead to the source. */
    private record JavaOfTypes(ISourceLookupParticipant inner) implements ISourceLookupParticipant {
        @Override
        public Object[] findSourceElements(Object element) throws CoreException {
            Object[] found = inner.findSourceElements(element);
            if (!(element instanceof IJavaType) || found == null) {
                return found;
            }
            List<Object> java = new ArrayList<>();
            for (Object each : found) {
                java.add(each instanceof IFile file && Resources.isRdsl(file)
                        ? GeneratedFiles.outputOf(file).orElse(file) : each);
            }
            return java.toArray();
        }

        @Override
        public void init(ISourceLookupDirector director) {
            inner.init(director);
        }

        @Override
        public String getSourceName(Object element) throws CoreException {
            return inner.getSourceName(element);
        }

        @Override
        public void sourceContainersChanged(ISourceLookupDirector director) {
            inner.sourceContainersChanged(director);
        }

        @Override
        public void dispose() {
            inner.dispose();
        }
    }

    /** A launch gets its target before the first breakpoint can be hit. */
    @Override
    public synchronized void launchChanged(ILaunch launch) {
        if (launch.getDebugTarget() instanceof IJavaDebugTarget
                && launch.getSourceLocator() instanceof ISourceLookupDirector director
                && Stream.of(director.getParticipants()).noneMatch(JavaOfTypes.class::isInstance)) {
            ISourceLookupParticipant[] own = director.getParticipants();
            director.removeParticipants(own);
            director.addParticipants(Stream.of(own).map(JavaOfTypes::new).toArray(ISourceLookupParticipant[]::new));
        }
    }

    @Override
    public void launchAdded(ILaunch launch) {
        launchChanged(launch);
    }

    @Override
    public void launchRemoved(ILaunch launch) {
        // The launch disposes of its participants.
    }
}
