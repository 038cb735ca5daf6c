package org.rangedsl.ui.builder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.build.SignatureFingerprint;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.ui.builder.LastBuild.Output;
import org.rangedsl.ui.builder.LastBuild.Result;
import org.rangedsl.ui.project.GeneratedFolder;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;
import org.rangedsl.ui.project.WorkspaceSource;

/** One run of the generator: translates the sources that a change can affect, and brings the output up to date. */
final class Generation {
    private final IJavaProject java;
    private final ProjectContents contents;
    private final LastBuild previous;
    private final CancelIndicator cancel;
    private final Map<IFile, Result> results;

    Generation(IJavaProject java, ProjectContents contents, LastBuild previous, CancelIndicator cancel) {
        this.java = java;
        this.contents = contents;
        this.previous = previous;
        this.cancel = cancel;
        this.results = new HashMap<>(previous.results());
        results.keySet().retainAll(contents.sources().keySet());
    }

    /** The sources that were added, changed or removed, and those whose output is gone. */
    Set<IFile> changed() {
        Set<IFile> files = new HashSet<>(previous.sources().keySet());
        files.addAll(contents.sources().keySet());
        files.removeIf(file -> previous.sources().get(file) == contents.sources().get(file)
                && outputIn(results, file).map(output -> output.file().exists()).orElse(true));
        return files;
    }

    /** Translates the files; then those that failed before, and all that may depend on a signature that changed. */
    Map<IFile, Result> run(Set<IFile> changed) throws CoreException, IOException {
        translate(changed);
        if (!changed.containsAll(contents.sources().keySet())) {
            Map<IFile, MentionedNames> mentions = new HashMap<>();
            contents.sources().forEach((file, source) -> mentions.put(file, source.mentions()));
            Set<IFile> affected = new HashSet<>(MentionedNames.users(namesWithNewSignatures(changed), mentions));
            results.keySet().stream().filter(file -> outputIn(results, file).isEmpty()).forEach(affected::add);
            affected.removeAll(changed);
            translate(affected);
        }
        deleteOrphans();
        return results;
    }

    private Set<String> namesWithNewSignatures(Set<IFile> changed) throws IOException {
        Set<String> names = new HashSet<>();
        try (SignatureFingerprint signatures = new SignatureFingerprint()) {
            for (IFile file : changed) {
                Optional<String> before = javaOf(file, previous.sources(), previous.results());
                Optional<String> now = javaOf(file, contents.sources(), results);
                if (before.isEmpty() || now.isEmpty()
                        || !signatures.of(before.get()).equals(signatures.of(now.get()))) {
                    Stream.of(previous.sources(), contents.sources()).flatMap(all -> Stream.ofNullable(all.get(file)))
                            .forEach(source -> names.addAll(source.mentions().declared()));
                }
            }
        }
        return names;
    }

    private static Optional<String> javaOf(IFile file, Map<IFile, WorkspaceSource> sources, Map<IFile, Result> made) {
        return Resources.isRdsl(file) ? outputIn(made, file).map(output -> output.generated().text())
                : Optional.ofNullable(sources.get(file)).map(source -> source.source().text());
    }

    private static Optional<Output> outputIn(Map<IFile, Result> made, IFile source) {
        return Optional.ofNullable(made.get(source)).flatMap(Result::output);
    }

    private void translate(Set<IFile> files) throws CoreException {
        Map<SourceFile, IFile> due = new LinkedHashMap<>();
        contents.sources().forEach((file, source) -> {
            if (files.contains(file) && Resources.isRdsl(file)) {
                source.failure().ifPresentOrElse(failure -> results.put(file, failed(failure)),
                        () -> due.put(source.source(), file));
            }
        });
        if (due.isEmpty()) {
            return;
        }
        List<SourceFile> context = new ArrayList<>(contents.asProject().sources());
        context.removeAll(due.keySet());
        Translation translation = new RangeDslCompiler().translate(new CompileRequest(List.copyOf(due.keySet()),
                context, contents.classPath(), contents.javacOptions(), cancel));
        Map<SourceFile, List<Diagnostic>> diagnostics =
                translation.diagnostics().stream().collect(Collectors.groupingBy(Diagnostic::file));
        due.forEach((source, file) ->
                results.put(file, new Result(diagnostics.getOrDefault(source, List.of()), Optional.empty())));
        Map<IFile, IFile> owners = new HashMap<>();
        results.forEach((source, result) -> result.output().ifPresent(output -> owners.put(output.file(), source)));
        for (GeneratedFile generated : translation.files()) {
            IFile source = due.get(generated.source());
            results.put(source, place(generated, source, owners));
        }
    }

    private Result place(GeneratedFile generated, IFile source, Map<IFile, IFile> owners) throws CoreException {
        IFile target = GeneratedFolder.of(contents.folders().get(source)).in(java.getProject())
                .getFile(generated.relativePath());
        IFile owner = owners.putIfAbsent(target, source);
        if (owner != null) {
            return failed(Diagnostic.error(generated.source(), Region.at(0), DiagnosticCode.JAVA,
                    owner.getProjectRelativePath() + " has the same name and package; rename one of the two"));
        }
        ProjectSetup.addOutputFolder(java, contents.folders().get(source));
        if (!GeneratedFiles.holds(target, generated.text()) || linesMoved(source, generated)
                || !GeneratedFiles.sourceOf(target).equals(Optional.of(source))) {
            GeneratedFiles.write(target, generated.text(), source);
        }
        return new Result(results.get(source).diagnostics(), Optional.of(new Output(target, generated)));
    }

    /** Class files hold the source's line numbers, so they must be made again even if the Java is the same. */
    private boolean linesMoved(IFile source, GeneratedFile generated) {
        return outputIn(previous.results(), source)
                .map(output -> !SourceLines.of(output.generated()).equals(SourceLines.of(generated))).orElse(false);
    }

    /** A source with errors keeps its last output, so that its users show no errors of their own. */
    private void deleteOrphans() throws CoreException {
        for (IFile generated : GeneratedFiles.all(java.getProject())) {
            Result result = results.get(GeneratedFiles.sourceOf(generated).orElseThrow());
            if (result == null || result.output().filter(output -> !output.file().equals(generated)).isPresent()) {
                GeneratedFiles.delete(generated);
            }
        }
    }

    private static Result failed(Diagnostic error) {
        return new Result(List.of(error), Optional.empty());
    }
}
