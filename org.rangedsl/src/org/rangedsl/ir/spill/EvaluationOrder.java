package org.rangedsl.ir.spill;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Assign;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Parentheses;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Sequence;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Statement;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.ClassLiteral;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.SideEffects;

/** Moves steps out of an expression, as far as that keeps the order of evaluation. What it moves is not spilled yet. */
record EvaluationOrder(Spill spill) {

    /** An expression without the steps that can run before it, which are added to a list. */
    Expression value(Expression value, List<Statement> before) {
        return saveBranches(front(value, before, false), before);
    }

    /** The same for a condition. Its branches stay, since they say which variables are assigned. */
    Expression condition(Expression condition, List<Statement> before) {
        Expression rest = front(condition, before, false);
        return rest.bare() instanceof Yielding ? saveBranches(rest, before) : rest;
    }

    /**
     * Moves the steps that come before any branching.
     *
     * @param isWhole whether the expression is all of a statement, which may then store the value of each branch
     */
    Expression front(Expression value, List<Statement> before, boolean isWhole) {
        if (!spill.steps.areIn(value) || value instanceof Yielding) {
            return value;
        } else if (value instanceof Sequence sequence) {
            before.addAll(sequence.steps());
            return front(sequence.value(), before, isWhole);
        } else if (value instanceof Parentheses group) {
            return group.map(inner -> front(group.inner(), before, false));
        } else if (value instanceof Choice || Branches.isLogical(value)) {
            List<Node> parts = new ArrayList<>(value.parts());
            Expression first = condition((Expression) parts.get(0), before);
            parts.set(0, first);
            boolean isPassed = value.isBinary("&&") && first.is(true) && !value.origin().isCopied();
            return isPassed ? front((Expression) parts.get(1), before, isWhole) : (Expression) value.with(parts);
        } else if (value instanceof Call call) {
            return ofCall(call, before);
        } else if (value instanceof Assign assignment) {
            return ofAssignment(assignment, before, isWhole);
        }
        List<Expression> leading = value.parts().stream().takeWhile(Expression.class::isInstance)
                .map(Expression.class::cast).toList();
        List<Node> parts = new ArrayList<>(inOrder(leading, value, before));
        parts.addAll(value.parts().subList(leading.size(), value.parts().size()));
        return withoutIdleCast((Expression) value.with(parts));
    }

    /** Once an operand is in a variable of the type that the compiler has cast it to, javac would warn of the cast. */
    private Expression withoutIdleCast(Expression value) {
        return value instanceof Operation cast && cast.kind() == Operation.Kind.CAST && !cast.origin().isCopied()
                && cast.operand().bare() instanceof Read saved
                && spill.names.semantics().types().mirrors().isSameType(saved.type(), cast.type()) ? saved : value;
    }

    /** Gives a variable to a value whose branches have steps, so that they can become statements. */
    Expression saveBranches(Expression value, List<Statement> before) {
        return spill.results.isBranching(value) && spill.names.at(value).canWrite(value.type())
                ? save(value.bare(), before) : value;
    }

    private Expression ofCall(Call call, List<Statement> before) {
        if (call.origin().isCopied() && ControlFlow.isLeadingConstructorCall(call.origin().node())) {
            return call;
        }
        boolean startsEarly = call.isOf(ObjectCreation.class) && (call.receiver() != Expression.NONE
                || !ClassInitialization.isSilent(call.type(), call.origin().node(), spill.names.semantics()));
        if (startsEarly) {
            return call;
        }
        List<Expression> all = inOrder(Stream.concat(Stream.of(call.receiver()), call.values().stream()).toList(), call,
                before);
        return (Expression) call.with(List.of(all.get(0), call.arguments().with(all.subList(1, all.size())),
                call.body()));
    }

    /** A plain assignment evaluates the operands of its target, then the value. Any other reads the target too. */
    private Expression ofAssignment(Assign assignment, List<Statement> before, boolean isWhole) {
        Expression target = assignment.target().bare();
        if (assignment.stored().isPresent()) {
            return (Expression) assignment.with(List.of(target, isWhole ? front(assignment.value(), before, false)
                    : value(assignment.value(), before)));
        }
        List<Expression> operands = new ArrayList<>(target.parts().stream().map(Expression.class::cast).toList());
        boolean reachesValue = assignment.operator().equals("=") || target instanceof Read
                && isImmutable(target.type()) && isInert(target, assignment.value());
        if (reachesValue) {
            operands.add(assignment.value());
        }
        List<Expression> all = inOrder(operands, target, before);
        return (Expression) assignment.with(List.of(target.with(all.subList(0, target.parts().size())),
                reachesValue ? all.get(all.size() - 1) : assignment.value()));
    }

