package org.rangedsl.ide.meaning;

import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ClassLiteral;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.ComponentPattern;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.JavaVariable;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.PositionalClause;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.TypeQualifier;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NonNullValues;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Knows the values with which an operation evidently cannot fail.
 *
 * @param trustsGuards whether a test for null around an expression counts; not if the expression is moved out of it
 */
record EvidentValues(Semantics semantics, boolean trustsGuards) {
    /** Stops the search through fields that are initialised with each other. */
    private static final int MOST_STEPS = 8;

    boolean isObject(XExpression expression) {
        XExpression value = source(expression);
        if (semantics.typeOf(value).filter(type -> type.getKind().isPrimitive() || SpanClass.isConfined(type))
                .isPresent() || SideEffects.isQualifier(value, semantics) || semantics.constantOf(value).isPresent()
                || trustsGuards && NonNullValues.holds(expression, semantics)) {
            return true;
        } else if (value instanceof MethodCall call) {
            return !NameUses.maySkip(call) && Callees.of(call, semantics)
                    .filter(method -> new LibraryCall(method).givesObject()).isPresent();
        } else if (value instanceof SimpleName || value instanceof FieldAccess) {
            return semantics.tree().text(value).matches("(.*\\.)?(this|super)|System\\.(out|err)")
                    || semantics.elementOf(value).filter(found -> found.getKind() == ElementKind.ENUM_CONSTANT)
                            .isPresent()
                    || unchangedLocal(value).filter(EvidentValues::startsAsObject).isPresent();
        } else if (value instanceof Conditional choice) {
            return isObject(choice.getThen()) && isObject(choice.getElse());
        } else if (value instanceof IndexAccess access) {
            return !NameUses.maySkip(access) && access.getIndexes().get(0) instanceof RangeExpression;
        }
        return value instanceof Coalescing choice ? isObject(choice.getRight())
                : value instanceof ObjectCreation || value instanceof ArrayCreation || value instanceof ArrayInitializer
                        || value instanceof BinaryOperation || value instanceof Interpolation
                        || value instanceof RangeExpression || value instanceof FromEndIndex
                        || value instanceof ClassLiteral || value instanceof CoalescingThrow
                        || value instanceof TypeQualifier || ConversionFinder.isFunction(value);
    }

    /** Whether a value is null not by some fault elsewhere, but because the code says so. */
    boolean startsAsNull(XExpression expression) {
        return ConversionFinder.leaves(source(expression), semantics).stream().anyMatch(XNullLiteral.class::isInstance);
    }

    private static boolean startsAsObject(Variable variable) {
        return variable instanceof JavaVariable && !(variable.eContainer() instanceof ComponentPattern)
                || variable.eContainer() instanceof StructuralPattern pattern
                        && !(pattern.eContainer() instanceof PositionalClause)
                || variable.eContainer().eContainer() instanceof MethodDeclaration method
                        && "main".equals(method.getName());
    }

    boolean isNotNegative(XExpression expression) {
        XExpression value = source(expression);
        String text = semantics.tree().text(value);
        return numberOf(value).filter(number -> number >= 0).isPresent() || value instanceof FromEndIndex
                || (value instanceof FieldAccess || value instanceof MethodCall)
                        && text.matches(".*\\.(length|size)(\\(\\))?")
                || text.startsWith("Math.max(") && Callees.argumentsOf(value).stream().anyMatch(this::isNotNegative);
    }

    boolean isNotZero(XExpression value) {
        return numberOf(value).filter(number -> number != 0).isPresent();
    }

    /** Whether brackets lie within an array or a string that is written out. */
    boolean isWithinBounds(IndexAccess access) {
        XExpression receiver = source(access.getReceiver());
        XExpression elements = receiver instanceof ArrayCreation creation ? creation.getInitializer() : receiver;
        long length = elements instanceof ArrayInitializer array ? array.getElements().size()
                : semantics.constantOf(receiver).orElse(null) instanceof String text ? text.length() : -1;
        XExpression index = access.getIndexes().get(0);
        if (index instanceof RangeExpression range) {
            long start = range.getStart() == null ? 0 : offsetOf(range.getStart(), length);
            long end = range.getEnd() == null ? length : offsetOf(range.getEnd(), length);
            return 0 <= start && start <= end && end <= length;
        }
        return 0 <= offsetOf(index, length) && offsetOf(index, length) < length;
    }

    /** Negative if it is not known. */
    private long offsetOf(XExpression index, long length) {
        return (index instanceof FromEndIndex fromEnd ? numberOf(fromEnd.getOperand()).map(count -> length - count)
                : numberOf(index)).orElse(-1L);
    }

    private Optional<Long> numberOf(XExpression value) {
        return semantics.constantOf(source(value)).filter(Number.class::isInstance)
                .map(number -> ((Number) number).longValue());
    }

    /** The expression that has given a variable its only value; else the expression itself. */
    private XExpression source(XExpression expression) {
        XExpression value = Nodes.withoutParentheses(expression);
        for (int step = 0; step < MOST_STEPS && (value instanceof SimpleName || value instanceof FieldAccess)
                && !NameUses.maySkip(value); step++) {
            Optional<? extends Variable> field = semantics.elementOf(value)
                    .filter(found -> found.getKind().isField() && found.getModifiers().contains(Modifier.FINAL))
                    .flatMap(Declarations.in(semantics)::ofField);
            if (!(unchangedLocal(value).or(() -> field).orElse(null) instanceof VariableDeclarator variable)
                    || variable.getValue() == null) {
                break;
            }
            value = Nodes.withoutParentheses(variable.getValue());
        }
        return value;
    }

    private Optional<Variable> unchangedLocal(XExpression name) {
        Declarations declarations = Declarations.in(semantics);
        return declarations.localOf(name)
                .filter(variable -> declarations.usesOf(variable).stream().noneMatch(NameUses::isWritten));
    }
}
