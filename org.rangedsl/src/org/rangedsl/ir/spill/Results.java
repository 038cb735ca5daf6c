package org.rangedsl.ir.spill;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Binary;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Label;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Block;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.ir.Statement.Switch;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.TryStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Lets each branch of a value store or return its own result.
 *
 * <pre>
 * String kind = Yielding(if (n &lt; 0) { yield "low"; } yield "high";);
 * String kind; if (n &lt; 0) { kind = "low"; } else { kind = "high"; }
 * </pre>
 */
record Results(Spill spill) {

    /**
     * What takes the result of each branch.
     *
     * @param end the label that a branch jumps to afterwards; empty if the statement for it jumps by itself
     */
    private record Receiver(Function<Expression, Statement> statement, Optional<Label> end) {
    }

    /** Whether a value has branches, and only statements can do without a helper for them. */
    boolean isBranching(Expression value) {
        Expression inner = value.bare();
        return inner instanceof Yielding ? !spill.keepsSwitches : spill.branches.isCompound(inner);
    }

    /** Spilled statements for one whose value is branching. Empty if the branches need a variable of their own. */
    Optional<List<Statement>> deliver(Statement statement, Expression value, List<Statement> before) {
        if (statement instanceof Exit exit && exit.kind() != Exit.Kind.THROW && isBranching(value)) {
            return Optional.of(value.bare()).filter(whole -> mayExit(exit, whole)).map(whole -> branches(whole,
                    new Receiver(result -> spill.names.at(result).exit(exit.kind(), result), Optional.empty()), exit));
        } else if (statement instanceof Declare declaration && !declaration.needsValue()
                && !declaration.local().hint().equals("_") && isBranching(value)
                && mayStore(declaration.local(), value.bare())) {
            before.add(declaration.withValue(Expression.NONE));
            return Optional.of(store(declaration.local(), value.bare(), statement));
        } else if (statement instanceof Evaluate && value instanceof Assign assignment
                && assignment.stored().isPresent() && isBranching(assignment.value())) {
            Local local = assignment.stored().get();
            Expression whole = assignment.value().bare();
            if (mayStore(local, whole)) {
                return Optional.of(store(local, whole, statement));
            }
            Expression saved = spill.order.saveBranches(whole, before);
            return Optional.of(saved).filter(Read.class::isInstance)
                    .map(result -> List.of((Statement) statement.with(List.of(
                            assignment.with(List.of(assignment.target(), result))))));
        }
        return Optional.empty();
    }

    /** Where a lambda's parameters have types, or it has none, the form of its results helps to choose an overload. */
    private boolean mayExit(Exit exit, Expression value) {
        Semantics semantics = spill.names.semantics();
        EObject place = value.origin().node();
        Optional<EObject> callable = ControlFlow.callableOf(place);
        if (exit.kind() == Exit.Kind.YIELD) {
            return convertsAlike(value, exit.origin().node() == place ? Optional.of(value.type()) : Optional.empty());
        }
        boolean choosesOverload = callable.orElse(null) instanceof Lambda lambda
                && ControlFlow.outermostWhole(lambda).eContainer() instanceof ArgumentList
                && lambda.getParameters().stream().allMatch(parameter -> parameter.getType() != null);
        return !choosesOverload
                && convertsAlike(value, callable.flatMap(own -> TargetTypes.resultType(own, semantics)));
    }

    /** A handler could see a store too early, and Java would no longer see that there is only one. */
    private boolean mayStore(Local local, Expression value) {
        return convertsAlike(value, Optional.of(local.type())) && (local.isTemporary() && !local.isNamedInSource()
                || !value.contains(node -> node.isOf(TryStatement.class) && Flow.yields(node)));
    }

    /** Whether the branches convert to a target as they would through the type of the whole, which may promote them. */
    private boolean convertsAlike(Expression value, Optional<TypeMirror> target) {
        TypeMirror type = value.type();
        JavaTypes types = spill.names.semantics().types();
        if (type.getKind() == TypeKind.NONE) {
            return false;
        }
        List<Expression> branches = value instanceof Choice choice ? List.of(choice.then(), choice.otherwise())
                : List.of();
        // Only a conditional may unbox a literal null.
        boolean unboxesNull = target.filter(own -> own.getKind().isPrimitive()).isPresent()
                && branches.stream().anyMatch(branch -> branch.type().getKind() == TypeKind.NULL);
        return !unboxesNull && (types.unboxed(type).isEmpty()
                && target.filter(own -> own.getKind().isPrimitive()).isEmpty()
                || target.filter(own -> types.mirrors().isSameType(own, type)).isPresent() || !branches.isEmpty()
                        && branches.stream().allMatch(branch -> types.mirrors().isSameType(branch.type(), type)));
    }

