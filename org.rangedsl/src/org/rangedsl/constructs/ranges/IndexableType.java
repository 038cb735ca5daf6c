package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.typing.MemberMethod;

/**
 * What a type offers to {@code [ ]} and to list patterns. The code that is passed in as a receiver must be primary.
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

    public Code length(Code receiver) {
        return kind == Kind.ARRAY ? Code.format("%s.length", receiver)
                : Code.format("%s.%s()", receiver, counter.orElseThrow().name());
    }

    /** Takes an index of type {@code int}. */
    public Code element(Code receiver, Code index) {
        return kind == Kind.ARRAY ? Code.format("%s[%s]", receiver, index)
                : Code.format("%s.%s(%s)", receiver, getter.orElseThrow().name(), index);
    }

    /** The bounds are not checked: an array would be padded. */
    public Code slice(Code receiver, Code start, Code endOrCount, EObject at, JavaWriter out) {
        if (kind == Kind.ARRAY) {
            return Code.format("%s.copyOfRange(%s, %s, %s)", out.qualifier("java.util.Arrays", at), receiver, start,
                    endOrCount);
        }
        return Code.format("%s.%s(%s, %s)", receiver, slicer.orElseThrow().name(), start, endOrCount);
    }
}
