package org.rangedsl.constructs.patterns.bind;

import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.ValueDomain;

/** An accessor with its static types and its Java. {@link PartFinder} makes one for each, so identity is equality. */
public final class ValuePart implements Accessor {
    /** Writes the expression for a part. */
    @FunctionalInterface
    public interface Access {
        /** The length is null unless the part is counted from the end. The result is a primary expression. */
        Code write(Code receiver, Code length, JavaWriter out);
    }

    /** What a part is to the user. */
    public enum Role {
        /** The subject, a tuple, or an element of one. */
        SUBJECT,
        /** The same value, as something to compare. */
        SCALAR,
        /** A method that a subclass can override. */
        METHOD,
        /** A field or a method that a subclass can hide. */
        HIDEABLE,
        /** A call of {@code deconstruct}, whose parts are its outputs. */
        DECONSTRUCTION,
        OUTPUT,
        /** An element or a slice. */
        ELEMENT
    }

    /**
     * Which part it is.
     *
     * @param key equal for parts that are the same call, whatever the static type of the receiver
     * @param name the property as a pattern would spell it, and the hint for a variable
     */
    record Identity(Role role, Object key, String name, Cost cost) {
    }

    private final Identity identity;
    private final TypeMirror receiver;
    private final List<ErasedType> receiverBounds;
    private final TypeMirror type;
    private final ValueDomain domain;
    private final Access access;

    ValuePart(Identity identity, TypeMirror receiver, List<ErasedType> receiverBounds, TypeMirror type,
            ValueDomain domain,
            Access access) {
        this.identity = identity;
        this.receiver = receiver;
        this.receiverBounds = receiverBounds;
        this.type = type;
        this.domain = domain;
        this.access = access;
    }

    public static ValuePart of(AccessPath place) {
        return (ValuePart) place.accessor();
    }

    public Role role() {
        return identity.role();
    }

    public String name() {
        return identity.name();
    }

    public TypeMirror receiver() {
        return receiver;
    }

    public TypeMirror type() {
        return type;
    }

    public Access access() {
        return access;
    }

    @Override
    public Object key() {
        return identity.key();
    }

    @Override
    public boolean mayShareReceiver(Accessor other) {
        for (ErasedType own : receiverBounds) {
            for (ErasedType theirs : ((ValuePart) other).receiverBounds) {
                if (own.isDisjointFrom(theirs)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public ValueDomain domain() {
        return domain;
    }

    @Override
    public Cost cost() {
        return identity.cost();
    }
}
