package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.meaning.EffectFinder;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;

/** Statements or an expression that are to become a method, with the ways in which values and control leave them. */
final class Fragment {
    private final Selected selected;
    private final Semantics semantics;
    private final List<XExpression> code;
    private final Region whole;
    private final Map<Variable, List<EObject>> outer;
    private final List<XExpression> exits;
    private final boolean completes;

    /** How control goes on after the code. */
    enum Ending {
        /** It is an expression whose value is used. */
        VALUE,
        /** With what follows. Any jump out of it leads there too. */
        FALLS_THROUGH,
        /** Always with a {@code return} or a {@code yield} of some value. */
        RETURNS_VALUE,
        /** Always with the same {@code break}, {@code continue} or bare {@code return}. */
        JUMPS,
        MAY_JUMP,
        /** It throws or runs for ever. */
        NEVER
    }

    Fragment(Selected selected, List<XExpression> code) {
        this.selected = selected;
        this.code = code;
        semantics = selected.semantics();
        whole = Selected.regionOf(code);
        outer = selected.outerLocals(code);
        exits = all(XExpression.class).filter(this::leaves).toList();
        completes = !isStatements() || NormalCompletion.completes(code, semantics);
    }

    List<XExpression> code() {
        return code;
    }

    XExpression first() {
        return code.get(0);
    }

    Region whole() {
        return whole;
    }

    boolean isStatements() {
        return ControlFlow.isStatement(first());
    }

    boolean completes() {
        return completes;
    }

    /** The jumps and returns that lead out of the code. */
    List<XExpression> exits() {
        return exits;
    }

    /** The locals that the code uses and does not declare. */
    List<Variable> outerLocals() {
        return List.copyOf(outer.keySet());
    }

    private <N> Stream<N> all(Class<N> type) {
        return code.stream().flatMap(part -> Nodes.all(part, type).stream());
    }

    private boolean leaves(XExpression node) {
        EObject target = targetOf(node);
        return target == null || !whole.contains(Nodes.region(target));
    }

    private static EObject targetOf(XExpression node) {
        return node instanceof BreakStatement || node instanceof ContinueStatement ? NormalCompletion.targetOf(node)
                : node instanceof YieldStatement exit ? ControlFlow.wholeOf(exit.getValue()).orElse(null)
                : node instanceof XReturnExpression ? ControlFlow.callableOf(node).orElse(null) : node;
    }

    Ending ending() {
        if (!isStatements()) {
            return selected.isValue(first()) ? Ending.VALUE : Ending.FALLS_THROUGH;
        } else if (exits.isEmpty()) {
            return completes || endsVoidMethod() ? Ending.FALLS_THROUGH : Ending.NEVER;
        } else if (exits.get(0) instanceof YieldStatement
                || exits.get(0) instanceof XReturnExpression exit && exit.getExpression() != null) {
            return Ending.RETURNS_VALUE;
        }
        boolean leadsOn = exits.get(0) instanceof XReturnExpression ? endsVoidMethod()
                : exits.get(0) instanceof ContinueStatement && endedNode().eContainer() == targetOf(exits.get(0));
        return leadsOn ? Ending.FALLS_THROUGH : completes ? Ending.MAY_JUMP : Ending.JUMPS;
    }

    /** The outermost statement or body in which nothing runs after the code. */
    private EObject endedNode() {
        EObject node = Iterables.getLast(code);
        while (node.eContainer() instanceof XIfExpression || node.eContainer() instanceof XBlockExpression block
                && Iterables.getLast(block.getExpressions()) == node) {
            node = node.eContainer();
        }
        return node;
    }

    /** A constructor may not end before it has set its final fields, nor a method before it has set its outputs. */
    private boolean endsVoidMethod() {
        return endedNode().eContainer() instanceof MethodDeclaration method
                && "void".equals(method.getReturnType().getPrimitive())
                && (completes || method.getParameters().getParameters().stream().noneMatch(Parameter::isOut))
                || completes && (endedNode().eContainer() instanceof Lambda
                        || endedNode().eContainer() instanceof ConstructorDeclaration);
    }

    /** Why no method can stand for the code, whatever its variables are. */
    Optional<String> obstacle() {
        if (exits.stream().anyMatch(exit -> exit.eClass() != exits.get(0).eClass()
                || targetOf(exit) != targetOf(exits.get(0)))) {
            return Optional.of("The code has jumps to different places that lead out of it.");
        } else if (all(XExpression.class).anyMatch(ControlFlow::isConstructorCall)) {
            return Optional.of("A call of another constructor cannot be moved.");
        } else if (ending() == Ending.RETURNS_VALUE && completes) {
            return Optional.of("Some ways through the code return, and others do not.");
        } else if (ending() != Ending.RETURNS_VALUE && !outputs().isEmpty() && leavesThroughFinally()) {
            return Optional.of("The code sets a variable, and has a jump that leads out of it through a 'finally'.");
        }
        return Optional.empty();
    }

