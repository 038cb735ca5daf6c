package org.rangedsl.ir.spill;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Flow;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.Evaluate;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.ir.Statement.Labeled;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Writes the steps that no statement can take as part of their expression, and spills the statements and lambdas
 * within that.
 *
 * <pre>
 * Sequence(String text = next(); text)    (text = next())
 * Sequence(x = point.x(); true)           Patterns.bind(x = point.x())
 * Sequence(log(); value)                  switch (0) { default -&gt; { log(); yield value; } }
 * </pre>
 */
record InlineSteps(Spill spill) {

    Expression expression(Expression value) {
        return (Expression) rest(value);
    }

    Node rest(Node node) {
        if (!spill.steps.areAnywhereIn(node)) {
            return node;
        } else if (node instanceof Statement statement) {
            return spill.single(statement);
        } else if (node instanceof Closure lambda) {
            return lambda.map(body -> body instanceof Expression value ? lambdaBody(value, lambda) : rest(body));
        } else if (node instanceof Sequence sequence) {
            return sequence(sequence);
        } else if (node instanceof Yielding || node instanceof Operation && node.isOf(SwitchBlock.class)) {
            return withVisibleYields((Expression) within(node));
        }
        return within(node);
    }

    /** A node whose parts stay where they are. */
    Node within(Node node) {
        if (node instanceof Declare declaration && declaration.value() instanceof Yielding value) {
            // No overload is chosen by this value.
            return declaration.map(part -> within(value));
        } else if (node instanceof Syntax && node.origin().node() instanceof SwitchCase arm) {
            return node.map(part -> part instanceof Expression guard ? guard(guard)
                    : part instanceof Statement listed && !arm.isArrow()
                            ? spill.names.at(listed).group(spill.statement(listed)) : rest(part));
        }
        boolean standsInNoStatement = node.isOf(FieldDeclaration.class) || node.isOf(EnumConstant.class)
                || node instanceof Call && ControlFlow.isLeadingConstructorCall(node.origin().node());
        return node.map(standsInNoStatement ? this::enclosedParts : this::rest);
    }

    private Node enclosedParts(Node node) {
        return node.isOf(TypeBody.class) ? rest(node)
                : node instanceof Expression value && !value.isOf(ArrayInitializer.class) ? enclosed(value)
                : node.map(this::enclosedParts);
    }

    /** A guard may assign only what it declares. The variables of its {@code instanceof} reach the body. */
    private Expression guard(Expression test) {
        boolean passesScope = test.origin().isCopied()
                && (Branches.isLogical(test) || test instanceof Parentheses || test.isOf(InstanceOf.class));
        return passesScope ? test.map(part -> guard((Expression) part)) : enclosed(test);
    }

    /** An expression that declares within itself whatever it needs. */
    Expression enclosed(Expression value) {
        if (!spill.steps.areAnywhereIn(value)) {
            return value;
        }
        Builder make = spill.names.at(value);
        List<Statement> statements = spill.statement(make.exit(Exit.Kind.YIELD, value));
        return statements.size() == 1 && statements.get(0) instanceof Exit only && only.kind() == Exit.Kind.YIELD
                ? only.value() : withVisibleYields(new Yielding(make.block(statements), value.type(), make.origin()));
    }

    private Node lambdaBody(Expression value, Closure lambda) {
        if (lambda.result().getKind() == TypeKind.NONE) {
            return enclosed(value);
        }
        Builder make = spill.names.at(value);
        List<Statement> statements = spill.statement(lambda.result().getKind() == TypeKind.VOID ? make.evaluate(value)
                : make.exit(Exit.Kind.RETURN, value));
        Statement first = Iterables.getFirst(statements, Statement.NONE);
        return statements.size() == 1 && (first instanceof Evaluate || first instanceof Exit exit
                && exit.kind() == Exit.Kind.RETURN) ? first.parts().get(0) : make.block(statements);
    }

    /** Compilers lose track of assignments within expressions, so each variable of the steps gets a default. */
    private Expression sequence(Sequence sequence) {
        Builder make = spill.names.at(sequence);
        boolean onlyAssigns = sequence.steps().stream().allMatch(step -> step.assignment().isPresent()
                || step instanceof Declare declaration && !declaration.needsValue()
                        && declaration.local().isTemporary());
        if (Steps.keptIn(sequence).isPresent() && onlyAssigns) {
            return expression(((Evaluate) spill.withoutDeclarations(sequence.steps(), true).get(0)).value());
        }
        if (onlyAssigns && sequence.type().getKind() == TypeKind.BOOLEAN) {
            List<Expression> tests = new ArrayList<>();
            for (Statement step : spill.withoutDeclarations(sequence.steps(), true)) {
                tests.add(make.callStatic(RuntimeTypes.PATTERNS, "bind", sequence.type(),
                        expression(((Evaluate) step).value())));
            }
            if (sequence.value().is(true) || tests.isEmpty()) {
                return tests.isEmpty() ? expression(sequence.value()) : make.join("&&", tests);
            }
            // After '&&', Java would not see that the variables are assigned when the value is false.
            return make.binary(make.join("&", tests), "&&", expression(sequence.value()));
        }
        List<Statement> statements = spill.withoutDeclarations(spill.statements(sequence.steps()), true);
        statements.addAll(spill.statements(yieldOf(sequence.value(), make)));
        return withVisibleYields(new Yielding(make.block(statements), sequence.type(), make.origin()));
    }

    /** Eclipse's compiler forgets to cast the result of a generic method that a switch without a target yields. */
    private static List<Statement> yieldOf(Expression value, Builder make) {
        boolean mayNeedCast = (value.bare() instanceof Call || value.bare() instanceof Choice)
                && !value.type().getKind().isPrimitive() && make.canWrite(value.type());
        if (!mayNeedCast) {
            return List.of(make.exit(Exit.Kind.YIELD, value));
        }
        Local result = make.temporary("result", value.type());
        return List.of(make.declare(result, value), make.exit(Exit.Kind.YIELD, make.read(result)));
    }

    /**
     * When javac chooses an overload or infers a type, it overlooks a {@code yield} in a labelled block. So such a
     * switch gives its value to a variable of the type that it was bound to, and another yields that.
     */
    private Expression withVisibleYields(Expression choice) {
        Builder make = spill.names.at(choice);
        if (choice.parts().stream().noneMatch(InlineSteps::hidesYield) || choice.type().getKind() == TypeKind.NONE) {
            return choice;
        }
        Local result = make.temporary("result", choice.type());
        Expression value = choice;
        boolean isNamed = make.canWrite(choice.type());
        if (!isNamed && choice instanceof Yielding yielding) {
            // With a null among them, the results are boxed and not promoted, as for the type that has no name.
            Statement never = make.ifThen(make.constant(false), List.of(make.exit(Exit.Kind.YIELD, make.nullValue())));
            value = yielding.map(block -> make.surround(List.of(never), yielding.block(), List.of()));
        } else if (!isNamed) {
            return choice;
        }
        return new Yielding(make.block(List.of(
                new Declare(result, isNamed ? make.typeName(choice.type()) : Declare.VAR, value, make.origin()),
                make.exit(Exit.Kind.YIELD, make.read(result)))), choice.type(), make.origin());
    }

    private static boolean hidesYield(Node node) {
        return node instanceof Labeled labeled && labeled.label().isPresent() ? Flow.yields(labeled)
                : !(node instanceof Expression) && node.parts().stream().anyMatch(InlineSteps::hidesYield);
    }
}
