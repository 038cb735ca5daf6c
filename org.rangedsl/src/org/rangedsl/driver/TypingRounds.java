package org.rangedsl.driver;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacCrash;
import org.rangedsl.javac.JavacError;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.LanguageRules;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * Works out the types of files. Each round has javac attribute their sketches, and writes better sketches from what it
 * learns; a file is done when its sketch stays the same. A plain Java file takes one round.
 */
final class TypingRounds {
    private final SourceSketches workspace;
    private final CompileRequest request;

    /**
     * A file whose sketch has come to rest.
     *
     * @param isPlainJava whether the file is valid Java, which is then all that it is
     * @param unbound the constructs that still lack a type
     * @param restless where the sketch kept changing back and forth, if it did
     */
    record Typed(Semantics semantics, boolean isPlainJava, List<String> implicitImports, List<EObject> unbound,
            Optional<Region> restless) {
    }

    /** javac crashed, so no file has its types. The errors are those that it had found in the sources' own text. */
    static final class GaveUp extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private final transient List<Diagnostic> errors;

        GaveUp(JavacCrash crash, List<Diagnostic> errors) {
            super(crash.getMessage(), crash);
            this.errors = errors;
        }

        List<Diagnostic> errors() {
            return errors;
        }
    }

    /** A sketch, with the states that came before it. */
    private record Attempt(SyntaxTree tree, Rendering sketch, RoundNotes notes, Set<String> earlier) {
    }

    TypingRounds(SourceSketches workspace, CompileRequest request) {
        this.workspace = workspace;
        this.request = request;
    }

    /** Hands each file over in the round that completes it, so that earlier rounds can be collected. */
    void run(List<SyntaxTree> trees, Consumer<Typed> done, DiagnosticsByFile failures) {
        List<Attempt> attempts = new ArrayList<>();
        for (SyntaxTree tree : trees) {
            failures.guard(tree.file(), () ->
                    attempts.add(new Attempt(tree, workspace.start(tree).sketch(), new RoundNotes(), new HashSet<>())));
        }
        while (!attempts.isEmpty()) {
            List<Attempt> round = List.copyOf(attempts);
            attempts.clear();
            List<AttributedText> texts = attribute(round);
            for (int i = 0; i < round.size(); i++) {
                request.checkCancelled();
                Attempt attempt = round.get(i);
                AttributedText text = texts.get(i);
                failures.guard(attempt.tree.file(), () -> revise(attempt, text, done).ifPresent(attempts::add));
            }
        }
    }

    private List<AttributedText> attribute(List<Attempt> round) {
        try {
            return workspace.attribute(round.stream()
                    .map(attempt -> new SourceFile(attempt.tree.file().path(), attempt.sketch.text())).toList());
        } catch (JavacCrash crash) {
            List<Diagnostic> errors = new ArrayList<>();
            for (int i = 0; i < round.size(); i++) {
                Trace trace = round.get(i).sketch.trace();
                for (JavacError error : crash.errorsIn(i)) {
                    if (trace.segmentAt(error.position()).kind() == Trace.Kind.COPIED) {
                        errors.add(Diagnostic.error(round.get(i).tree.file(),
                                Region.at(trace.toSource(error.position())), DiagnosticCode.JAVA, error.message()));
                    }
                }
            }
            throw new GaveUp(crash, errors);
        }
    }

    private Optional<Attempt> revise(Attempt attempt, AttributedText text, Consumer<Typed> done) {
        Optional<Sketch> sketch = Optional.of(new Sketch(attempt.sketch, text));
        Semantics semantics =
                new Semantics(attempt.tree, text.symbols(), sketch, ConstructList.CONSTRUCTS, attempt.notes);
        List<String> imports = workspace.start(attempt.tree).implicitImports();
        if (attempt.earlier.isEmpty() && PlainJavaCheck.isPlainJava(semantics, imports)) {
            Semantics plain = new Semantics(attempt.tree, text.symbols(), sketch, LanguageRules.NONE, attempt.notes);
            done.accept(new Typed(plain, true, List.of(), List.of(), Optional.empty()));
            return Optional.empty();
        }
        String state = attempt.notes.size() + " " + Hashing.sha256().hashUnencodedChars(attempt.sketch.text());
        JavaWriter writer = new JavaWriter(semantics, ConstructList.CONSTRUCTS, JavaWriter.Phase.SKETCH);
        Rendering next = Rendering.of(writer.file(imports), attempt.tree.mended(), Rendering.Layout.EXACT);
        if (next.text().equals(attempt.sketch.text())) {
            List<Object> questions = next.marks().keySet().stream()
                    .filter(key -> key instanceof RoundNotes.Key && !attempt.sketch.marks().containsKey(key)).toList();
            // The same text may have new questions, which this attribution answers too.
            if (!questions.isEmpty() && attempt.earlier.add(state + questions)) {
                return revise(new Attempt(attempt.tree, next, attempt.notes, attempt.earlier), text, done);
            }
            done.accept(new Typed(semantics, false, imports, writer.unbound(), Optional.empty()));
        } else if (!attempt.earlier.add(state)) {
            int differs = Arrays.mismatch(next.text().toCharArray(), attempt.sketch.text().toCharArray());
            done.accept(new Typed(semantics, false, imports, writer.unbound(),
                    Optional.of(next.trace().toSource(new Region(differs, differs + 1)))));
        } else {
            return Optional.of(new Attempt(attempt.tree, next, attempt.notes, attempt.earlier));
        }
        return Optional.empty();
    }
}