    private boolean leavesThroughFinally() {
        return exits.stream().flatMap(Surroundings::outwards).anyMatch(node -> node instanceof TryStatement attempt
                && attempt.getFinallyBlock() != null && whole.contains(Nodes.region(node)));
    }

    /** The locals that the code gives a value which other code, or its own next round, may read. */
    List<Variable> outputs() {
        Stream<Variable> written = outer.keySet().stream().filter(this::isWritten);
        if (!completes && exits.stream().allMatch(XReturnExpression.class::isInstance)) {
            return written.filter(variable -> !exits.isEmpty() && isReadByCaller(variable)).toList();
        }
        return Stream.concat(written.filter(variable -> isReadByCaller(variable) || isUsedLater(variable)),
                all(Variable.class).filter(variable -> isUsedAfter(variable) && !isNeverSet(variable))).toList();
    }

    /** The locals that the code only declares, for the code after it to set. */
    List<Variable> declaredForLater() {
        return all(Variable.class).filter(variable -> isUsedAfter(variable) && isNeverSet(variable)).toList();
    }

    private boolean isNeverSet(Variable variable) {
        return variable instanceof VariableDeclarator local && local.getValue() == null
                && selected.usesOf(variable).stream().noneMatch(use -> whole.contains(Nodes.region(use)));
    }

    /** An {@code out} parameter is, and a record stores the parameters of its compact constructor when that ends. */
    private static boolean isReadByCaller(Variable variable) {
        return variable instanceof Parameter parameter
                && (parameter.isOut() || parameter.eContainer().eContainer() instanceof TypeDeclaration);
    }

    private boolean isWritten(Variable variable) {
        return outer.get(variable).stream().anyMatch(NameUses::isWritten);
    }

    private boolean isUsedAfter(Variable variable) {
        return selected.usesOf(variable).stream().anyMatch(use -> Nodes.region(use).start() >= whole.end());
    }

    /** After the code, or in another round of a loop around it that the variable outlives. */
    private boolean isUsedLater(Variable variable) {
        return isUsedAfter(variable) || Surroundings.outwards(first().eContainer())
                .filter(loop -> ControlFlow.bodyOf(loop) != null
                        && !EcoreUtil.isAncestor(ControlFlow.bodyOf(loop), variable))
                .anyMatch(loop -> selected.usesOf(variable).stream().anyMatch(use -> EcoreUtil.isAncestor(loop, use)));
    }

    /** Whether a local evidently has no value yet where the code starts. */
    boolean isUnassigned(Variable variable) {
        return (variable instanceof Parameter parameter && parameter.isOut()
                || variable instanceof VariableDeclarator local && local.getValue() == null)
                && selected.usesOf(variable).stream().noneMatch(use -> Nodes.region(use).start() < whole.start());
    }

    /** Whether the code seems to set a local before it reads it. The compiler has the last word. */
    boolean setsFirst(Variable variable) {
        EObject use = outer.get(variable).get(0);
        EObject store = Surroundings.outwards(use)
                .filter(node -> node instanceof XExpression part && ControlFlow.mayBeStatement(part)).findFirst()
                .orElse(use);
        return Declarations.isOnlyWritten(use) && outer.get(variable).stream()
                .noneMatch(other -> !Declarations.isOnlyWritten(other) && EcoreUtil.isAncestor(store, other));
    }

    /** Whether it does so in a plain assignment that cannot be skipped. */
    boolean setsAtOnce(Variable variable) {
        EObject store = outer.get(variable).get(0).eContainer();
        return setsFirst(variable) && store instanceof Assignment && code.contains(store.eContainer())
                && store.eContainer() instanceof ExpressionStatement
                && exits.stream().allMatch(exit -> Nodes.region(exit).start() > Nodes.region(store).start());
    }

    /** A method hands nothing back when it throws, but a {@code catch} or {@code finally} may read what it has set. */
    List<String> warnings() {
        boolean mayLeaveEarly = !completes
                || code.stream().anyMatch(part -> new EffectFinder(semantics).of(part).mayThrow());
        return outer.keySet().stream().filter(variable -> mayLeaveEarly && isWritten(variable) && !isSetLast(variable)
                        && (isReadByCaller(variable) || isUsedLater(variable)) && Surroundings.outwards(first())
                                .anyMatch(node -> node.eContainer() instanceof TryStatement attempt
                                        && !EcoreUtil.isAncestor(attempt, variable) && node != attempt.getFinallyBlock()
                                        && (attempt.getFinallyBlock() != null || node == attempt.getBody())))
                .map(variable -> "If the code throws or returns, '" + variable.getName()
                        + "' will keep its earlier value.").toList();
    }

    private boolean isSetLast(Variable variable) {
        return outer.get(variable).stream().filter(NameUses::isWritten).allMatch(use -> {
            EObject store = use.eContainer() instanceof OutArgument out ? out.eContainer().eContainer()
                    : use.eContainer();
            return store == Iterables.getLast(code) || store.eContainer() == Iterables.getLast(code)
                    && store.eContainer() instanceof ExpressionStatement;
        });
    }
}
