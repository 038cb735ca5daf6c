package org.rangedsl.ui.builder;

import com.google.common.collect.Iterables;
import com.google.common.collect.MapMaker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.analysis.Remarks;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.WorkspaceSource;

/** The warnings and the tasks, as the project's settings for Java ask for them. */
final class RemarkMarkers {
    /** By identity: a source gets a new result when its text changes, or a signature that it may use. */
    private static final Map<LastBuild.Result, List<Remarks.Unused>> UNUSED = new MapMaker().weakKeys().makeMap();
    private static final Map<LastBuild.Result, FromJava> FROM_JAVA = new MapMaker().weakKeys().makeMap();

    private final IJavaProject java;
    private final ProjectContents contents;

    /** The warnings of Eclipse's compiler, and the settings under which it gave them. */
    private record FromJava(Map<String, String> options, List<SourceWarning> warnings) { }

    RemarkMarkers(IJavaProject java) throws CoreException {
        this.java = java;
        contents = ProjectContents.of(java);
        renewJavaWarnings(LastBuild.of(java.getProject()).results());
    }

    /** In one run, which is much faster than one for each file. */
    private void renewJavaWarnings(Map<IFile, LastBuild.Result> results) throws CoreException {
        Map<String, String> options = java.getOptions(true);
        Map<IFile, GeneratedFile> due = new HashMap<>();
        for (Map.Entry<IFile, LastBuild.Result> entry : results.entrySet()) {
            LastBuild.Output output = entry.getValue().output().filter(made -> made.file().exists()).orElse(null);
            FromJava known = FROM_JAVA.get(entry.getValue());
            if (output != null && (MovedProblems.takeNoteOfCompilation(output.file()) || known == null
                    || !known.options().equals(options))) {
                FROM_JAVA.remove(entry.getValue());
                due.put(entry.getKey(), output.generated());
            }
        }
        JavaWarnings.in(due, null).forEach(
                (source, warnings) -> FROM_JAVA.put(results.get(source), new FromJava(options, warnings)));
    }

    Stream<Map<String, Object>> warningsIn(IFile file, LastBuild.Result result) {
        List<SourceWarning> fromJava = FROM_JAVA.containsKey(result) ? FROM_JAVA.get(result).warnings() : List.of();
        return sourceOf(file).flatMap(source -> SourceWarning
                .join(UNUSED.computeIfAbsent(result, key -> unusedIn(source)), fromJava, file).stream()
                .map(found -> ProblemMarkers.attributes(source, found.region(), found.message(), found.severity())));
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
