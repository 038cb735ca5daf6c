package org.rangedsl.spans;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/**
 * Tells whether a file visibly uses more than Java. One that does not keeps Java's meaning for the runtime's classes:
 * there a span or variant may be null, and a span may be stored.
 */
final class Dialect {
    private static final List<String> IMPLICIT_NAMES = List.of("Span", "ReadOnlySpan", "Variant", "Index", "Range",
            "Strings", "ValueFormattableString", "FormattableString");
    private static final Binder<CompilationUnit, Boolean> EXTENDED = Dialect::isExtended;

    private Dialect() {
    }

    /** The answer needs no types, so it is the same in every round. */
    static boolean isUsed(Semantics semantics) {
        return semantics.bound(EXTENDED, semantics.tree().root());
    }

    private static boolean isExtended(CompilationUnit root, Semantics semantics) {
        return IMPLICIT_NAMES.stream().anyMatch(name -> semantics.tree().mentions(name, root)
                && semantics.scope().implicit(name).isPresent())
                || Nodes.all(root, EObject.class).stream().anyMatch(Dialect::isExtension);
    }

    private static boolean isExtension(EObject node) {
        return node instanceof Parameter parameter && (parameter.isParams() || parameter.isOut())
                || node instanceof TypeRef type && type.eContainer() instanceof TypeSegment && isPrimitive(type)
                || node instanceof FromEndIndex || node instanceof RangeExpression || node instanceof IsExpression
                || node instanceof Interpolation || node instanceof OutArgument || node instanceof Deconstruction
                || node instanceof Coalescing;
    }

    static boolean isPrimitive(TypeRef type) {
        return type.getPrimitive() != null && type.getDimensions().isEmpty();
    }
}
