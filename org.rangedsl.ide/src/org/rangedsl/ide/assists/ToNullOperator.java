package org.rangedsl.ide.assists;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.InstanceOf;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** A test for null, or an {@code Optional} that stands for one, to {@code ?.}, {@code ??} or {@code ??=}. */
record ToNullOperator(Semantics semantics, Operands operands) {

    private record NullTest(XExpression variable, boolean holdsForNull) {
    }

    ToNullOperator(Semantics semantics) {
        this(semantics, new Operands(semantics));
    }

    Optional<Assist> of(Conditional choice) {
        return nullTest(choice.getCondition()).flatMap(test -> test.holdsForNull
                ? ofValues(choice, test.variable, choice.getElse(), choice.getThen())
                : ofValues(choice, test.variable, choice.getThen(), choice.getElse()));
    }

    Optional<Assist> of(XIfExpression branch) {
        XExpression body = branch.getThen() instanceof XBlockExpression block && block.getExpressions().size() == 1
                ? block.getExpressions().get(0) : branch.getThen();
        // Without the braces, the variable of a pattern would reach further.
        if (branch.getElse() != null || !ControlFlow.isListed(branch) || !(body instanceof ExpressionStatement only)
                || !Nodes.all(only, InstanceOf.class).isEmpty() || !Nodes.all(only, PatternVariable.class).isEmpty()) {
            return Optional.empty();
        }
        XExpression action = only.getExpression();
        return nullTest(branch.getIf()).flatMap(test -> {
            Splice splice = new Splice(branch, semantics);
            if (!test.holdsForNull) {
                return !(action instanceof MethodCall) ? Optional.empty() : nullSafe(splice, test.variable, action)
                        .map(chain -> chain.write(";").toAssist(Assist.Kind.NULL_SAFE, isOneLine(only)));
            }
            return action instanceof Assignment assignment && assignment.getOperator().equals("=")
                    && operands.isSameVariable(test.variable, assignment.getTarget())
                    ? Optional.of(splice.write(operands.text(test.variable) + " ??= ").keep(assignment.getValue())
                            .write(";").toAssist(Assist.Kind.NULL_ASSIGNMENT, isOneLine(only)))
                    : Optional.empty();
        }).map(assist -> new Assist(assist.kind(), new Region(assist.region().start(),
                Nodes.region(branch.getIf()).end()), assist.edits(), assist.readsBetter()));
    }

    /** {@code orElse} evaluates its argument in any case, so that must have no effect. */
    Optional<Assist> of(MethodCall call) {
        if (!call.getName().equals("orElse") || !(call.getReceiver() instanceof MethodCall wrap)
                || !wrap.getName().equals("ofNullable") || !operands.isDeclaredBy(wrap, "java.util.Optional")
                || !wrap.getTypeArguments().isEmpty() || operands.mustBeACall(call) || call.isNullSafe()
                || wrap.getReceiver() != null && !SideEffects.isQualifier(wrap.getReceiver(), semantics)) {
            return Optional.empty();
        }
        XExpression value = wrap.getArguments().getValues().get(0);
        XExpression fallback = call.getArguments().getValues().get(0);
        Optional<TypeMirror> target = TargetTypes.of(call, semantics);
        boolean isEqual = operands.isOrdinaryObject(value) && mayBeAFallback(value) && Precedence.isPrimary(value)
                && !InferredTypes.dependsOnTarget(value, semantics) && mayBeAFallback(fallback)
                && !(fallback instanceof XNullLiteral) && SideEffects.isStable(fallback, call, semantics)
                && !operands.mayHaveAnotherClass(fallback)
                && semantics.typeOf(value).filter(type -> semantics.typeOf(fallback).filter(other ->
                        keepsType(type, other) && (!other.getKind().isPrimitive()
                                || target.filter(wanted -> wanted.getKind() == other.getKind()).isPresent()))
                        .isPresent() && (!operands.mayHaveAnotherClass(value) || target
                                .filter(wanted -> semantics.types().mirrors().isSameType(wanted, type)).isPresent()))
                        .isPresent();
        boolean isTight = Precedence.isTight(call);
        return !isEqual ? Optional.empty() : Optional.of(new Splice(call, semantics).write(isTight ? "(" : "")
                .keep(value).write(" ?? ").keep(fallback).write(isTight ? ")" : "")
                .toAssist(Assist.Kind.COALESCING, true));
    }