    /** Earlier operands are saved only to spare a helper. An assignment within the expression reads better. */
    private List<Expression> inOrder(List<Expression> operands, Expression owner, List<Statement> before) {
        List<Expression> rest = new ArrayList<>(operands);
        for (int at = 0; at < rest.size(); at++) {
            Expression operand = rest.get(at);
            if (!spill.steps.areIn(operand)) {
                continue;
            }
            List<Integer> inTheWay = IntStream.range(0, at).filter(earlier -> rest.get(earlier) != Expression.NONE
                    && (isConverted(rest.get(earlier), earlier, owner) || !isInert(rest.get(earlier), operand)))
                    .boxed().toList();
            if (inTheWay.isEmpty() || spill.steps.needHelper(operand) && mayLeave(operand)
                    && inTheWay.stream().allMatch(earlier -> !isConverted(rest.get(earlier), earlier, owner)
                            && maySave(rest.get(earlier)))) {
                inTheWay.forEach(earlier -> rest.set(earlier, save(rest.get(earlier), before)));
                rest.set(at, value(operand, before));
            }
        }
        return rest;
    }

    private boolean mayLeave(Expression operand) {
        return !(operand.bare() instanceof Yielding || operand.bare() instanceof Choice)
                || spill.results.isBranching(operand) && spill.names.at(operand).canWrite(operand.type());
    }

    private Expression save(Expression value, List<Statement> before) {
        Builder make = spill.names.at(value);
        String hint = value.isOf(FieldAccess.class) ? ((FieldAccess) value.origin().node()).getName()
                : value.type().getKind() == TypeKind.BOOLEAN ? "holds" : Names.hint(value.type());
        Local saved = make.temporary(hint.toUpperCase(Locale.ROOT).equals(hint) ? Names.hint(value.type()) : hint,
                value.type());
        before.add(make.declare(saved, value));
        return make.read(saved);
    }

    /** A value whose type depends on its target needs that very type for its variable. */
    private boolean maySave(Expression value) {
        Expression inner = value.bare();
        if (inner.isOf(ArrayInitializer.class) || inner.type().getKind() == TypeKind.NONE) {
            return false;
        }
        boolean standsAlone = inner instanceof Read
                || inner instanceof Operation operation && operation.kind() != Operation.Kind.SOURCE
                || inner instanceof Call call && call.method().filter(method -> method.getKind() == ElementKind.METHOD
                        && method.getTypeParameters().isEmpty()).isPresent();
        return standsAlone || spill.names.at(value).canWrite(value.type());
    }

    /** Whether an operand is unboxed or made a string in its turn, which can fail or run code. */
    private boolean isConverted(Expression operand, int index, Expression owner) {
        if (owner.isBinary("+") && JavaTypes.is(owner.type(), "java.lang.String")) {
            return !isImmutable(operand.type()) && !spill.names.semantics().types().isBox(operand.type());
        }
        boolean takesReference = owner instanceof Call call && (index == 0 || call.method()
                .filter(method -> !JavaTypes.innermostElement(call.parameterType(index - 1)).getKind().isPrimitive())
                .isPresent());
        return !takesReference && operand.type().getKind() != TypeKind.NONE && !operand.type().getKind().isPrimitive()
                && spill.names.semantics().types().unboxed(operand.type()).isPresent();
    }

    private static boolean isImmutable(TypeMirror type) {
        return type.getKind().isPrimitive() || JavaTypes.is(type, "java.lang.String");
    }

    /** Whether an operand has no effect, cannot fail, and has the same value after another has been evaluated. */
    private boolean isInert(Expression operand, Expression later) {
        Expression value = operand.bare();
        if (value instanceof Read read) {
            return spill.uses.of(read.local(), later).writes() == 0;
        } else if (value instanceof Constant || value instanceof Closure || value.isOf(ClassLiteral.class)) {
            return true;
        } else if (value instanceof Call call) {
            // The parts of a span never change, and a span is never null.
            return call.receiver() instanceof Read && call.owner().startsWith(RuntimeTypes.PACKAGE)
                    && call.owner().endsWith("Span") && Set.of("base", "offset", "length").contains(call.name())
                    && isInert(call.receiver(), later);
        }
        boolean isTotal = value.isBinary("+") || value.isBinary("-") || value.isBinary("*") || value instanceof Unary
                || value instanceof Operation cast && cast.kind() == Operation.Kind.CAST;
        if (isTotal) {
            return value.parts().stream().map(Expression.class::cast)
                    .allMatch(part -> isImmutable(part.type()) && isInert(part, later));
        }
        return value.isOf(MethodReference.class) ? value.parts().stream().allMatch(Constant.class::isInstance)
                : (value.isOf(SimpleName.class) || value.isOf(FieldAccess.class)) && SideEffects
                        .isStable((XExpression) value.origin().node(), later.origin().node(), spill.names.semantics());
    }
}
