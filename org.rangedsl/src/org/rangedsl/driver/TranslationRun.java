package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.advice.Wording;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.backend.ParallelParts;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavaLevel;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.syntax.SyntaxTree;

/** Takes the parsed files of one request through the phases. */
final class TranslationRun implements AutoCloseable {

    private final Settings settings;
    private final List<SyntaxTree> trees;
    private final CompileRequest request;
    private final SourceSketches workspace;
    private final DiagnosticsByFile findings = new DiagnosticsByFile();
    private final SyntaxErrorEchoes echoes = new SyntaxErrorEchoes();
    private final JavaErrors javaErrors;
    private final List<JavacSession> ownSessions = new ArrayList<>();
    private final List<FileBatch> batches = new ArrayList<>();
    /** The run of javac that makes the classes can check their names too, which saves one before it. */
    private boolean isCheckedWhileCompiling;

    TranslationRun(Settings settings, CompileRequest request, JavacSession javac, List<SyntaxTree> trees) {
        this.settings = settings;
        this.request = request;
        this.trees = trees;
        workspace = new SourceSketches(request, javac, trees, settings);
        javaErrors = new JavaErrors(request, settings.fileNames());
        FileBatch.Shared shared = new FileBatch.Shared(settings, request, workspace, findings, javaErrors);
        List<List<SyntaxTree>> parts =
                FilePartition.of(trees, settings.inspector().isPresent() ? 1 : settings.threads());
        for (List<SyntaxTree> part : parts) {
            if (parts.size() > 1) {
                ownSessions.add(new JavacSession(request));
            }
            batches.add(new FileBatch(part, parts.size() > 1 ? ownSessions.get(batches.size()) : javac, shared));
        }
    }

    /** The Java of each file without errors. */
    List<GeneratedFile> translate() {
        trees.forEach(tree -> findings.addAll(tree.errors()));
        ParallelParts.forEach(batches, FileBatch::translate);
        batches.forEach(batch -> batch.noteDamage(echoes));
        isCheckedWhileCompiling = settings.goal() == Settings.Goal.COMPILATION
                && request.environment().processors().isEmpty() && !hasErrors();
        if (!isCheckedWhileCompiling) {
            ParallelParts.forEach(batches, FileBatch::check);
        }
        Map<SourceFile, GeneratedFile> files = new HashMap<>();
        batches.stream().flatMap(FileBatch::files).forEach(file -> files.put(file.source(), file));
        return trees.stream().map(SyntaxTree::file).filter(source -> !findings.hasErrors(source))
                .flatMap(source -> Stream.ofNullable(files.get(source))).toList();
    }

    /** The check of the files' names, if that has been left to the run of javac that makes the classes. */
    Optional<JavaBackend.Review> pendingReview() {
        Map<SourceFile, RewrittenFile> files = new HashMap<>();
        batches.forEach(batch -> batch.rewritten().forEach(file -> files.put(file.java().source(), file)));
        JavaLevel level = JavaLevel.of(request.environment());
        return !isCheckedWhileCompiling ? Optional.empty()
                : Optional.of((file, task, unit) -> !files.containsKey(file.source()) ? List.of()
                        : files.get(file.source()).changedNamesIn(AttributedText.of(task, unit, level)));
    }

    /** How many threads the files are worth. */
    int threads() {
        return batches.size();
    }

    boolean hasErrors() {
        return trees.stream().anyMatch(tree -> findings.hasErrors(tree.file()));
    }

    /** The declarations of all sources, as the generated Java sees them. */
    SourcePath declarations() {
        return workspace.declarations()
                .with(batches.stream().flatMap(batch -> batch.calledDeclarations().stream()).toList());
    }

    void addJavaErrors(List<GeneratedFile> files) {
        findings.addAll(javaErrors.in(files, declarations()));
        for (Diagnostic error : javaErrors.inFaultyFiles()) {
            if (findings.inOrder(List.of(error.file())).stream().noneMatch(known -> mayCause(known, error))) {
                findings.add(error);
            }
        }
    }

    /** A line gets one error. Those in a faulty member are known not to come from an unresolved name. */
    private boolean mayCause(Diagnostic known, Diagnostic error) {
        return known.isError() && known.line() == error.line()
                && (known.code() != DiagnosticCode.UNRESOLVED_NAME || !javaErrors.isInFaultyMember(error));
    }

    /** By file and position, in the user's terms, and without what may only echo a syntax error. */
    List<Diagnostic> diagnostics() {
        workspace.parsedFiles().stream().filter(tree -> !trees.contains(tree))
                .forEach(tree -> echoes.note(tree, tree.damage()));
        List<Diagnostic> all = new ArrayList<>();
        for (SyntaxTree tree : trees) {
            all.addAll(Wording.improve(findings.inOrder(List.of(tree.file())).stream()
                    .filter(found -> !echoes.mayInclude(found, tree)).toList(), tree.file()));
        }
        if (hasErrors() && all.stream().noneMatch(Diagnostic::isError)) {
            // A file without Java must have a reason.
            all.addAll(echoes.causes());
        }
        if (hasErrors()) {
            workspace.processorErrors().stream().filter(error -> all.stream()
                    .noneMatch(known -> known.message().equals(error.message()))).toList().forEach(all::add);
        }
        return all;
    }

    /** The errors of {@code .java} files that no syntax error elsewhere may have caused. */
    List<Diagnostic> withoutEchoes(List<Diagnostic> inJavaFiles) {
        Set<String> damaged = echoes.causes().stream()
                .flatMap(cause -> MentionedNames.of(cause.file()).declared().stream()).collect(Collectors.toSet());
        return inJavaFiles.stream()
                .filter(found -> Collections.disjoint(MentionedNames.of(found.file()).used(), damaged)).toList();
    }

    @Override
    public void close() {
        ownSessions.forEach(JavacSession::close);
    }
}
