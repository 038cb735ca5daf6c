package org.rangedsl.lowering;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Adds the imports that the source may leave out, and those of written code. */
final class ImportWriter {
    private ImportWriter() {
    }

    /** The written imports are known only once the file has been written. */
    static Code add(JavaWriter out, List<String> implicit, Supplier<List<String>> written) {
        Semantics semantics = out.semantics();
        CompilationUnit root = semantics.tree().root();
        EObject last = root.getImports().isEmpty() ? root.getPackageDeclaration()
                : root.getImports().get(root.getImports().size() - 1);
        SourceFile file = semantics.tree().file();
        boolean isScript = file.text().startsWith(Scanner.SCRIPT_MARK);
        int split = last != null ? Nodes.region(last).end() : !isScript ? 0
                : file.lines().count() > 1 ? file.lines().start(2) : file.text().length();
        Code head = !isScript ? out.copy(root, new Region(0, split), out::code)
                : Code.concat("//", out.copy(root, new Region(Scanner.SCRIPT_MARK.length(), split), out::code));
        Code body = out.copy(root, new Region(split, Nodes.region(root).end()), out::code);

        Set<String> names = new TreeSet<>(written.get());
        implicit.stream().filter(name -> out.isSketch() || semantics.scope().usesImplicitly(name))
                .forEach(name -> names.add(RuntimeTypes.PACKAGE + "." + name));
        if (names.isEmpty() && head instanceof Code.Copy && body instanceof Code.Copy) {
            return new Code.Copy(Nodes.region(root)).marked(root);
        }
        String newline = semantics.tree().file().lines().terminator();
        String lines = names.stream().map(name -> "import " + name + ";").collect(Collectors.joining(newline));
        String text = names.isEmpty() ? "" : last == null ? lines + newline + newline
                : (root.getImports().isEmpty() ? newline + newline : newline) + lines;
        return Code.of(head, Code.text(text).tracedTo(Region.at(split)), body);
    }
}
