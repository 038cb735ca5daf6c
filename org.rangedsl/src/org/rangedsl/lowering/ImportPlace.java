package org.rangedsl.lowering;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The place in a file for the imports that the source may leave out, and for those of written code. */
public record ImportPlace(SyntaxTree tree) {

    /** The start of a script's first line, which Java must take for a comment. */
    public Optional<Region> scriptMark() {
        return Optional.of(new Region(0, Scanner.SCRIPT_MARK.length()))
                .filter(any -> tree.file().text().startsWith(Scanner.SCRIPT_MARK));
    }

    /** The start of the line after a licence header or a script's first line; else that of the file. */
    public int afterHeader() {
        Lexemes tokens = tree.lexemes();
        LineMap lines = tree.file().lines();
        int code = lines.line(tokens.get(0).start());
        int next = 1;
        for (Lexeme comment : tokens.all().stream().takeWhile(Lexeme::isHidden)
                .filter(token -> token.kind() != Lexeme.Kind.WHITESPACE).toList()) {
            int after = lines.line(comment.end() - 1) + 1;
            boolean documentsClass = last().isEmpty()
                    && comment.region().in(tree.file().text()).matches("(?s)(/\\*\\*|///).*")
                    && (after > lines.count() || !lines.text(after).isBlank());
            if (after > code || documentsClass) {
                return lines.line(comment.start()) < next ? 0 : lines.start(next);
            }
            next = after;
        }
        return lines.start(next);
    }

    /** Up to this offset, the Java is as long as the source. */
    public int place() {
        return last().map(line -> Nodes.region(line).end()).orElseGet(() ->
                scriptMark().isPresent() && tree.file().lines().count() == 1 ? tree.file().text().length()
                        : afterHeader());
    }

    /** The text to insert there. */
    public Code lines(Collection<String> classes) {
        String newline = tree.file().lines().terminator();
        String lines = classes.stream().sorted().distinct().map(name -> "import " + name + ";")
                .collect(Collectors.joining(newline));
        return Code.text(classes.isEmpty() ? "" : last().isEmpty() ? lines + newline + newline
                : (tree.root().getImports().isEmpty() ? newline + newline : newline) + lines)
                .tracedTo(Region.at(place()));
    }

    /** Puts each import beside the most similar one of the source, as a person or a linter would have it. */
    public List<CodeEdit> inOrder(Collection<String> classes) {
        List<ImportDeclaration> present = tree.root().getImports().stream().filter(line -> !line.isStatic()).toList();
        String newline = tree.file().lines().terminator();
        return present.isEmpty() ? List.of(new CodeEdit(Region.at(place()), lines(classes)))
                : classes.stream().sorted().distinct().map(name -> {
                    List<ImportDeclaration> group = present.stream()
                            .filter(line -> line.getName().startsWith(name.split("\\.")[0] + ".")).toList();
                    List<ImportDeclaration> near = group.isEmpty() ? present : group;
                    return near.stream().filter(line -> line.getName().compareTo(name) > 0).findFirst()
                            .map(next -> new CodeEdit(Region.at(Nodes.region(next).start()),
                                    Code.text("import " + name + ";" + newline)))
                            .orElseGet(() -> new CodeEdit(Region.at(Nodes.region(Iterables.getLast(near)).end()),
                                    Code.text(newline + "import " + name + ";")));
                }).toList();
    }

    private Optional<EObject> last() {
        CompilationUnit root = tree.root();
        return Optional.ofNullable(Iterables.<EObject>getLast(root.getImports(), root.getPackageDeclaration()));
    }
}
