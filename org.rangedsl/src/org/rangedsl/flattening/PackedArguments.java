package org.rangedsl.flattening;

import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.SpanClass;

/** The expanded arguments of a {@code params} span: {@code ReadOnlyIntSpan.pack(a, b)}. */
record PackedArguments(TreePath path, SpanClass span, DeclaredType type, List<TreePath> elements) {

    static Optional<PackedArguments> at(LoweredFile unit, TreePath path) {
        return TreeCall.at(unit, path).filter(call -> call.isFactory("pack") && isExpanded(unit, call))
                .filter(call -> FlatShape.of(unit.type(path)).isPresent())
                .map(call -> new PackedArguments(path, SpanClass.of(call.owner()).orElseThrow(),
                        (DeclaredType) unit.type(path),
                        call.arguments()));
    }

    private static boolean isExpanded(LoweredFile unit, TreeCall call) {
        if (call.arguments().size() != 1) {
            return true;
        }
        List<? extends TypeMirror> element = ((DeclaredType) unit.type(call.path())).getTypeArguments();
        TypeMirror array = element.isEmpty() ? call.parameterType(0) : unit.types().getArrayType(element.get(0));
        return !unit.types().isAssignable(unit.type(call.arguments().get(0)), unit.types().erasure(array));
    }

    /** The element type of a span of references. */
    TypeMirror elementType() {
        return type.getTypeArguments().get(0);
    }
}
