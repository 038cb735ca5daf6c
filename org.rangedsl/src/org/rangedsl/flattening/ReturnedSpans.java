package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.ForEach;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Loop;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TryStatement;

/**
 * Returns a span from a twin in a holder that the caller brings. A loop makes its holders once.
 *
 * <pre>
 * return text.slice(1, 2);                     use(tail(line));
 * return result.with(text$base, ..., 2);       Out held = tail$flat0c1rc(..., holder); use$flat0c(held.base, ...);
 * </pre>
 */
final class ReturnedSpans {
    private final Flattener flattener;
    private final Map<EObject, Local> parameters = new HashMap<>();
    private final Map<Node, List<Statement>> beforeLoops = new IdentityHashMap<>();

    ReturnedSpans(Flattener flattener) {
        this.flattener = flattener;
    }

    /** The last parameter of a method's twin, if that returns a span in it. */
    Optional<Local> parameterOf(Node method) {
        return Functions.elementOf(method, flattener)
                .filter(element -> TwinRules.resultOf(element).isPresent() && flattener.twins.hasTwin(element))
                .map(element -> parameters.computeIfAbsent(method.origin().node(), node -> Local.temporary("result",
                        FlatShape.holderOf(element.getReturnType(), flattener.names.semantics().types()), node)));
    }

    /** Empty unless the statement returns from such a twin. */
    Optional<Statement> rewrite(Exit exit) {
        Builder make = flattener.names.at(exit);
        return flattener.around.stream().filter(ReturnedSpans::isFunction).findFirst()
                .filter(function -> function.isOf(MethodDeclaration.class)).flatMap(this::parameterOf).map(holder -> {
                    FlatShape shape = FlatShape.ofSpan(require(SpanClass.heldBy(holder.type()), "a holder's span"));
                    List<Expression> parts = flattener.splitter.split(exit.value(), shape);
                    return exit.map(any -> make.helper(isInFinally(exit.origin().node())
                            ? newHolder(holder.type(), make) : make.read(holder),
                            ".with", parts, holder.type()));
                });
    }

    /** Such a return may be abandoned, and must then have left the value of an earlier one alone. */
    private static boolean isInFinally(EObject node) {
        return node != null && (node.eContainer() instanceof TryStatement attempt && attempt.getFinallyBlock() == node
                || isInFinally(node.eContainer()));
    }

    /** Whether a call goes to such a twin. */
    boolean areHeld(Call call) {
        return call.method().flatMap(TwinRules::resultOf).isPresent() && CallRewriter.mayPassParts(call)
                && new TwinCalls(flattener, call).head().isPresent();
    }

    /** The holder to pass in a call. */
    Expression holderFor(Call call) {
        Builder make = flattener.names.at(call);
        TypeMirror type = FlatShape.holderOf(call.type(), make.types());
        Node loop = null;
        for (Node outer : flattener.around) {
            if (isFunction(outer)) {
                break;
            } else if ((outer instanceof Loop || outer instanceof ForEach) && flattener.names.at(outer).canWrite(type)
                    || outer instanceof Labeled label && label.body() == loop) {
                loop = outer;
            }
        }
        if (loop == null) {
            return newHolder(type, make);
        }
        Local holder = make.temporary("holder", type);
        beforeLoops.computeIfAbsent(loop, key -> new ArrayList<>())
                .add(OutHolders.declaration(holder, flattener.names.at(loop)));
        return make.read(holder);
    }

    /** A rewritten statement, after the holders that it needs if it is a loop. */
    Statement withHolders(Statement original, Statement rewritten) {
        List<Statement> all = beforeLoops.remove(original);
        if (all == null) {
            return rewritten;
        }
        all.add(rewritten);
        return flattener.names.at(original).group(all);
    }

    /** With a diamond, the call around it would have no target to infer from. */
    static Expression newHolder(TypeMirror type, Builder make) {
        return new Call(Expression.NONE, Code.concat("new ", make.typeName(type)), make.arguments(), Expression.NONE,
                Optional.empty(), type, make.origin());
    }

    private static boolean isFunction(Node node) {
        return node instanceof Closure || node.isOf(Member.class);
    }
}
