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
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.CompilationUnit;

/** A parsed file. If it has syntax errors, the model and the tokens are those of its mended text. */
public final class SyntaxTree {

    private final SourceFile file;
    private final SourceFile mended;
    private final List<Region> damage;
    private final CompilationUnit root;
    private final Lexemes lexemes;
    private final List<Diagnostic> errors;
    private final Map<String, List<Integer>> mentions = new HashMap<>();

    public SyntaxTree(SourceFile file, CompilationUnit root, Lexemes lexemes) {
        this(file, root, lexemes, List.of(), List.of());
    }

    private SyntaxTree(SourceFile file, CompilationUnit root, Lexemes lexemes, List<Diagnostic> errors,
            List<Region> damage) {
        this.file = file;
        this.root = root;
        this.damage = List.copyOf(damage);
        mended = lexemes.text().equals(file.text()) ? file : new SourceFile(file.path(), lexemes.text());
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
        return more.isEmpty() ? this : damaged(more, more.stream().map(Diagnostic::region).toList());
    }

    /** The same model with further errors, and the stretches that they have spoilt. */
    public SyntaxTree damaged(List<Diagnostic> more, List<Region> stretches) {
        return new SyntaxTree(file, root, lexemes, Stream.concat(errors.stream(), more.stream()).toList(),
                Stream.concat(damage.stream(), stretches.stream()).toList());
    }

    public SourceFile file() {
        return file;
    }

    /** The text that the model is of. Whatever is not damaged stands where it does in the file. */
    public SourceFile mended() {
        return mended;
    }

    public List<Region> damage() {
        return damage;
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

    /** Whether the file was too large, too deep or too broken to be read at all. Then its model is empty. */
    public boolean isRefused() {
        return mended.text().length() != file.text().length();
    }

    /** The declared package, empty for the unnamed one. */
    public String packageName() {
        return root.getPackageDeclaration() == null || root.getPackageDeclaration().getName() == null ? ""
                : root.getPackageDeclaration().getName();
    }

    /** The source text of a node. */
    public String text(EObject node) {
        return Nodes.region(node).in(mended.text());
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
