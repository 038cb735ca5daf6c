package org.rangedsl.constructs.outs;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Stores the {@code out} parameters at a {@code return}: before it, or after its value if that assigns one. */
public final class OutReturns implements Construct<XReturnExpression> {
    private static final Binder<XExpression, Boolean> SINGLE_EXIT = (body, semantics) -> OutParameterOwner.of(
            body.eContainer()).filter(owner -> owner.assignsInFinally(semantics.tree())).isPresent();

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
    public Optional<Code> sketch(XReturnExpression exit, JavaWriter out) {
        return OutParameterOwner.around(exit).map(callable -> {
            XExpression value = exit.getExpression();
            List<Code> statements = new ArrayList<>();
            if (hasSingleExit(callable, out.semantics())) {
                OutBodies.SingleExit end = OutBodies.SingleExit.of(callable, out.semantics());
                if (value != null) {
                    statements.add(Code.format("%s = %s;", end.variable(callable, out), out.code(value)));
                }
                statements.add(Code.format("break %s;", end.label(callable, out)));
            } else if (callable.isAssignedIn(value, out.semantics().tree())) {
                String result = out.names().fresh("result", exit);
                statements.add(Code.format("%s %s = %s;", TargetTypes.resultType(callable.node(), out.semantics())
                        .map(type -> out.type(type, exit)).orElse(StandIns.UNKNOWN_TYPE), result, out.code(value)));
                statements.addAll(new HolderStores(callable, exit).sketch(out));
                statements.add(Code.format("return %s;", result));
            } else {
                statements.addAll(new HolderStores(callable, exit).sketch(out));
                statements.add(out.copy(exit));
            }
            return Code.block(statements);
        });
    }

    @Override
    public Optional<Statement> lower(XReturnExpression exit, Lowering out) {
        return OutParameterOwner.around(exit).map(callable -> {
            Builder make = out.at(exit);
            XExpression value = exit.getExpression();
            List<Statement> statements = new ArrayList<>();
            if (hasSingleExit(callable, out.semantics())) {
                OutBodies.SingleExit end = OutBodies.SingleExit.of(callable, out.semantics());
                if (value != null) {
                    statements.add(make.store(require(end.result(), "the type that is returned"), out.value(value)));
                }
                statements.add(make.jump(end.end()));
            } else if (callable.isAssignedIn(value, out.semantics().tree())) {
                Local result = make.temporary("result",
                        require(TargetTypes.resultType(callable.node(), out.semantics()), "the type that is returned"));
                statements.add(new Declare(result, make.typeName(result.type()), out.value(value), make.origin()));
                statements.addAll(new HolderStores(callable, exit).lower(make, out));
                statements.add(make.exit(Exit.Kind.RETURN, make.read(result)));
            } else {
                statements.addAll(new HolderStores(callable, exit).lower(make, out));
                statements.add((Statement) out.copy(exit));
            }
            return make.group(statements);
        });
    }
}