    private List<Statement> store(Local local, Expression value, Statement original) {
        String name = local.hint();
        Label end = new Label("find" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
        return branches(value, new Receiver(result -> spill.names.at(result).store(local, result), Optional.of(end)),
                original);
    }

    private List<Statement> branches(Expression value, Receiver receiver, Statement original) {
        Builder make = spill.names.at(original);
        if (value instanceof Yielding yielding) {
            Statement block = replaceYields(yielding.block(), receiver, true);
            return spill.statement(receiver.end.filter(end -> Flow.jumpsTo(end, block))
                    .map(end -> make.labeled(end, ((Block) block).parts())).orElse(block));
        }
        Choice choice = value instanceof Choice own ? own : asChoice(value);
        Statement then = make.block(spill.statement(receiver.statement.apply(choice.then())));
        List<Statement> otherwise = spill.statement(receiver.statement.apply(choice.otherwise()));
        if (receiver.end.isPresent() || Branches.hasBinding(choice.condition())) {
            return spill.branches.choose(new If(choice.condition(), then, make.block(otherwise), make.origin()), false);
        }
        // Later code of a condition may use what it has found out, so only the plain form can do without its 'else'.
        boolean isPlain = !choice.condition().bare().isNegation() && !choice.condition().bare().isBinary("||");
        List<Statement> all = new ArrayList<>(spill.branches.choose(new If(choice.condition(),
                then, isPlain ? Statement.NONE : make.block(otherwise), make.origin()),
                false));
        all.addAll(isPlain ? otherwise : List.of());
        return all;
    }

    /** {@code a && b} is {@code a ? b : false}, if the steps are all in {@code a}. */
    private Choice asChoice(Expression condition) {
        Builder make = spill.names.at(condition);
        if (condition instanceof Binary both && both.isBinary("&&") && !spill.steps.needHelper(both.right())
                && both.right().type().getKind() == TypeKind.BOOLEAN) {
            return new Choice(both.left(), both.right(), make.constant(false), condition.type(), make.origin());
        }
        return new Choice(condition, make.constant(true), make.constant(false), condition.type(), make.origin());
    }

    /** After the last statement, nothing is left to jump past. */
    private Statement replaceYields(Statement statement, Receiver receiver, boolean isLast) {
        if (statement instanceof Exit exit && exit.kind() == Exit.Kind.YIELD) {
            Builder make = spill.names.at(exit);
            Statement result = receiver.statement.apply(exit.value());
            return isLast || receiver.end.isEmpty() ? result
                    : make.group(List.of(result, make.jump(receiver.end.get())));
        } else if (statement instanceof Block block) {
            return block.with(replaceYields(block.parts(), receiver, isLast));
        }
        boolean passesOn = statement instanceof If || statement instanceof Switch || statement instanceof Labeled;
        return (Statement) replaceWithin(statement, receiver, isLast && passesOn);
    }

    private Node replaceWithin(Node node, Receiver receiver, boolean isLast) {
        return node.map(part -> part instanceof Expression ? part : part instanceof Statement statement
                ? replaceYields(statement, receiver, isLast) : replaceWithin(part, receiver, isLast));
    }

    private List<Statement> replaceYields(List<Statement> statements, Receiver receiver, boolean isLast) {
        List<Statement> replaced = new ArrayList<>();
        Statement last = Iterables.getLast(Statement.withoutComments(statements), null);
        for (Statement statement : statements) {
            if (isLast && receiver.end.isPresent() && statement != last && takesElse(statement)) {
                Block rest = spill.names.at(last).block(statements.subList(replaced.size() + 1, statements.size()));
                replaced.add(replaceYields(withElse((If) statement, rest), receiver, true));
                break;
            }
            replaced.add(replaceYields(statement, receiver, isLast && statement == last));
        }
        return replaced;
    }

    /** Whether the statements after an {@code if} of the compiler's run only if none of its branches does. */
    private boolean takesElse(Statement statement) {
        return statement instanceof If branch && !branch.origin().isCopied() && Flow.yields(branch)
                && !spill.flow.completes(branch.then()) && !spill.steps.needHelper(branch.condition())
                && (branch.otherwise() == Statement.NONE || takesElse(branch.otherwise()));
    }

    private static If withElse(If branch, Block rest) {
        return new If(branch.condition(), branch.then(),
                branch.otherwise() instanceof If next ? withElse(next, rest) : rest, branch.origin());
    }
}
