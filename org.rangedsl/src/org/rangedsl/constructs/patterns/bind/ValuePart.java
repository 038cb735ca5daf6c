package org.rangedsl.constructs.patterns.bind;

import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.matching.model.AccessPath;
import org.rangedsl.matching.model.Accessor;
import org.rangedsl.matching.model.ValueDomain;

/** An accessor with its static types and its Java. {@link PartFinder} makes one for each, so identity is equality. */
public final class ValuePart implements Accessor {
    /** Makes the expression for a part. A subject and a call of {@code deconstruct} have theirs elsewhere. */
    @FunctionalInterface
    public interface Access {
        /** The length is missing unless the part is counted from the end. */
        Expression write(Expression receiver, Expression length, Builder make);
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
