package org.rangedsl.constructs.outs;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.Parameter;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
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
public final class OutBodies implements Construct<XBlockExpression> {

    private static final Binder<XBlockExpression, SingleExit> SINGLE_EXIT = (body, semantics) -> new SingleExit(
            new Label("body"), TargetTypes.resultType(body.eContainer(), semantics)
                    .map(type -> Local.temporary("result", type, body)));

    /** The end of a body that every {@code return} jumps to, and the variable for its value if that has a type. */
    record SingleExit(Label end, Optional<Local> result) {

        static SingleExit of(OutParameterOwner callable, Semantics semantics) {
            return semantics.bound(SINGLE_EXIT, callable.body());
        }

        String label(OutParameterOwner callable, JavaWriter out) {
            return out.names().of(end, end.hint(), callable.body());
        }

        String variable(OutParameterOwner callable, JavaWriter out) {
            return out.names().of(this, "result", callable.body());
        }
    }

    @Override
    public Class<XBlockExpression> subject() {
        return XBlockExpression.class;
    }

    @Override
    public void check(XBlockExpression body, Semantics semantics) {
        OutParameterOwner.of(body.eContainer())
                .ifPresent(callable -> new HolderStores(callable, body).check(closingBrace(body), semantics));
    }

    @Override
    public Optional<Code> sketch(XBlockExpression body, JavaWriter out) {
        return OutParameterOwner.of(body.eContainer()).map(callable -> {
            List<Code> statements = new ArrayList<>(declaredHere(callable)
                    .map(parameter -> OutParameters.local(parameter, out)).toList());
            List<Code> stores = new HolderStores(callable, body).sketch(out).stream()
                    .map(store -> store.tracedTo(closingBrace(body))).toList();
            if (!OutReturns.hasSingleExit(callable, out.semantics())) {
                statements.addAll(out.codes(body.getExpressions()));
                statements.addAll(callable.returnsValue() ? List.of() : stores);
                return Code.block(statements);
            }
            SingleExit exit = SingleExit.of(callable, out.semantics());
            if (callable.returnsValue()) {
                statements.add(Code.format("%s %s;", exit.result.map(result -> out.type(result.type(), body))
                        .orElse(StandIns.UNKNOWN_TYPE), exit.variable(callable, out)));
            }
            statements.add(Code.format("%s: %s", exit.label(callable, out), out.copy(body)));
            statements.addAll(stores);
            if (callable.returnsValue()) {
                statements.add(Code.format("return %s;", exit.variable(callable, out)));
            }
            return Code.block(statements);
        });
    }

    @Override
    public Optional<Statement> lower(XBlockExpression body, Lowering out) {
        return OutParameterOwner.of(body.eContainer()).map(callable -> {
            Builder make = new Builder(out.names(), Origin.of(body, closingBrace(body)));
            List<Statement> before = new ArrayList<>(declaredHere(callable)
                    .map(parameter -> OutParameters.local(parameter, out)).toList());
            boolean hasSingleExit = OutReturns.hasSingleExit(callable, out.semantics());
            HolderStores stores = new HolderStores(callable, body);
            List<Statement> after = new ArrayList<>((hasSingleExit || !callable.returnsValue())
                    && stores.isReachable(out.semantics()) ? stores.lower(make, out) : List.of());
            Statement own = (Statement) out.copy(body);
            if (!hasSingleExit) {
                return make.surround(before, own, after);
            }
            SingleExit exit = SingleExit.of(callable, out.semantics());
            if (callable.returnsValue()) {
                Local result = require(exit.result, "the type that is returned");
                before.add(out.at(body).declare(result, Expression.NONE));
                after.addAll(after.isEmpty() ? List.of() : List.of(make.exit(Exit.Kind.RETURN, make.read(result))));
            }
            return out.at(body).surround(before, out.at(body).block(
                    List.of(new Labeled(Optional.of(exit.end), own, Origin.of(body)))), after);
        });
    }

    /** After {@code this(...)} or {@code super(...)}, {@link ConstructorVariables} declares the parameters. */
    private static Stream<Parameter> declaredHere(OutParameterOwner callable) {
        return callable.outs().stream().filter(any -> ControlFlow.explicitCall(callable.node()).isEmpty());
    }

    private static Region closingBrace(XBlockExpression body) {
        return new Region(Nodes.region(body).end() - 1, Nodes.region(body).end());
    }
}
