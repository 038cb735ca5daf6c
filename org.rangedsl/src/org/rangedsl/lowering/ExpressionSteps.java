package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Cast;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.Lambda;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;
import org.rangedsl.typing.WritableType;

/**
 * Statements in the place of an expression. They go in front of the enclosing statement if the expression leads it,
 * and otherwise into {@code switch (0) { default -> { ... yield value; } }}, which costs nothing at run time.
 */
public final class ExpressionSteps {
    private final XExpression expression;
    private final JavaWriter out;
    private final Semantics semantics;
    private final List<Code> statements = new ArrayList<>();

    ExpressionSteps(XExpression expression, JavaWriter out) {
        this.expression = expression;
        this.out = out;
        this.semantics = out.semantics();
    }

    /** Whether the statements will stand in front of the enclosing statement. */
    public boolean isHoisted() {
        return HoistingPoints.isLeading(expression, semantics);
    }

    public void add(Code statement) {
        statements.add(statement.tracedTo(Nodes.region(expression)));
    }

    /** Evaluates a value now, and gives the variable that holds it. */
    public Code save(Code value, TypeMirror type, String hint) {
        return save(value, out.variableType(type, expression), hint);
    }

    public Code save(Code value, Code type, String hint) {
        Code name = Code.text(out.fresh(hint, expression));
        add(Code.format("%s %s = %s;", type, name, value));
        return name;
    }

    /** Whether a part of the expression may be repeated as it is. */
    public boolean isStable(XExpression part) {
        return out.isSubstituted(part) || StableOperands.isStable(part, expression, semantics);
    }

    /** Whether a part that is used as an operand may be repeated, and also be evaluated late. */
    public boolean isInert(XExpression part) {
        return out.isSubstituted(part) || StableOperands.isInert(part, expression, semantics);
    }

    /** As {@link #evaluate}, for a part that is used as a primitive, so that a box is opened now. */
    public Code evaluateAs(XExpression part, TypeMirror primitive) {
        return isInert(part) ? out.operand(part) : save(out.code(part), primitive, hint(primitive));
    }

    /** Evaluates a part of the expression now, unless it is stable, and gives primary code that may be repeated. */
    public Code evaluate(XExpression part) {
        if (out.isSubstituted(part)) {
            return out.code(part);
        }
        TypeMirror type = out.convertedType(part);
        return isStable(part) ? out.operand(part) : save(out.code(part), type, hint(type));
    }

    /**
     * Makes the part that the expression evaluates first reusable, by an assignment within the expression where a
     * statement would need a block. No step may be added after this unless {@link #isHoisted}.
     */
    public ReusableValue reuse(XExpression part) {
        TypeMirror type = out.convertedType(part);
        return isStable(part) || isHoisted() || !new WritableType(type, expression, semantics).isExact()
                ? ReusableValue.repeating(evaluate(part))
                : ReusableValue.assigning(out.code(part), type, hint(type), expression, out);
    }

    /** The code for the expression: the steps, then a value, which must be a statement if the result is unused. */
    public Code finish(Code value) {
        if (statements.isEmpty()) {
            return value;
        }
        if (isHoisted()) {
            statements.forEach(out.declarations()::add);
            return value;
        }
        if (SideEffects.isResultUnused(expression, semantics)) {
            add(Code.format("%s;", value));
            return finish();
        }
        Code result = value instanceof Code.Text || hasTarget() ? value : semantics.typeOf(expression)
                .filter(type -> !type.getKind().isPrimitive()).map(type -> save(value, type, "result")).orElse(value);
        add(Code.format("yield %s;", result));
        return Precedence.fit(Code.expressionBlock(statements), expression);
    }

    /** Without one, Eclipse's compiler forgets to cast the result of a generic method that a switch yields. */
    private boolean hasTarget() {
        EObject user = ControlFlow.outermostWhole(expression).eContainer();
        return user instanceof ArgumentList || !(user instanceof Cast)
                && TargetTypes.of(expression, semantics).isPresent();
    }

    /** The code for an expression whose result is unused: the steps alone. */
    public Code finish() {
        if (expression.eContainer() instanceof ExpressionStatement || expression.eContainer() instanceof Lambda) {
            statements.forEach(out.declarations()::add);
            out.declarations().replaceAnchor();
            return Code.EMPTY;
        }
        // In the header of a 'for', only an assignment can hold a block.
        add(Code.text("yield 0;"));
        Code unused = out.declarations().temporary(Code.text("int"), "unused", expression);
        return Code.format("%s = %s", unused, Code.expressionBlock(statements));
    }

    /** A readable name for a variable of a type. */
    public static String hint(TypeMirror type) {
        TypeMirror bound = JavaTypes.upperBound(type);
        String name = bound.getKind() == TypeKind.DECLARED
                ? ((DeclaredType) bound).asElement().getSimpleName().toString() : "";
        if (name.isEmpty()) {
            return bound.getKind() == TypeKind.ARRAY ? "array" : "value";
        }
        return "String".equals(name) ? "text" : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }
}
