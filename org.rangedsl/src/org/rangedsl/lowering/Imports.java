package org.rangedsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.Annotation;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** Adds the imports that the source may leave out, and those of written code. */
final class Imports {
    private Imports() {
    }

    /** The written imports are known only once the file has been written. */
    static Code add(JavaWriter out, List<String> implicit, Supplier<List<String>> written) {
        Semantics semantics = out.semantics();
        CompilationUnit root = semantics.tree().root();
        EObject last = root.getImports().isEmpty() ? root.getPackageDeclaration()
                : root.getImports().get(root.getImports().size() - 1);
        int split = last == null ? 0 : Nodes.region(last).end();
        Code head = out.copy(root, new Region(0, split), out::code);
        Code body = out.copy(root, new Region(split, Nodes.region(root).end()), out::code);

        Set<String> names = new TreeSet<>(written.get());
        implicit.stream().filter(name -> out.phase() == JavaWriter.Phase.SKETCH || isUsed(name, semantics))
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

    private static boolean isUsed(String name, Semantics semantics) {
        CompilationUnit root = semantics.tree().root();
        Element runtimeType = semantics.scope().implicit(name).orElse(null);
        return runtimeType != null && semantics.tree().mentions(name, Nodes.region(root)).stream()
                .map(offset -> Nodes.at(root, offset)).anyMatch(node -> node instanceof SimpleName
                        ? semantics.elementOf(node).filter(runtimeType::equals).isPresent()
                        : namesType(node) && semantics.scope().resolve(name, node).equals(Optional.of(runtimeType)));
    }

    /** {@code Span<int>} becomes another class. */
    private static boolean namesType(EObject node) {
        return node instanceof Annotation || node instanceof TypeSegment segment && segment.getArguments().stream()
                .noneMatch(argument -> argument instanceof TypeRef type && type.getPrimitive() != null
                        && type.getDimensions().isEmpty());
    }
}
