package org.rangedsl.lowering;

import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;

/** A value that written code uses more than once. Uses must be asked for in the order in which they will run. */
public final class ReusableValue implements Supplier<Code> {
    private final Code again;
    private Code next;

    private ReusableValue(Code first, Code again) {
        this.next = first;
        this.again = again;
    }

    /** Code that may simply be repeated. */
    public static ReusableValue repeating(Code code) {
        return new ReusableValue(code, code);
    }

    /** The first use assigns the value to a new variable: {@code (text = next())}. The type must be exact. */
    public static ReusableValue assigning(Code value, TypeMirror type, String hint, EObject at, JavaWriter out) {
        Code name = out.declarations().temporary(out.type(type, at), hint, at);
        return new ReusableValue(Code.format("(%s = %s)", name, value), name);
    }

    /** A primary expression. */
    @Override
    public Code get() {
        Code code = next;
        next = again;
        return code;
    }
}
