package org.rangedsl.ui.builder;

import com.google.common.collect.Iterables;
import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Remarks;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.WorkspaceSource;

/** The warnings for what is not used, and the tasks, as the project's settings for Java ask for them. */
public final class RemarkMarkers {
    /** By identity: a source gets a new result when its text changes, or a signature that it may use. */
    private static final Map<LastBuild.Result, List<Remarks.Unused>> UNUSED = new MapMaker().weakKeys().makeMap();

    private final IJavaProject java;
    private final ProjectContents contents;

    RemarkMarkers(IJavaProject java) throws CoreException {
        this.java = java;
        contents = ProjectContents.of(java);
    }

    /** Takes null for a file outside the workspace. */
    public static boolean isWanted(Remarks.Unused unused, IProject project) {
        String option = unused.topic() == Remarks.Topic.UNUSED_IMPORT ? JavaCore.COMPILER_PB_UNUSED_IMPORT
                : JavaCore.COMPILER_PB_UNUSED_LOCAL;
        return !JavaCore.IGNORE.equals(
                project == null ? JavaCore.getOption(option) : JavaCore.create(project).getOption(option, true));
    }

    Stream<Map<String, Object>> warningsIn(IFile file, LastBuild.Result result) {
        return sourceOf(file).flatMap(source -> UNUSED.computeIfAbsent(result, key -> unusedIn(source)).stream()
                .filter(unused -> isWanted(unused, java.getProject()))
                .map(unused -> ProblemMarkers.attributes(source, unused.region(), unused.message(),
                        IMarker.SEVERITY_WARNING)));
    }

    private List<Remarks.Unused> unusedIn(SourceFile source) {
        return LargeStack.call(() -> Remarks.unused(SourceParser.parse(source),
                () -> TypeCatalogue.of(contents.asProject().sources(), contents.environment().classPath()),
                new JavaModelMembers(java)));
    }

    Stream<Map<String, Object>> tasksIn(IFile file) {
        List<String> tags = listOf(JavaCore.COMPILER_TASK_TAGS);
        List<String> priorities = listOf(JavaCore.COMPILER_TASK_PRIORITIES);
        return sourceOf(file).flatMap(source -> Remarks.tasks(source, tags).stream().map(task -> {
            String priority = Iterables.get(priorities, tags.indexOf(task.tag()), "");
            return Map.of(IMarker.MESSAGE, task.text(), IMarker.USER_EDITABLE, false, IMarker.PRIORITY,
                    priority.equals(JavaCore.COMPILER_TASK_PRIORITY_HIGH) ? IMarker.PRIORITY_HIGH
                            : priority.equals(JavaCore.COMPILER_TASK_PRIORITY_LOW) ? IMarker.PRIORITY_LOW
                            : IMarker.PRIORITY_NORMAL,
                    IMarker.LINE_NUMBER, source.lines().line(task.region().start()),
                    IMarker.CHAR_START, task.region().start(), IMarker.CHAR_END, task.region().end());
        }));
    }

    private Stream<SourceFile> sourceOf(IFile file) {
        return Stream.ofNullable(contents.sources().get(file)).map(WorkspaceSource::source);
    }

    private List<String> listOf(String option) {
        return Stream.of(java.getOption(option, true).split(",")).map(String::strip).filter(word -> !word.isEmpty())
                .toList();
    }
}
