package org.rangedsl.lowering;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.TargetTypes;

/**
 * Works around a fault of javac 17: if a lambda or class captures a local of a switch expression that stands in no
 * method, the class file does not verify. Inside a lambda, the local has a method to belong to.
 *
 * <pre>
 * Runnable task = switch (0) { ... };
 * Runnable task = ((Supplier&lt;Runnable&gt;) () -&gt; switch (0) { ... }).get();
 * </pre>
 */
final class InitializerCaptures {
    private InitializerCaptures() {
    }

    /** The code of an anchor, wrapped if it is an initializer or enum argument whose variables are captured. */
    static Code protect(EObject anchor, Code code, JavaWriter out) {
        if (out.isSketch() || !isOutermostInitializer(anchor) || !captures(anchor, out)) {
            return code;
        }
        XExpression value = (XExpression) anchor;
        TypeMirror type = TargetTypes.of(value, out.semantics()).orElseGet(() -> out.convertedType(value));
        Code call = Code.format("((%s<%s>) () -> %s).get()", out.type("java.util.function.Supplier", value),
                out.type(out.semantics().types().boxed(type), value),
                type.getKind().isPrimitive() ? widened(code, type, value, out) : code);
        return type.getKind().isPrimitive() ? Code.format("(%s) %s", out.type(type, value), call) : call;
    }

    /** A lambda boxes its result, but does not widen it first. */
    private static Code widened(Code code, TypeMirror type, EObject at, JavaWriter out) {
        String name = out.fresh("value", at);
        return Code.block(List.of(Code.format("%s %s = %s;", out.type(type, at), name, code),
                Code.format("return %s;", name)));
    }

    private static boolean isOutermostInitializer(EObject anchor) {
        if (anchor.eContainer() instanceof ArgumentList arguments) {
            return arguments.eContainer() instanceof EnumConstant;
        }
        return !ControlFlow.isStatement(anchor) && ControlFlow.callableOf(anchor)
                .orElse(null) instanceof FieldDeclaration;
    }

    private static boolean captures(EObject anchor, JavaWriter out) {
        Optional<EObject> owner = ControlFlow.callableOf(anchor);
        return Nodes.all(anchor, PatternVariable.class).stream().anyMatch(variable ->
                ControlFlow.callableOf(variable).equals(owner)
                        && NameUses.isCapturedIn(variable.getName(), anchor, out.semantics().tree()));
    }
}
