package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.typing.MemberMethod;

/**
 * What a type offers to {@code [ ]} and to list patterns.
 *
 * @param setters the overloads that store an element; an array has none, and needs none
 */
public record IndexableType(TypeMirror type, Kind kind, Optional<MemberMethod> counter, Optional<MemberMethod> getter,
        List<MemberMethod> setters, Optional<MemberMethod> slicer) {

    /** The rows of the language's table of receivers. */
    public enum Kind {
        ARRAY, SPAN, STRING, CHAR_SEQUENCE, LIST, BYTE_BUFFER, OTHER
    }

    public boolean isCountable() {
        return kind == Kind.ARRAY || counter.isPresent();
    }

    /** Empty if the type is not indexable. */
    public Optional<TypeMirror> elementType() {
        return kind == Kind.ARRAY ? Optional.of(((ArrayType) type).getComponentType())
                : getter.map(MemberMethod::result);
    }

    /** Empty if the type is not sliceable. */
    public Optional<TypeMirror> sliceType() {
        return kind == Kind.ARRAY ? Optional.of(type) : slicer.map(MemberMethod::result);
    }

    /** Whether the length never changes and reading it does nothing else. */
    public boolean hasFixedLength() {
        return kind == Kind.ARRAY || kind == Kind.STRING || kind == Kind.SPAN;
    }

    /** Whether the second argument of {@link #slice} is a number of elements, and not an end. */
    public boolean slicesByCount() {
        return kind == Kind.SPAN || kind == Kind.BYTE_BUFFER || kind == Kind.OTHER;
    }

    MemberMethod lengthMethod() {
        return require(counter, "the method that gives a length");
    }

    public Expression length(Expression receiver, Builder make) {
        return kind == Kind.ARRAY ? make.field(receiver, "length", make.primitive(TypeKind.INT))
                : make.call(receiver, lengthMethod(), make.arguments());
    }

    /** Takes an index of type {@code int}. */
    public Expression element(Expression receiver, Expression index, Builder make) {
        return kind == Kind.ARRAY ? make.element(receiver, index, ((ArrayType) type).getComponentType())
                : make.call(receiver, require(getter, "the method that gives an element"), make.arguments(index));
    }

    /** The bounds are not checked: an array would be padded. */
    public Expression slice(Expression receiver, Expression start, Expression endOrCount, Builder make) {
        return kind == Kind.ARRAY
                ? make.callStatic("java.util.Arrays", "copyOfRange", type, receiver, start, endOrCount)
                : make.call(receiver, require(slicer, "the method that gives a slice"),
                        make.arguments(start, endOrCount));
    }
}
