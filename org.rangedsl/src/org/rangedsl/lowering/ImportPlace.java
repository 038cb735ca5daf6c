package org.rangedsl.lowering;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The place in a file for the imports that the source may leave out, and for those of written code. */
public record ImportPlace(SyntaxTree tree) {

    /** The start of a script's first line, which Java must take for a comment. */
    public Optional<Region> scriptMark() {
        return Optional.of(new Region(0, Scanner.SCRIPT_MARK.length()))
                .filter(any -> tree.file().text().startsWith(Scanner.SCRIPT_MARK));
    }

    /** Up to this offset, the Java is as long as the source. */
    public int place() {
        LineMap lines = tree.file().lines();
        return last().map(line -> Nodes.region(line).end()).orElseGet(() -> scriptMark().isEmpty() ? 0
                : lines.count() > 1 ? lines.start(2) : tree.file().text().length());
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

    private Optional<EObject> last() {
        CompilationUnit root = tree.root();
        return Optional.ofNullable(Iterables.<EObject>getLast(root.getImports(), root.getPackageDeclaration()));
    }
}
