package org.rangedsl.typing;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacError;
import org.rangedsl.syntax.Nodes;

/** A file as Java with stand-ins for its new constructs, after javac has attributed it. */
public record Sketch(Rendering rendering, AttributedText java) {
    /** Marks all that a construct wrote for a node. The node itself marks its plain Java form. */
    public record StandIn(EObject node) {
    }

    /** Where a marked piece stands, or a node that was copied as it is. */
    public Optional<Region> place(Object key) {
        Region marked = rendering.marks().get(key);
        return marked == null && key instanceof EObject node ? rendering.copyOf(Nodes.region(node))
                : Optional.ofNullable(marked);
    }

    /** Where a node stands with whatever a construct wrote around it, short of a conversion. */
    public Optional<Region> wholePlace(EObject node) {
        return place(new StandIn(node)).or(() -> place(node));
    }

    public Optional<TreePath> expression(Object key) {
        return place(key).flatMap(java::expressionAt);
    }

    public List<JavacError> errors(Object key) {
        return place(key).map(java::errorsIn).orElse(List.of());
    }
}
