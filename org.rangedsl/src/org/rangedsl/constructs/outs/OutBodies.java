package org.rangedsl.constructs.outs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.lowering.BlockWriter;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SimpleRewrite;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Keeps each {@code out} parameter in a plain local, and stores it in its holder at the end of the body.
 *
 * <pre>
 * void half(int n, out int result) { result = n / 2; }
 * void half(int n, IntOut resultOut) { int result; result = n / 2; resultOut.set(result); }
 * </pre>
 */
public final class OutBodies implements SimpleRewrite<XBlockExpression> {
    /** The key of a name that a body with a single exit needs. */
    record Shared(OutParameterOwner callable, String hint) {
        String name(JavaWriter out) {
            return out.name(this, hint, callable.body());
        }
    }

    @Override
    public Class<XBlockExpression> subject() {
        return XBlockExpression.class;
    }

    @Override
    public void check(XBlockExpression body, Semantics semantics) {
        int end = Nodes.region(body).end();
        OutParameterOwner.of(body.eContainer())
                .ifPresent(callable -> new HolderStores(callable, body).check(new Region(end - 1, end), semantics));
    }

    @Override
    public Optional<Code> lower(XBlockExpression body, JavaWriter out) {
        return OutParameterOwner.of(body.eContainer()).map(callable -> {
            // After 'this(...)' or 'super(...)', ConstructorVariables declares them.
            List<Code> locals = ControlFlow.explicitCall(callable.node()).isPresent() ? List.of()
                    : callable.outs().stream().map(parameter -> OutParameters.local(parameter, out)).toList();
            if (OutReturns.hasSingleExit(callable, out.semantics())) {
                return withSingleExit(callable, locals, out);
            }
            return BlockWriter.surround(locals, body, () -> callable.returnsValue() ? List.of() : end(callable, out),
                    out);
        });
    }

    private static Code withSingleExit(OutParameterOwner callable, List<Code> locals, JavaWriter out) {
        List<Code> statements = new ArrayList<>(locals);
        String result = new Shared(callable, "result").name(out);
        if (callable.returnsValue()) {
            statements.add(Code.format("%s %s;", TargetTypes.resultType(callable.node(), out.semantics())
                    .map(type -> out.type(type, callable.body())).orElse(StandIns.UNKNOWN_TYPE), result));
        }
        statements.add(Code.format("%s: %s", new Shared(callable, "body").name(out), out.copy(callable.body())));
        List<Code> end = end(callable, out);
        statements.addAll(end);
        if (callable.returnsValue() && !end.isEmpty()) {
            statements.add(Code.format("return %s;", result));
        }
        return Code.block(statements);
    }

    private static List<Code> end(OutParameterOwner callable, JavaWriter out) {
        HolderStores stores = new HolderStores(callable, callable.body());
        int end = Nodes.region(callable.body()).end();
        return out.isSketch() || stores.isReachable(out.semantics())
                ? stores.write(out).stream().map(store -> store.tracedTo(new Region(end - 1, end))).toList()
                : List.of();
    }
}
