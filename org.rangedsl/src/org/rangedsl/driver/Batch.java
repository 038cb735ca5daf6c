package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.Suggestions;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.polishing.YieldParentheses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Sketch;

/** Some of a request's files, which one thread at a time takes through the phases with a javac of its own. */
final class Batch {
    private final List<SyntaxTree> trees;
    private final JavacSession javac;
    private final Shared shared;
    private final FinalPasses finishing;
    private final List<GeneratedFile> plainFiles = new ArrayList<>();
    private final Map<SyntaxTree, List<Region>> damage = new HashMap<>();

    /** What all batches of a request work with. */
    record Shared(Settings settings, CompileRequest request, SourceSketches workspace, DiagnosticsByFile findings,
            JavaErrors javaErrors) {
    }

    Batch(List<SyntaxTree> trees, JavacSession javac, Shared shared) {
        this.trees = trees;
        this.javac = javac;
        this.shared = shared;
        finishing = new FinalPasses(shared.workspace, javac, shared.findings, shared.javaErrors);
    }

    /** Types, checks and lowers the files. */
    void lower() {
        Settings settings = shared.settings;
        Suggestions suggestions = new Suggestions(shared.request);
        new TypingRounds(shared.workspace, javac, shared.request, settings.inspector().isPresent()
                ? TypingRounds.Extent.WHOLE_FILE : TypingRounds.Extent.NEW_CODE).run(trees, typed -> {
                    if (settings.goal() != Settings.Goal.TYPES) {
                        checkAndLower(typed, suggestions);
                    }
                    settings.inspector().ifPresent(inspector -> inspector.accept(typed.semantics()));
                }, shared.findings);
    }

    FinalPasses finishing() {
        return finishing;
    }

    /** The Java of the files so far, in any order. */
    Stream<GeneratedFile> files() {
        return Stream.concat(plainFiles.stream(), finishing.files().stream().map(RewrittenFile::java));
    }

    void noteDamage(Doubts doubts) {
        trees.stream().filter(damage::containsKey).forEach(tree -> doubts.note(tree, damage.get(tree)));
    }

    private void checkAndLower(TypingRounds.Typed typed, Suggestions suggestions) {
        SyntaxTree tree = typed.semantics().tree();
        FileChecker.Findings found =
                new FileChecker(typed, shared.workspace.declarations().supplements()).check(suggestions);
        shared.findings.replace(tree.file(), found.diagnostics());
        damage.put(tree, found.damage());
        shared.javaErrors.checkFileName(tree);
        if (typed.isPlainJava()) {
            plainFiles.add(fileOf(tree, tree.file().text(), Trace.identity(tree.file().text().length())));
        } else if (!shared.findings.hasErrors(tree.file())) {
            finishing.add(rewrite(typed));
        } else if (shared.settings.goal() != Settings.Goal.TRANSLATION) {
            shared.javaErrors.noteFaulty(tree.file(), found.faulty().stream().map(Nodes::region).toList(),
                    found.javaErrors());
            draft(typed, found.faulty());
        }
    }

    private RewrittenFile rewrite(TypingRounds.Typed typed) {
        JavaWriter writer = writerFor(typed);
        GeneratedFile lowered = lower(typed, writer);
        Sketch sketch = typed.semantics().sketch().orElseThrow();
        Lexemes lexemes = typed.semantics().tree().lexemes();
        BoundNames names = BoundNames.of(sketch.java(), sketch.rendering().trace())
                .without(writer.redirectedCalls().stream().map(arguments ->
                        lexemes.get(lexemes.indexAt(Nodes.region(arguments).start()) - 1).end() - 1).toList());
        return new RewrittenFile(lowered, names, typed.plainBodies(),
                isOptimising() && RuntimeUses.mayBeFlattened(sketch.java(), lowered.text()));
    }

    private void draft(TypingRounds.Typed typed, Set<EObject> faulty) {
        JavaWriter writer = writerFor(typed);
        Draft.leaveOut(faulty, writer);
        GeneratedFile java;
        try {
            java = lower(typed, writer);
        } catch (NoSuchElementException | IllegalStateException e) {
            Fallbacks.take("the sound members of " + typed.semantics().tree().file() + " cannot be lowered", e);
            return;
        }
        new Draft(java).attachTo(typed.semantics());
        finishing.addDraft(java);
    }

    private boolean isOptimising() {
        return shared.settings.optimisation() == Settings.Optimisation.ON;
    }

    private JavaWriter writerFor(TypingRounds.Typed typed) {
        JavaWriter writer = new JavaWriter(typed.semantics(), ConstructList.CONSTRUCTS,
                isOptimising() ? JavaWriter.Phase.FINAL : JavaWriter.Phase.UNOPTIMISED);
        typed.plainBodies().leaveAlone(writer);
        return writer;
    }

    private static GeneratedFile lower(TypingRounds.Typed typed, JavaWriter writer) {
        SyntaxTree tree = typed.semantics().tree();
        Rendering java = Rendering.of(writer.file(typed.implicitImports()), tree.mended(), Rendering.Layout.INDENTED);
        GeneratedFile file = fileOf(tree, java.text(), java.trace());
        return YieldParentheses.add(file).map(mended -> mended.after(file)).orElse(file);
    }

    private static GeneratedFile fileOf(SyntaxTree tree, String java, Trace trace) {
        return new GeneratedFile(tree.file(), tree.packageName(),
                tree.root().getTypes().stream().map(TypeDeclaration::getName).toList(), java, trace);
    }
}