    private Optional<NullTest> nullTest(XExpression condition) {
        if (!(Nodes.withoutParentheses(condition) instanceof BinaryOperation test)
                || !List.of("==", "!=").contains(test.getOperator())) {
            return Optional.empty();
        }
        XExpression tested = test.getRight() instanceof XNullLiteral ? test.getLeft()
                : test.getLeft() instanceof XNullLiteral ? test.getRight() : null;
        return tested != null && operands.isVariable(tested) && operands.isOrdinaryObject(tested)
                ? Optional.of(new NullTest(tested, test.getOperator().equals("=="))) : Optional.empty();
    }

    private Optional<Assist> ofValues(Conditional choice, XExpression variable, XExpression present,
            XExpression absent) {
        Splice splice = new Splice(choice, semantics);
        if (absent instanceof XNullLiteral) {
            // A boxed primitive would come to compare by value.
            return !operands.isOrdinaryObject(present) || InferredTypes.infersClass(present, semantics)
                    || mayChooseAnOverload(choice) ? Optional.empty() : nullSafe(splice, variable, present)
                            .map(chain -> chain.toAssist(Assist.Kind.NULL_SAFE, true));
        }
        if (!mayBeAFallback(absent) || semantics.typeOf(present).isEmpty()) {
            return Optional.empty();
        }
        TypeMirror type = require(semantics.typeOf(present), "the type of the value that is not null");
        if (operands.isSameVariable(variable, present)) {
            TypeMirror fallback = require(semantics.typeOf(absent), "the fallback's type");
            return !keepsType(type, fallback) ? Optional.empty() : Optional.of(splice
                    .write(operands.text(variable) + " ?? ").keep(absent).toAssist(Assist.Kind.COALESCING, true));
        }
        // Only a primitive cannot be null itself, and so lead to the fallback too.
        return !type.getKind().isPrimitive() || !operands.has(absent, type.getKind())
                || semantics.constantOf(absent).isEmpty() ? Optional.empty()
                : nullSafe(splice, variable, present).map(chain -> chain.write(" ?? " + operands.text(absent))
                        .toAssist(Assist.Kind.NULL_SAFE, type.getKind() != TypeKind.BOOLEAN));
    }

    /** Whether it binds tighter than {@code ??}, and is the same whatever type is expected of it. */
    private boolean mayBeAFallback(XExpression value) {
        XExpression inner = Nodes.withoutParentheses(value);
        return ControlFlow.alternativesOf(inner).isEmpty() && !(value instanceof Assignment)
                && !ConversionFinder.isFunction(inner) && !InferredTypes.infersClass(inner, semantics)
                && semantics.typeOf(value).isPresent();
    }

    /** Between unlike numbers Java's conditional converts, and between unlike classes it has a type of its own. */
    private boolean keepsType(TypeMirror left, TypeMirror right) {
        return right.getKind().isPrimitive()
                ? semantics.types().unboxed(left).filter(own -> own.getKind() == right.getKind()).isPresent()
                : semantics.types().mirrors().isSubtype(right, left);
    }

    /** A lambda whose body is a call also suits an interface that returns nothing. */
    private boolean mayChooseAnOverload(Conditional choice) {
        EObject outer = choice;
        while (outer.eContainer() instanceof Lambda lambda) {
            outer = ControlFlow.outermostWhole(lambda);
        }
        return outer != choice && outer.eContainer() instanceof ArgumentList list
                && operands.overloads(list.eContainer()).size() != 1;
    }

    /** Writes a chain of calls and accesses that starts with the variable, with {@code ?.} as its first link. */
    private Optional<Splice> nullSafe(Splice splice, XExpression variable, XExpression chain) {
        XExpression link = chain;
        while (link != null && !operands.isSameVariable(variable, Nodes.receiverOf(link))) {
            link = Nodes.receiverOf(link);
        }
        if (link == null || link instanceof IndexAccess || NameUses.maySkip(chain) || semantics.elementOf(link)
                .filter(member -> !member.getModifiers().contains(Modifier.STATIC)).isEmpty()) {
            return Optional.empty();
        }
        Lexemes tokens = semantics.tree().lexemes();
        int afterDot = tokens.get(tokens.indexAt(Nodes.region(Nodes.receiverOf(link)).end())).end();
        return Optional.of(splice.write(operands.text(variable) + "?.")
                .keep(new Region(afterDot, Nodes.region(chain).end())));
    }

    private boolean isOneLine(EObject node) {
        return operands.text(node).lines().count() == 1;
    }
}
