package org.rangedsl.flattening;

import java.util.List;
import org.rangedsl.code.Code;

/**
 * The expression for one part of a value. A value's parts are evaluated once each, in order, and between them they have
 * all the effects of the expression that they replace.
 *
 * @param name the text of the expression if it only reads a local variable or is a literal, otherwise null
 */
record FlatPart(Code code, String name) {

    static FlatPart named(String name) {
        return new FlatPart(Code.concat(name), name);
    }

    static FlatPart computed(Object... code) {
        return new FlatPart(Code.concat(code), null);
    }

    static List<Code> codes(List<FlatPart> parts) {
        return parts.stream().map(FlatPart::code).toList();
    }

    boolean isName() {
        return name != null;
    }
}
