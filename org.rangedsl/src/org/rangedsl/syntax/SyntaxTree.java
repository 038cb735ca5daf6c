package org.rangedsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.CompilationUnit;

/** A parsed file. Where it has errors, any part of the model may be missing. */
public final class SyntaxTree {
    /** How the parser fared. */
    public enum State {
        PARSED, RECOVERED
    }

    private final SourceFile file;
    private final State state;
    private final CompilationUnit root;
    private final Lexemes lexemes;
    private final List<Diagnostic> errors;
    private final Map<String, List<Integer>> mentions = new HashMap<>();

    public SyntaxTree(SourceFile file, CompilationUnit root, Lexemes lexemes, List<Diagnostic> errors, State state) {
        this.file = file;
        this.root = root;
        this.state = state;
        this.lexemes = lexemes;
        this.errors = List.copyOf(errors);
        for (int at = 0; at < lexemes.size(); at++) {
            // A name after a dot is a member, which no declaration in this file can capture.
            if (lexemes.isName(at) && !lexemes.is(at - 1, ".") && !lexemes.is(at - 1, "?.")) {
                mentions.computeIfAbsent(lexemes.symbol(at), name -> new ArrayList<>()).add(lexemes.get(at).start());
            }
        }
    }

    /** The same model with further errors. */
    public SyntaxTree with(List<Diagnostic> more) {
        return more.isEmpty() ? this
                : new SyntaxTree(file, root, lexemes, Stream.concat(errors.stream(), more.stream()).toList(), state);
    }

    public SourceFile file() {
        return file;
    }

    public CompilationUnit root() {
        return root;
    }

    public Lexemes lexemes() {
        return lexemes;
    }

    public List<Diagnostic> errors() {
        return errors;
    }

    /** Whether the model is whole. It may be so despite a literal that is not closed. */
    public boolean isComplete() {
        return errors.stream().allMatch(error -> {
            int at = lexemes.indexAt(error.region().start() + 1) - 1;
            return lexemes.kind(at) == Lexeme.Kind.BROKEN_LITERAL;
        }) && state == State.PARSED;
    }

    /** The declared package, empty for the unnamed one. */
    public String packageName() {
        return root.getPackageDeclaration() == null || root.getPackageDeclaration().getName() == null ? ""
                : root.getPackageDeclaration().getName();
    }

    /** The source text of a node. */
    public String text(EObject node) {
        return Nodes.region(node).in(file.text());
    }

    /** The offsets within a region at which a name stands unqualified, whatever it means there. */
    public List<Integer> mentions(String name, Region region) {
        List<Integer> offsets = mentions.getOrDefault(name, List.of());
        return offsets.subList(firstFrom(offsets, region.start()), firstFrom(offsets, region.end()));
    }

    public boolean mentions(String name, EObject node) {
        return !mentions(name, Nodes.region(node)).isEmpty();
    }

    private static int firstFrom(List<Integer> offsets, int offset) {
        int found = Collections.binarySearch(offsets, offset);
        return found >= 0 ? found : -found - 1;
    }
}
