package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.advice.Suggestions;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Fallbacks;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.ParsedJava;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.polishing.Polisher;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Sketch;

/** Some of a request's files, which one thread at a time takes through the phases with a javac of its own. */
final class FileBatch {

    private final List<SyntaxTree> trees;
    private final JavacSession javac;
    private final Shared shared;
    private final List<GeneratedFile> plainFiles = new ArrayList<>();
    private final List<Printed> printed = new ArrayList<>();
    private final List<RewrittenFile> rewritten = new ArrayList<>();
    private final List<GeneratedFile> drafts = new ArrayList<>();
    private final Map<String, String> calledDeclarations = new TreeMap<>();
    private final Map<SyntaxTree, List<Region>> damage = new HashMap<>();

    /** What all batches of a request work with. */
    record Shared(Settings settings, CompileRequest request, SourceSketches workspace, DiagnosticsByFile findings,
            JavaErrors javaErrors) {
    }

    /** A file whose lines have yet to be wrapped. It holds nothing of javac's, so that each round can be collected. */
    private record Printed(Polisher polisher, BoundNames names, PlainBodies plainBodies) {
    }

    FileBatch(List<SyntaxTree> trees, JavacSession javac, Shared shared) {
        this.trees = trees;
        this.javac = javac;
        this.shared = shared;
    }

    /** Types, checks and translates the files. */
    void translate() {
        Settings settings = shared.settings;
        Suggestions suggestions = new Suggestions(shared.request);
        new TypingRounds(shared.workspace, javac, shared.request, settings.inspector().isPresent()
                ? TypingRounds.Extent.WHOLE_FILE : TypingRounds.Extent.NEW_CODE).run(trees, typed -> {
                    if (settings.goal() != Settings.Goal.TYPES) {
                        checkAndPrint(typed, suggestions);
                    }
                    settings.inspector().ifPresent(inspector -> inspector.accept(typed.semantics()));
                }, shared.findings);
        // Setting javac up takes longer than parsing a file, so all are parsed at once.
        List<Optional<String>> texts = printed.stream().map(file -> file.polisher.textToWrap()).toList();
        Iterator<ParsedJava> parsed = javac.parse(texts.stream().flatMap(Optional::stream).toList()).iterator();
        for (int i = 0; i < printed.size(); i++) {
            Printed file = printed.get(i);
            rewritten.add(new RewrittenFile(file.polisher.finish(texts.get(i).map(any -> parsed.next())), file.names,
                    file.plainBodies));
        }
        printed.clear();
    }

    /** Has javac read the Java, to find its errors and to see that no name has changed its meaning. */
    void check() {
        List<AttributedText> checked =
                attribute(drafts.stream().map(file -> new SourceFile(file.source().path(), file.text())).toList());
        IntStream.range(0, drafts.size()).forEach(i -> shared.javaErrors.note(drafts.get(i), checked.get(i)));
        List<AttributedText> texts = attribute(rewritten.stream().map(RewrittenFile::forJavac).toList());
        for (int i = 0; i < rewritten.size(); i++) {
            RewrittenFile file = rewritten.get(i);
            AttributedText text = texts.get(i);
            shared.javaErrors.note(file.java(), text);
            shared.findings.guard(file.java().source(), () -> shared.findings.addAll(file.changedNamesIn(text)));
        }
    }

    List<RewrittenFile> rewritten() {
        return rewritten;
    }

    /** The Java of the files, in any order. */
    Stream<GeneratedFile> files() {
        return Stream.concat(plainFiles.stream(), rewritten.stream().map(RewrittenFile::java));
    }

    /** The declarations, with their twins, of the sources whose twins the files call. */
    List<String> calledDeclarations() {
        return List.copyOf(calledDeclarations.values());
    }

    void noteDamage(SyntaxErrorEchoes echoes) {
        trees.stream().filter(damage::containsKey).forEach(tree -> echoes.note(tree, damage.get(tree)));
    }

    static GeneratedFile fileOf(SyntaxTree tree, String java, Trace trace) {
        return new GeneratedFile(tree.file(), tree.packageName(),
                tree.root().getTypes().stream().map(TypeDeclaration::getName).toList(), java, trace);
    }

    private List<AttributedText> attribute(List<SourceFile> texts) {
        return texts.isEmpty() ? List.of()
                : javac.attribute(texts, shared.workspace.declarations().with(calledDeclarations()));
    }

    private void checkAndPrint(TypingRounds.Typed typed, Suggestions suggestions) {
        SyntaxTree tree = typed.semantics().tree();
        FileChecker.Findings found = new FileChecker(typed, shared.workspace.declarations().lombok())
                .check(suggestions);
        shared.findings.replace(tree.file(), found.diagnostics());
        damage.put(tree, found.damage());
        shared.javaErrors.checkFileName(tree);
        if (typed.isPlainJava()) {
            plainFiles.add(fileOf(tree, tree.file().text(), Trace.identity(tree.file().text().length())));
        } else if (!shared.findings.hasErrors(tree.file())) {
            print(typed);
        } else if (shared.settings.goal() != Settings.Goal.TRANSLATION) {
            shared.javaErrors.noteFaulty(tree.file(), found.faulty().stream().map(Nodes::region).toList(),
                    found.javaErrors());
            draft(typed, found.faulty());
        }
    }

    private void print(TypingRounds.Typed typed) {
        TreePasses passes = new TreePasses(typed, shared.settings.optimisation(), shared.workspace::hasTwins);
        Polisher polisher = passes.print();
        passes.addCalledDeclarations(calledDeclarations);
        SyntaxTree tree = typed.semantics().tree();
        Sketch sketch = typed.semantics().lastSketch();
        Lexemes lexemes = tree.lexemes();
        printed.add(new Printed(polisher, BoundNames.of(sketch.java(), sketch.rendering().trace(), tree)
                .without(passes.lowering().redirectedCalls().stream().map(arguments ->
                        lexemes.get(lexemes.indexAt(Nodes.region(arguments).start()) - 1).end() - 1).toList()),
                typed.plainBodies()));
    }

    private void draft(TypingRounds.Typed typed, Set<EObject> faulty) {
        TreePasses passes = new TreePasses(typed, Settings.Optimisation.OFF, shared.workspace::hasTwins);
        Draft.leaveOut(faulty, passes.lowering());
        GeneratedFile java;
        try {
            java = passes.print().finish(Optional.empty());
        } catch (IllegalStateException e) {
            Fallbacks.take("the sound members of " + typed.semantics().tree().file() + " cannot be lowered", e);
            return;
        }
        new Draft(java).attachTo(typed.semantics());
        drafts.add(java);
    }
}
