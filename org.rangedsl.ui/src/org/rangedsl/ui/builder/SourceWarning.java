package org.rangedsl.ui.builder;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.JavaWarningFilter;
import org.rangedsl.ide.analysis.Remarks;

/**
 * An optional problem in a {@code .rdsl} file.
 *
 * @param severity a marker's, as the project's settings for Java choose it, so it may be that of an error
 */
public record SourceWarning(Region region, String message, int severity) {
    private static final Map<String, Integer> SEVERITIES = Map.of(JavaCore.ERROR, IMarker.SEVERITY_ERROR,
            JavaCore.WARNING, IMarker.SEVERITY_WARNING, JavaCore.INFO, IMarker.SEVERITY_INFO);

    static SourceWarning of(JavaWarningFilter.Kept kept) {
        return new SourceWarning(kept.region(), kept.message(), kept.problem().isError() ? IMarker.SEVERITY_ERROR
                : kept.problem().isWarning() ? IMarker.SEVERITY_WARNING : IMarker.SEVERITY_INFO);
    }

    /**
     * Adds what RangeDSL itself finds unused, which it can tell in a file with errors too, and for a span variable.
     * Takes null for a file outside the workspace.
     */
    public static List<SourceWarning> join(List<Remarks.Unused> unused, List<SourceWarning> fromJava, IFile file) {
        if (file != null && JavaWarnings.areIgnoredIn(file)) {
            return List.of();
        }
        List<SourceWarning> own = unused.stream()
                .flatMap(found -> Stream.ofNullable(SEVERITIES.get(settingFor(found, file)))
                        .map(severity -> new SourceWarning(found.region(), found.message(), severity))).toList();
        return Stream.concat(own.stream(), fromJava.stream().filter(theirs -> own.stream().noneMatch(
                ours -> ours.region.contains(theirs.region) && ours.message.equals(theirs.message)))).toList();
    }

    private static String settingFor(Remarks.Unused unused, IFile file) {
        String option = unused.topic() == Remarks.Topic.UNUSED_IMPORT ? JavaCore.COMPILER_PB_UNUSED_IMPORT
                : JavaCore.COMPILER_PB_UNUSED_LOCAL;
        return file == null ? JavaCore.getOption(option) : JavaCore.create(file.getProject()).getOption(option, true);
    }
}
