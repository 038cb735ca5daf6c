package org.rangedsl.constructs.outs;

import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.SimpleRewrite;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Stores the {@code out} parameters at a {@code return}: before it, or after its value if that assigns one. */
public final class OutReturns implements SimpleRewrite<XReturnExpression> {
    private static final Binder<XExpression, Boolean> SINGLE_EXIT = (body, semantics) ->
            OutParameterOwner.of(body.eContainer()).orElseThrow().assignsInFinally(semantics.tree());

    /** Whether every {@code return} jumps to the end of the body, past any {@code finally}. */
    static boolean hasSingleExit(OutParameterOwner callable, Semantics semantics) {
        return semantics.bound(SINGLE_EXIT, callable.body())
                && !(callable.node() instanceof ConstructorDeclaration constructor
                        && ControlFlow.callsConstructor(constructor));
    }

    @Override
    public Class<XReturnExpression> subject() {
        return XReturnExpression.class;
    }

    @Override
    public void check(XReturnExpression exit, Semantics semantics) {
        OutParameterOwner.around(exit).ifPresent(callable -> {
            new HolderStores(callable, exit).check(Nodes.region(exit), semantics);
            if (semantics.bound(SINGLE_EXIT, callable.body()) && !hasSingleExit(callable, semantics)) {
                semantics.error(exit, DiagnosticCode.OUT_UNASSIGNED, "a constructor that calls another and assigns "
                        + "an out parameter in a 'finally' block cannot use 'return'");
            }
        });
    }

    @Override
    public Optional<Code> lower(XReturnExpression exit, JavaWriter out) {
        return OutParameterOwner.around(exit).map(callable -> {
            XExpression value = exit.getExpression();
            if (hasSingleExit(callable, out.semantics())) {
                if (value != null) {
                    add(exit, Code.format("%s = %s;", new OutBodies.Shared(callable, "result").name(out),
                            out.code(value)), out);
                }
                return Code.format("break %s;", new OutBodies.Shared(callable, "body").name(out));
            }
            Code code;
            if (callable.isAssignedIn(value, out.semantics().tree())) {
                String result = out.fresh("result", exit);
                add(exit, Code.format("%s %s = %s;", TargetTypes.resultType(callable.node(), out.semantics())
                        .map(type -> out.type(type, exit)).orElse(StandIns.UNKNOWN_TYPE), result,
                        out.code(value)), out);
                code = Code.format("return %s;", result);
            } else {
                code = out.copy(exit);
            }
            new HolderStores(callable, exit).write(out).forEach(store -> add(exit, store, out));
            return code;
        });
    }

    private static void add(XReturnExpression exit, Code statement, JavaWriter out) {
        out.declarations().add(statement.tracedTo(Nodes.region(exit)));
    }
}
