package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.Suggestions;
import org.rangedsl.advice.Wording;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Sketch;

/** Takes the parsed files of one request through the phases. */
final class TranslationRun {

    private final Settings settings;
    private final List<SyntaxTree> trees;
    private final CompileRequest request;
    private final SourceSketches workspace;
    private final DiagnosticsByFile findings = new DiagnosticsByFile();
    private final Doubts doubts = new Doubts();
    private final JavaErrors javaErrors;
    private final FinalPasses finishing;
    private final Suggestions suggestions;

    TranslationRun(Settings settings, CompileRequest request, JavacSession javac, List<SyntaxTree> trees) {
        this.settings = settings;
        this.request = request;
        this.trees = trees;
        workspace = new SourceSketches(request, javac, trees, settings.parser());
        javaErrors = new JavaErrors(request, settings.fileNames());
        finishing = new FinalPasses(workspace, findings, javaErrors);
        suggestions = new Suggestions(request);
    }

    /** The Java of each file without errors. */
    List<GeneratedFile> translate() {
        trees.forEach(tree -> findings.addAll(tree.errors()));
        new TypingRounds(workspace, request).run(trees, typed -> {
            if (settings.goal() != Settings.Goal.TYPES) {
                checkAndLower(typed);
            }
            settings.inspector().ifPresent(inspector -> inspector.accept(typed.semantics()));
        }, findings);
        finishing.run(settings.optimisation());
        return trees.stream().flatMap(tree -> finishing.fileOf(tree.file()).stream()).toList();
    }

    boolean hasErrors() {
        return trees.stream().anyMatch(tree -> findings.hasErrors(tree.file()));
    }

    /** The declarations of all sources, as the generated Java sees them. */
    SourcePath declarations() {
        return finishing.declarations();
    }

    void addJavaErrors(List<GeneratedFile> files) {
        findings.addAll(javaErrors.in(files, declarations()));
        for (Diagnostic error : javaErrors.inFaultyFiles()) {
            if (findings.inOrder(List.of(error.file())).stream()
                    .noneMatch(known -> known.line() == error.line() && known.isError())) {
                findings.add(error);
            }
        }
    }

    /** By file and position, in the user's terms, and without what may only echo a syntax error. */
    List<Diagnostic> diagnostics() {
        workspace.parsedFiles().stream().filter(tree -> !trees.contains(tree))
                .forEach(tree -> doubts.note(tree, tree.damage()));
        List<Diagnostic> all = new ArrayList<>();
        for (SyntaxTree tree : trees) {
            all.addAll(Wording.improve(findings.inOrder(List.of(tree.file())).stream()
                    .filter(found -> !doubts.cover(found, tree)).toList(), tree.file()));
        }
        if (hasErrors() && all.stream().noneMatch(Diagnostic::isError)) {
            // A file without Java must have a reason.
            all.addAll(doubts.causes());
        }
        if (hasErrors()) {
            workspace.processorErrors().stream().filter(error -> all.stream()
                    .noneMatch(known -> known.message().equals(error.message()))).toList().forEach(all::add);
        }
        return all;
    }

    /** The errors of {@code .java} files that no syntax error elsewhere may have caused. */
    List<Diagnostic> withoutEchoes(List<Diagnostic> inJavaFiles) {
        Set<String> damaged = doubts.causes().stream()
                .flatMap(cause -> MentionedNames.of(cause.file()).declared().stream()).collect(Collectors.toSet());
        return inJavaFiles.stream()
                .filter(found -> Collections.disjoint(MentionedNames.of(found.file()).used(), damaged)).toList();
    }

    private void checkAndLower(TypingRounds.Typed typed) {
        SyntaxTree tree = typed.semantics().tree();
        FileChecker.Findings found = new FileChecker(typed, workspace.declarations().supplements()).check(suggestions);
        findings.replace(tree.file(), found.diagnostics());
        doubts.note(tree, found.damage());
        javaErrors.checkFileName(tree);
        if (typed.isPlainJava()) {
            finishing.addPlain(fileOf(tree, tree.file().text(), Trace.identity(tree.file().text().length())));
        } else if (!findings.hasErrors(tree.file())) {
            JavaWriter writer = writerFor(typed);
            GeneratedFile lowered = lower(typed, writer);
            Sketch sketch = typed.semantics().sketch().orElseThrow();
            Lexemes lexemes = tree.lexemes();
            finishing.add(lowered, BoundCalls.of(sketch.java(), sketch.rendering().trace())
                    .without(writer.redirectedCalls().stream().map(arguments ->
                            lexemes.get(lexemes.indexAt(Nodes.region(arguments).start()) - 1).end() - 1).toList()));
        } else if (settings.goal() != Settings.Goal.TRANSLATION) {
            javaErrors.noteFaulty(tree.file(), found.faulty().stream().map(Nodes::region).toList(), found.javaErrors());
            draft(typed, found.faulty());
        }
    }

    private void draft(TypingRounds.Typed typed, Set<EObject> faulty) {
        JavaWriter writer = writerFor(typed);
        Draft.leaveOut(faulty, writer);
        GeneratedFile java;
        try {
            java = lower(typed, writer);
        } catch (NoSuchElementException | IllegalStateException e) {
            // A declaration has an error that its construct cannot be written with.
            return;
        }
        new Draft(java).attachTo(typed.semantics());
        finishing.addDraft(java);
    }

    private JavaWriter writerFor(TypingRounds.Typed typed) {
        return new JavaWriter(typed.semantics(), ConstructList.CONSTRUCTS,
                settings.optimisation() == Settings.Optimisation.ON ? JavaWriter.Phase.FINAL
                        : JavaWriter.Phase.UNOPTIMISED);
    }

    private static GeneratedFile lower(TypingRounds.Typed typed, JavaWriter writer) {
        SyntaxTree tree = typed.semantics().tree();
        Rendering java = Rendering.of(writer.file(typed.implicitImports()), tree.mended(), Rendering.Layout.INDENTED);
        return fileOf(tree, java.text(), java.trace());
    }

    private static GeneratedFile fileOf(SyntaxTree tree, String java, Trace trace) {
        return new GeneratedFile(tree.file(), tree.packageName(),
                tree.root().getTypes().stream().map(TypeDeclaration::getName).toList(), java, trace);
    }
}
