package org.rangedsl.constructs.calls;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.typing.MemberMethod;

/**
 * The method that a call means.
 *
 * @param targets for each argument, the type of its parameter, or of one element of it
 * @param expansion how the last arguments are gathered, unless there are none to gather or Java does it
 */
public record ResolvedCall(MemberMethod method, List<TypeMirror> targets, Optional<Expansion> expansion) {
    /** The arguments from an index on are the elements of one collection. */
    public record Expansion(ParamsKind kind, int from, TypeMirror collection, TypeMirror element) {
    }

    /** Names the method in every round. */
    String key() {
        return key(method);
    }

    static String key(MemberMethod method) {
        return method.element().getEnclosingElement() + "." + method.element();
    }
}
