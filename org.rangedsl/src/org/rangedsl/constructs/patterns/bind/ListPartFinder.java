package org.rangedsl.constructs.patterns.bind;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.ranges.IndexableType;
import org.rangedsl.constructs.ranges.IndexableTypeFinder;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** The length, elements and slices that a list pattern looks at. */
final class ListPartFinder implements SequenceAccessors {
    private final TypeMirror type;
    private final IndexableType receiver;
    private final MatchBinding binding;

    private ListPartFinder(TypeMirror type, IndexableType receiver, MatchBinding binding) {
        this.type = type;
        this.receiver = receiver;
        this.binding = binding;
    }

    /** Reports a type that a list pattern cannot match. */
    static Optional<ListPartFinder> of(TypeMirror type, ListClause list, MatchBinding binding) {
        Semantics semantics = binding.semantics();
        IndexableType receiver = IndexableTypeFinder.of(type, binding.node(), semantics);
        if (!receiver.isCountable()) {
            semantics.error(list, DiagnosticCode.NOT_COUNTABLE, "a list pattern needs a length, and "
                    + semantics.describe(type) + " has no 'int length()', 'size()' or the like");
        } else if (receiver.elementType().isEmpty()) {
            semantics.error(list, DiagnosticCode.NOT_INDEXABLE,
                    "a list pattern needs elements, and " + semantics.describe(type) + " has no 'get(int)'");
        } else {
            return Optional.of(new ListPartFinder(type, receiver, binding));
        }
        return Optional.empty();
    }

    /** Reports a type that has no slices. */
    boolean canSlice(SlicePattern pattern) {
        Semantics semantics = binding.semantics();
        if (receiver.sliceType().isEmpty()) {
            semantics.error(pattern, DiagnosticCode.NOT_SLICEABLE, "a pattern after '..' needs a slice, and "
                    + semantics.describe(type) + " has no 'slice(int start, int length)'");
        }
        return receiver.sliceType().isPresent();
    }

    @Override
    public ValuePart length() {
        return receiver.counter().map(MemberMethod::name).flatMap(name -> binding.parts().getter(type, name, name))
                .orElseGet(() -> binding.parts().arrayLength(type));
    }

    @Override
    public ValuePart element(int position) {
        String name = position == 0 ? "first" : position == -1 ? "last" : "element";
        return binding.parts().element(List.of(nameOf(receiver.getter()), position), name, type,
                receiver.elementType().orElseThrow(), (target, length, out) -> receiver.element(target,
                        position >= 0 ? Code.text(Integer.toString(position)) : minus(length, -position)));
    }

    @Override
    public ValuePart slice(int before, int after) {
        return binding.parts().element(List.of(nameOf(receiver.slicer()), before, after), "slice", type,
                receiver.sliceType().orElseThrow(), (target, length, out) -> receiver.slice(target,
                        Code.text(Integer.toString(before)),
                        minus(length, receiver.slicesByCount() ? before + after : after), binding.node(), out));
    }

    private static String nameOf(Optional<MemberMethod> method) {
        return method.map(MemberMethod::name).orElse("[]");
    }

    private static Code minus(Code length, int count) {
        return count == 0 ? length : Code.format("%s - %s", length, count);
    }
}
