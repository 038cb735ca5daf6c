package org.rangedsl.constructs.patterns.bind;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.ranges.IndexableType;
import org.rangedsl.constructs.ranges.IndexableTypeFinder;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.matching.model.SequenceAccessors;
import org.rangedsl.model.ListClause;
import org.rangedsl.model.SlicePattern;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** The length, elements and slices that a list pattern looks at. */
final class ListPartFinder implements SequenceAccessors {
    private final TypeMirror type;
    private final IndexableType receiver;
    private final MatchBinding binding;
    /** These serve only where the type has no method for {@code int}s. */
    private final Optional<MemberMethod> byIndex;
    private final Optional<MemberMethod> byRange;

    private ListPartFinder(TypeMirror type, IndexableType receiver, MatchBinding binding) {
        this.type = type;
        this.receiver = receiver;
        this.binding = binding;
        byIndex = receiver.elementType().isPresent() ? Optional.empty() : getter(RuntimeTypes.INDEX);
        byRange = receiver.sliceType().isPresent() ? Optional.empty() : getter(RuntimeTypes.RANGE);
    }

    private Optional<MemberMethod> getter(String parameter) {
        return binding.semantics().members().instanceMethods(type, "get", binding.node()).stream()
                .filter(method -> method.parameters().size() == 1 && method.result().getKind() != TypeKind.VOID
                        && parameter.equals(JavaTypes.nameOf(method.element().getParameters().get(0).asType())))
                .findFirst();
    }

    /** Reports a type that a list pattern cannot match. */
    static Optional<ListPartFinder> of(TypeMirror type, ListClause list, MatchBinding binding) {
        Semantics semantics = binding.semantics();
        IndexableType receiver = IndexableTypeFinder.of(type, binding.node(), semantics);
        ListPartFinder finder = new ListPartFinder(type, receiver, binding);
        if (!receiver.isCountable()) {
            semantics.error(list, DiagnosticCode.NOT_COUNTABLE, "a list pattern needs a length, and "
                    + semantics.describe(type) + " has no 'int length()', 'size()' or the like");
        } else if (receiver.elementType().isEmpty() && finder.byIndex.isEmpty()) {
            semantics.error(list, DiagnosticCode.NOT_INDEXABLE,
                    "a list pattern needs elements, and " + semantics.describe(type)
                            + " has no 'get(int)' or 'get(Index)'");
        } else {
            return Optional.of(finder);
        }
        return Optional.empty();
    }

    /** Reports a type that has no slices. */
    boolean canSlice(SlicePattern pattern) {
        Semantics semantics = binding.semantics();
        boolean canSlice = receiver.sliceType().isPresent() || byRange.isPresent();
        if (!canSlice) {
            semantics.error(pattern, DiagnosticCode.NOT_SLICEABLE, "a pattern after '..' needs a slice, and "
                    + semantics.describe(type) + " has no 'slice(int start, int length)' or 'get(Range)'");
        }
        return canSlice;
    }

    @Override
    public ValuePart length() {
        return receiver.counter().map(MemberMethod::name).flatMap(name -> binding.parts().getter(type, name, name))
                .orElseGet(() -> binding.parts().arrayLength(type));
    }

    @Override
    public ValuePart element(int position) {
        ValuePart element = elementAt(position);
        binding.positions().put(element, position);
        return element;
    }

    private ValuePart elementAt(int position) {
        String name = position == 0 ? "first" : position == -1 ? "last" : "element";
        if (byIndex.isPresent()) {
            return binding.parts().element(List.of("get(Index)", position), name, type, byIndex.get().result(),
                    (target, length, make) -> make.call(target, byIndex.get(),
                            make.arguments(index(position < 0, Math.abs(position), make))));
        }
        return binding.parts().element(List.of(nameOf(receiver.getter()), position),
                name, type, require(receiver.elementType(), "the type of an element"),
                (target, length, make) -> receiver.element(target,
                        position >= 0 ? make.constant(position) : minus(length, -position, make), make));
    }

    @Override
    public ValuePart slice(int before, int after) {
        if (byRange.isPresent()) {
            return binding.parts().element(List.of("get(Range)", before, after), "slice", type, byRange.get().result(),
                    (target, length, make) -> make.call(target, byRange.get(),
                            make.arguments(make.create(make.types().named(RuntimeTypes.RANGE),
                                    index(false, before, make), index(true, after, make)))));
        }
        return binding.parts().element(List.of(nameOf(receiver.slicer()), before, after),
                "slice", type, require(receiver.sliceType(), "the type of a slice"),
                (target, length, make) -> receiver.slice(target, make.constant(before),
                        minus(length, receiver.slicesByCount() ? before + after : after, make), make));
    }

    @Override
    public boolean isPlain() {
        return type.getKind() == TypeKind.ARRAY || JavaTypes.is(type, "java.lang.String");
    }

    private static Expression index(boolean fromEnd, int count, Builder make) {
        return make.callStatic(RuntimeTypes.INDEX, fromEnd ? "ofEnd" : "of", make.types().named(RuntimeTypes.INDEX),
                make.constant(count));
    }

    private static String nameOf(Optional<MemberMethod> method) {
        return method.map(MemberMethod::name).orElse("[]");
    }

    private static Expression minus(Expression length, int count, Builder make) {
        return count == 0 ? length : make.binary(length, "-", make.constant(count));
    }
}
