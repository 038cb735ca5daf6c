package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/** {@code map.get(key)} to {@code map[key]}, and {@code map.put(key, value);} to {@code map[key] = value;}. */
record ToMapKey(Semantics semantics, Operands operands) {
    ToMapKey(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> of(MethodCall call) {
        List<XExpression> arguments = call.getArguments().getValues();
        boolean fits = call.getName().equals("get") ? arguments.size() == 1 && !operands.mustBeACall(call)
                : call.getName().equals("put") && arguments.size() == 2 && operands.isStatement(call);
        if (!fits || !operands.hasPlainReceiver(call) || !operands.isOfJdk(call.getReceiver())
                || !isKeyOf(call.getReceiver(), arguments.get(0))) {
            return Optional.empty();
        }
        Splice splice = new Splice(call, semantics).keep(call.getReceiver()).write("[").keep(arguments.get(0))
                .write("]");
        arguments.stream().skip(1).forEach(value -> splice.write(" = ").keep(value));
        return Optional.of(splice.toAssist(Assist.Kind.MAP_KEY, operands.text(call).lines().count() == 1));
    }

    /** {@code get} takes any object, whereas brackets check the key and widen it. */
    private boolean isKeyOf(XExpression map, XExpression key) {
        JavaTypes types = semantics.types();
        return ControlFlow.alternativesOf(key).isEmpty() && !InferredTypes.dependsOnTarget(key, semantics)
                && semantics.typeOf(map).flatMap(type -> types.asSuper(type, "java.util.Map"))
                        .flatMap(type -> type.getTypeArguments().stream().findFirst())
                        .flatMap(wanted -> semantics.typeOf(key).map(types::boxed)
                                .filter(own -> types.mirrors().isSubtype(own, wanted))).isPresent();
    }
}
