package org.rangedsl.ui.builder;

import static org.rangedsl.code.Invariant.require;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.XtextFrontEnd;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.build.ExportedSignatures;
import org.rangedsl.build.Retranslation;
import org.rangedsl.build.SourceChanges;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ui.builder.LastBuild.Output;
import org.rangedsl.ui.builder.LastBuild.Result;
import org.rangedsl.ui.project.GeneratedFolder;
import org.rangedsl.ui.project.ProjectContents;
import org.rangedsl.ui.project.ProjectSetup;
import org.rangedsl.ui.project.Resources;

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
        files.addAll(previous.exported().keySet());
        files.addAll(contents.sources().keySet());
        files.removeIf(file -> previous.sources().containsKey(file)
                && previous.sources().get(file) == contents.sources().get(file)
                && outputIn(results, file).map(output -> output.file().exists()).orElse(true));
        return files;
    }

    /** Translates the files, those that failed before, and all that may depend on a signature that changed. */
    LastBuild run(Set<IFile> changed, List<String> environment, String classFolders)
            throws CoreException, IOException {
        Map<SourceFile, IFile> readable = new LinkedHashMap<>();
        contents.sources().forEach((file, source) -> {
            if (source.failure().isEmpty()) {
                readable.put(source.source(), file);
            } else if (Resources.isRdsl(file)) {
                results.put(file, failed(source.failure().get()));
            }
        });
        Retranslation run = Retranslation.run(new CompileRequest(List.copyOf(readable.keySet()), List.of(),
                contents.environment(), cancel), changes(changed, readable),
                XtextFrontEnd::translate);
        write(run, readable);
        deleteOrphans();
        Map<IFile, ExportedSignatures> exported = new HashMap<>();
        readable.forEach((source, file) -> exported.put(file, run.exportedBy(source)));
        return new LastBuild(environment, classFolders, contents.sources(), exported, results);
    }

    private SourceChanges changes(Set<IFile> changed, Map<SourceFile, IFile> readable) {
        Map<IFile, ExportedSignatures> unseen = new HashMap<>(previous.exported());
        Map<SourceFile, ExportedSignatures> earlier = new HashMap<>();
        Set<SourceFile> due = new LinkedHashSet<>();
        readable.forEach((source, file) -> {
            Optional.ofNullable(unseen.remove(file)).ifPresent(exported -> earlier.put(source, exported));
            if (changed.contains(file) || Resources.isRdsl(file) && outputIn(results, file).isEmpty()) {
                due.add(source);
            }
        });
        return new SourceChanges(due, earlier, List.copyOf(unseen.values()));
    }

    private static Optional<Output> outputIn(Map<IFile, Result> made, IFile source) {
        return Optional.ofNullable(made.get(source)).flatMap(Result::output);
    }

    private void write(Retranslation run, Map<SourceFile, IFile> files) throws CoreException {
        Map<SourceFile, List<Diagnostic>> diagnostics =
                run.diagnostics().stream().collect(Collectors.groupingBy(Diagnostic::file));
        run.translated().forEach(source -> results.put(files.get(source),
                new Result(diagnostics.getOrDefault(source, List.of()), Optional.empty())));
        Map<IFile, IFile> owners = new HashMap<>();
        results.forEach((source, result) -> result.output().ifPresent(output -> owners.put(output.file(), source)));
        for (GeneratedFile generated : run.generated().values()) {
            IFile source = files.get(generated.source());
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
        GeneratedFiles.remember(source, generated);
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
            Result result = results.get(require(GeneratedFiles.sourceOf(generated), "the source of a generated file"));
            if (result == null || result.output().filter(output -> !output.file().equals(generated)).isPresent()) {
                GeneratedFiles.delete(generated);
            }
        }
    }

    private static Result failed(Diagnostic error) {
        return new Result(List.of(error), Optional.empty());
    }
}
