package org.rangedsl.driver;

import static org.rangedsl.code.Invariant.require;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import org.rangedsl.constructs.calls.DeepCalls;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacCrash;
import org.rangedsl.javac.JavacError;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.Javadoc;
import org.rangedsl.javac.Symbols;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.LanguageRules;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.RoundNotes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/**
 * Works out the types of files. Each round has javac attribute their sketches, and writes better sketches from what it
 * learns and guesses; a file is done when its sketch stays the same without a guess.
 */
final class TypingRounds {
    private final SourceSketches workspace;
    private final JavacSession javac;
    private final CompileRequest request;
    private final Extent extent;

    /** How much of a file needs types in the last round. */
    enum Extent {
        WHOLE_FILE,
        /** All but its {@link PlainBodies}. */
        NEW_CODE
    }

    /**
     * A file whose sketch has come to rest.
     *
     * @param isPlainJava whether the file is valid Java, which is then all that it is
     * @param unbound the constructs that still lack a type
     * @param oscillation where the sketch kept changing back and forth, if it did
     */
    record Typed(Semantics semantics, boolean isPlainJava, List<String> implicitImports, List<EObject> unbound,
            Optional<Region> oscillation, PlainBodies plainBodies, int rounds) {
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

    /** The typing of one file, from round to round. */
    private final class Attempt {
        private final SyntaxTree tree;
        private final List<String> imports;
        private final List<Region> javadoc;
        private final Set<String> earlierStates = new HashSet<>();
        private Rendering sketch;
        private RoundNotes notes = new RoundNotes();
        private Map<EObject, String> guessed = Map.of();
        private boolean mayGuess = workspace.mayGuess();
        private boolean isFirstSketch = true;
        private int rounds;
        private PlainBodies plainBodies = PlainBodies.NONE;

        Attempt(SyntaxTree tree) {
            this.tree = tree;
            sketch = workspace.start(tree).sketch();
            imports = workspace.start(tree).implicitImports();
            javadoc = Javadoc.mayBeReadWith(request.javacOptions()) ? List.of() : Javadoc.needlessIn(tree.lexemes());
        }

        SourceFile java() {
            List<Region> comments = javadoc.stream().flatMap(comment -> sketch.copyOf(comment).stream()).toList();
            String text = Javadoc.hide(comments, sketch.text());
            return new SourceFile(tree.file().path(),
                    extent == Extent.WHOLE_FILE ? text : plainBodies.hideIn(text, sketch.trace()));
        }

        /** Empty if the file needs another round. */
        Optional<Typed> revise(AttributedText text) {
            Optional<Sketch> attributed = Optional.of(new Sketch(sketch, text));
            Semantics semantics = new Semantics(tree, text.symbols(), attributed, ConstructList.CONSTRUCTS, notes);
            if (isFirstSketch && DeepCalls.giveWayToPlainJava(semantics)) {
                sketch = firstSketch(text.symbols());
                return Optional.empty();
            }
            if (isFirstSketch && PlainJavaCheck.isPlainJava(semantics, imports)) {
                return Optional.of(new Typed(new Semantics(tree, text.symbols(), attributed, LanguageRules.NONE, notes),
                        true, List.of(), List.of(), Optional.empty(), PlainBodies.NONE, rounds));
            }
            if (!guessed.entrySet().stream().allMatch(guess -> semantics.attributedType(guess.getKey())
                    .filter(type -> type.toString().equals(guess.getValue())).isPresent())) {
                return startAgain(text.symbols());
            }
            String state = notes.size() + " " + Hashing.murmur3_128().hashUnencodedChars(sketch.text());
            JavaWriter writer = writerOf(semantics);
            semantics.guesses().allow(mayGuess);
            Rendering next = render(writer);
            semantics.guesses().allow(false);
            boolean isSame = next.text().equals(sketch.text());
            if (semantics.guesses().hasWrongStandIn() && mayGuess) {
                return startAgain(text.symbols());
            }
            if (isFirstSketch) {
                isFirstSketch = false;
                plainBodies = PlainBodies.in(semantics, next);
            }
            if (!semantics.guesses().areNone() && (isSame || earlierStates.contains(state))) {
                return startAgain(text.symbols());
            }
            guessed = semantics.guesses().types();
            return advance(next, state, writer);
        }

        private Optional<Typed> advance(Rendering next, String state, JavaWriter writer) {
            Semantics semantics = writer.semantics();
            Optional<Region> oscillation = Optional.empty();
            if (next.text().equals(sketch.text())) {
                List<Object> questions = next.marks().keySet().stream()
                        .filter(key -> key instanceof RoundNotes.Key && !sketch.marks().containsKey(key)).toList();
                // The same text may have new questions, which this attribution answers too.
                if (!questions.isEmpty() && earlierStates.add(state + questions)) {
                    sketch = next;
                    return revise(require(semantics.sketch(), "the sketch of this round").java());
                }
            } else if (earlierStates.add(state)) {
                sketch = next;
                return Optional.empty();
            } else {
                int differs = Arrays.mismatch(next.text().toCharArray(), sketch.text().toCharArray());
                oscillation = Optional.of(next.trace().toSource(new Region(differs, differs + 1)));
            }
            return Optional.of(
                    new Typed(semantics, false, imports, writer.unbound(), oscillation, plainBodies, rounds));
        }

        /** A guess has failed, and nothing that was learnt with it can be trusted. */
        private Optional<Typed> startAgain(Symbols symbols) {
            mayGuess = false;
            guessed = Map.of();
            notes = new RoundNotes();
            earlierStates.clear();
            sketch = firstSketch(symbols);
            return Optional.empty();
        }

        private Rendering firstSketch(Symbols symbols) {
            return render(writerOf(new Semantics(tree, symbols, Optional.empty(), ConstructList.CONSTRUCTS, notes)));
        }

        private JavaWriter writerOf(Semantics semantics) {
            JavaWriter writer = new JavaWriter(semantics, ConstructList.CONSTRUCTS);
            plainBodies.leaveAlone(writer);
            return writer;
        }

        private Rendering render(JavaWriter writer) {
            return Rendering.of(writer.file(imports), tree.mended());
        }
    }

    TypingRounds(SourceSketches workspace, JavacSession javac, CompileRequest request, Extent extent) {
        this.workspace = workspace;
        this.javac = javac;
        this.request = request;
        this.extent = extent;
    }

    /** Hands each file over in the round that completes it, so that earlier rounds can be collected. */
    void run(List<SyntaxTree> trees, Consumer<Typed> done, DiagnosticsByFile failures) {
        List<Attempt> attempts = new ArrayList<>();
        for (SyntaxTree tree : trees) {
            failures.guard(tree.file(), () -> attempts.add(new Attempt(tree)));
        }
        while (!attempts.isEmpty()) {
            List<Attempt> round = List.copyOf(attempts);
            attempts.clear();
            List<AttributedText> texts = attribute(round);
            for (int i = 0; i < round.size(); i++) {
                request.checkCancelled();
                Attempt attempt = round.get(i);
                AttributedText text = texts.get(i);
                attempt.rounds++;
                failures.guard(attempt.tree.file(),
                        () -> attempt.revise(text).ifPresentOrElse(done, () -> attempts.add(attempt)));
            }
        }
    }

    private List<AttributedText> attribute(List<Attempt> round) {
        try {
            return javac.attribute(round.stream().map(Attempt::java).toList(), workspace.declarations());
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
}
