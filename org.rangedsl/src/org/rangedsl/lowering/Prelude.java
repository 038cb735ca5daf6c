package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Expression.Yielding;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Statement;
import org.rangedsl.model.MethodReference;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Collects the statements that an expression needs before its value is known. */
public final class Prelude {

    private final XExpression expression;
    private final Lowering out;
    private final Builder make;
    private final List<Statement> statements = new ArrayList<>();

    Prelude(XExpression expression, Lowering out) {
        this.expression = expression;
        this.out = out;
        make = out.at(expression);
    }

    public void add(Statement statement) {
        statements.add(statement);
    }

    public List<Statement> statements() {
        return List.copyOf(statements);
    }

    /** Evaluates a value now, and gives the variable that holds it. */
    public Read save(Expression value, TypeMirror type, String hint) {
        Local local = make.temporary(hint, type);
        add(make.declare(local, value));
        return make.read(local);
    }

    /**
     * The same for a value that is converted to a type. If that has no name, the value keeps its own, boxed, and is
     * converted where it is stored; one that has no type of its own has no effect either.
     */
    public Expression saveAs(Expression value, TypeMirror type, String hint) {
        if (out.names().isExact(type, expression)) {
            return save(value, type, hint);
        }
        Expression own = value.bare();
        if (own instanceof Closure || own.isOf(MethodReference.class) || own.type().getKind() == TypeKind.NULL) {
            return value;
        }
        TypeMirror boxed = make.types().boxed(value.type());
        return save(value, own instanceof Choice || own instanceof Yielding ? type : boxed, hint);
    }

    /** Whether a part of the expression may be repeated as it is, with its implicit conversion. */
    public boolean isStable(XExpression part) {
        Semantics semantics = out.semantics();
        return out.isSubstituted(part) || SideEffects.isStable(part, expression, semantics)
                && (semantics.constantOf(part).isPresent()
                        || out.conversions().at(Nodes.withoutParentheses(part), semantics)
                                .filter(choice -> !choice.conversion().isPure()).isEmpty());
    }

    /** The same for a part that is used as a number, and may be evaluated late. Unboxing it could throw. */
    public boolean isInert(XExpression part) {
        return out.isSubstituted(part) || isStable(part) && !out.semantics().types().isBox(out.typeOf(part));
    }

    /** As {@link #evaluate}, for a part that is used as a primitive, so that a box is opened now. */
    public Expression evaluateAs(XExpression part, TypeMirror primitive) {
        return isInert(part) ? out.value(part) : save(out.bare(part), primitive, Names.hint(primitive));
    }

    /** Evaluates a part of the expression now, unless it is stable, and gives what may be repeated. */
    public Expression evaluate(XExpression part) {
        if (isStable(part)) {
            return out.value(part);
        }
        TypeMirror type = out.convertedType(part);
        return save(out.bare(part), type, Names.hint(type));
    }

    /**
     * Makes the part that the expression evaluates first reusable, in a way that needs no statement if its type has a
     * name. No statement may be added after this.
     */
    public ReusableValue reuse(XExpression part) {
        TypeMirror type = out.convertedType(part);
        return isStable(part) || !out.names().isExact(type, expression) ? ReusableValue.repeating(evaluate(part))
                : ReusableValue.keeping(out.bare(part), make.temporary(Names.hint(type), type), make);
    }

    /** The statements and then a value, which is {@link Expression#NONE} or a statement if the result is unused. */
    public Expression finish(Expression value) {
        if (value != Expression.NONE && !statements.isEmpty()
                && SideEffects.isResultUnused(expression, out.semantics())) {
            add(make.evaluate(value));
            return make.sequence(statements, Expression.NONE);
        }
        return make.sequence(statements, value);
    }
}
