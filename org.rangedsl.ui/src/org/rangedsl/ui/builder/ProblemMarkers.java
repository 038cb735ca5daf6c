package org.rangedsl.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaModelMarker;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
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
    static void update(IFile source, Result result, RemarkMarkers remarks) throws CoreException {
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        if (result.output().isPresent()) {
            diagnostics.addAll(javaErrors(result.output().get()));
        }
        show(source, TYPE, Stream.concat(remarks.warningsIn(source, result), diagnostics.stream()
                .map(found -> attributes(found.file(), found.region(), message(found),
                        found.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING))));
        show(source, IJavaModelMarker.TASK_MARKER, remarks.tasksIn(source));
    }

    private static void show(IFile source, String type, Stream<Map<String, Object>> wanted) throws CoreException {
        Set<Map<String, Object>> missing = wanted.collect(Collectors.toCollection(HashSet::new));
        for (IMarker marker : source.findMarkers(type, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(Map.copyOf(marker.getAttributes()))) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : missing) {
            source.createMarker(type, attributes);
        }
    }

    private static List<Diagnostic> javaErrors(Output output) throws CoreException {
        if (!output.file().exists()) {
            return List.of();
        }
        return Arrays.stream(output.file().findMarkers(MovedProblems.TYPE, false, IResource.DEPTH_ZERO))
                .filter(MovedProblems::isError).map(marker -> {
                    int start = Math.max(0, marker.getAttribute(IMarker.CHAR_START, 0));
                    int end = Math.max(start, marker.getAttribute(IMarker.CHAR_END, 0));
                    return Diagnostic.error(output.generated().source(),
                            output.generated().trace().toSource(new Region(start, end)), DiagnosticCode.JAVA,
                            marker.getAttribute(IMarker.MESSAGE, ""));
                }).toList();
    }

    static Map<String, Object> attributes(SourceFile file, Region region, String message, int severity) {
        return Map.of(IMarker.SOURCE_ID, SOURCE, IMarker.MESSAGE, message, IMarker.SEVERITY, severity,
                IMarker.LINE_NUMBER, file.lines().line(region.start()), IMarker.CHAR_START, region.start(),
                IMarker.CHAR_END, region.end());
    }
}
