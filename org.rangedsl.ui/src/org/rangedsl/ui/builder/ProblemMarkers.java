package org.rangedsl.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaModelMarker;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ui.builder.LastBuild.Output;
import org.rangedsl.ui.builder.LastBuild.Result;

/**
 * The markers on {@code .rdsl} files. They have the Java compiler's marker type, because only for that type does
 * Eclipse ask before it launches a project with errors, whose classes are out of date.
 */
public final class ProblemMarkers {
    private static final String TYPE = IJavaModelMarker.JAVA_MODEL_PROBLEM_MARKER;
    private static final String SOURCE = "RangeDSL";

    private ProblemMarkers() {
    }

    public static boolean isOurs(IMarker marker) {
        return SOURCE.equals(marker.getAttribute(IMarker.SOURCE_ID, ""));
    }

    /** A diagnostic as the Problems view and the editor word it. */
    public static String message(Diagnostic diagnostic) {
        return diagnostic.message() + " [" + diagnostic.code().id() + "]";
    }

    /** Shows a source's own diagnostics and the Java errors of its output. Markers that are right stay. */
    static void update(IFile source, Result result) throws CoreException {
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        if (result.output().isPresent()) {
            diagnostics.addAll(javaErrors(result.output().get()));
        }
        Set<Map<String, Object>> missing = new HashSet<>();
        diagnostics.forEach(diagnostic -> missing.add(attributes(diagnostic)));
        for (IMarker marker : source.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(Map.copyOf(marker.getAttributes()))) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : missing) {
            source.createMarker(TYPE, attributes);
        }
    }

    private static List<Diagnostic> javaErrors(Output output) throws CoreException {
        if (!output.file().exists()) {
            return List.of();
        }
        return Arrays.stream(output.file().findMarkers(TYPE, false, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                .map(marker -> {
                    int start = Math.max(0, marker.getAttribute(IMarker.CHAR_START, 0));
                    int end = Math.max(start, marker.getAttribute(IMarker.CHAR_END, 0));
                    return Diagnostic.error(output.generated().source(),
                            output.generated().trace().toSource(new Region(start, end)), DiagnosticCode.JAVA,
                            marker.getAttribute(IMarker.MESSAGE, ""));
                }).toList();
    }

    private static Map<String, Object> attributes(Diagnostic diagnostic) {
        return Map.of(IMarker.SOURCE_ID, SOURCE,
                IMarker.MESSAGE, message(diagnostic),
                IMarker.SEVERITY, diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER, diagnostic.line(),
                IMarker.CHAR_START, diagnostic.region().start(),
                IMarker.CHAR_END, diagnostic.region().end());
    }
}
