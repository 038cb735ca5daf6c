package org.rangedsl.constructs.patterns.emit;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.SplitLoops;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.MethodCall;
import org.rangedsl.typing.SideEffects;

/**
 * Stands for the array that {@code split} would make, as the subject of list patterns. Its value is the number of
 * parts, which is exact only as far as the patterns can tell.
 *
 * <pre>
 * line.split('=') is [var key, _]
 *
 * end = line.endOfPart(0, '=');
 * end2 = end == line.length() ? end : line.endOfPart(end + 1, '=');
 * (end == line.length() ? 1 : end2 == line.length() ? 2 : 3) == 2 &amp;&amp; (key = line.$part(0, end))
 * </pre>
 */
final class SplitParts {
    private final MethodCall split;
    private final Lowering out;
    private final Builder make;
    private final List<Statement> steps = new ArrayList<>();
    private final Expression span;
    private final Expression separator;
    /** The length of the separator. */
    private final Expression step;
    private final List<Expression> ends = new ArrayList<>();
    private final boolean countsAll;

    /** Takes the positions that the patterns look at; a negative one counts from the end. */
    SplitParts(MethodCall split, IntSummaryStatistics positions, EObject match, Lowering out) {
        this.split = split;
        this.out = out;
        make = out.at(split);
        span = evaluated(split.getReceiver(), out.convertedType(split.getReceiver()), "span", match);
        separator = evaluated(split.getArguments().getValues().get(0), SplitLoops.separatorType(split, out),
                "separator", match);
        Expression length = SplitLoops.lengthOf(separator, split, out);
        step = length instanceof Constant ? length : stored(length, length.type(), "step");
        countsAll = positions.getMin() < 0;
        for (int position = 0; position <= Math.max(positions.getMax(), 0); position++) {
            Expression end = make.call(span, "endOfPart", startOf(position), separator);
            ends.add(stored(position == 0 ? end : choice(isLast(position - 1), ends.get(position - 1), end),
                    make.primitive(TypeKind.INT), "end"));
        }
    }

    /** Evaluates the operands and finds the parts. */
    Expression count() {
        Expression count = make.constant(ends.size() + 1);
        for (int position = ends.size() - 1; position >= 0; position--) {
            count = choice(isLast(position), make.constant(position + 1), count);
        }
        return make.sequence(steps, countsAll ? make.call(span, "countParts", separator) : count);
    }

    /** A part that is known to be there. */
    Expression part(int position, Expression count) {
        if (position >= 0) {
            return make.call(span, "$part", startOf(position), ends.get(position));
        }
        Local start = make.temporary("start", make.primitive(TypeKind.INT));
        Local end = make.temporary("end", make.primitive(TypeKind.INT));
        return make.sequence(List.of(
                make.declare(start, make.call(span, "startOfPart", make.binary(count, "-", make.constant(-position)),
                        separator)),
                make.declare(end, make.call(span, "endOfPart", make.read(start), separator))),
                make.call(span, "$part", make.read(start), make.read(end)));
    }

    private Expression startOf(int position) {
        return position == 0 ? make.constant(0) : make.binary(ends.get(position - 1), "+", step);
    }

    private Expression isLast(int position) {
        return make.binary(ends.get(position), "==", make.call(span, "length"));
    }

    private Expression choice(Expression condition, Expression then, Expression otherwise) {
        return make.choice(condition, then, otherwise, make.primitive(TypeKind.INT));
    }

    private Expression evaluated(XExpression operand, TypeMirror type, String hint, EObject match) {
        boolean isAtHand = SideEffects.isStable(operand, match, out.semantics())
                && (type.getKind().isPrimitive() ? out.convertedType(operand).getKind() == type.getKind()
                        : out.semantics().types().mirrors().isSameType(out.typeOf(operand), type));
        return isAtHand ? out.value(operand) : stored(out.bare(operand), type, hint);
    }

    private Expression stored(Expression value, TypeMirror type, String hint) {
        Local local = make.temporary(hint, type);
        out.declarations().add(make.blank(local));
        steps.add(make.store(local, value));
        return make.read(local);
    }
}
