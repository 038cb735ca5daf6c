package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Choice;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.ir.Expression.Read;
import org.rangedsl.ir.Local;
import org.rangedsl.ir.Statement;
import org.rangedsl.ir.Statement.Declare;
import org.rangedsl.ir.Statement.If;
import org.rangedsl.ir.Uses;
import org.rangedsl.model.TryStatement;

/**
 * Declares and assigns flattened variables. Neither the right side nor an exception handler sees half a value.
 *
 * <pre>
 * s = s.slice(1, n);
 * s$offset = Windows.slice(s$offset, s$length, 1, n); s$length = n;
 * </pre>
 */
record PartAssignments(Flattener flattener) {

    List<Statement> declare(Declare declaration) {
        Builder make = flattener.names.at(declaration);
        List<Local> parts = flattener.forms.partsOf(declaration.local());
        FlatShape shape = shapeOf(declaration.local());
        Expression value = declaration.value();
        if (value == Expression.NONE || value.bare() instanceof Choice && flattener.forms.isFlat(value)) {
            List<Statement> all = new ArrayList<>(parts.stream()
                    .map(part -> make.declare(part, Expression.NONE)).toList());
            all.addAll(value == Expression.NONE ? List.of() : store(parts, value, shape, make));
            return all;
        }
        List<Expression> values = flattener.splitter.split(value, shape);
        return IntStream.range(0, parts.size())
                .<Statement>mapToObj(part -> make.declare(parts.get(part), values.get(part))).toList();
    }

    List<Statement> assign(Local target, Expression value, Builder make) {
        List<Local> parts = flattener.forms.partsOf(target);
        // The compiler writes 'x = x' to have Java take a variable for assigned.
        return value.reads(target) ? parts.stream().map(part -> make.store(part, make.read(part))).toList()
                : store(parts, value, shapeOf(target), make);
    }

    /** Stores the parts of a value in some locals. */
    List<Statement> store(List<Local> parts, Expression value, FlatShape shape, Builder make) {
        if (value.bare() instanceof Choice choice && flattener.forms.isFlat(choice)) {
            return List.of(new If(flattener.value(choice.condition()),
                    make.block(store(parts, choice.then(), shape, make)),
                    make.block(store(parts, choice.otherwise(), shape, make)), make.origin()));
        }
        List<Expression> values = flattener.splitter.split(value, shape);
        boolean isInTry = flattener.around.stream().anyMatch(outer -> outer.isOf(TryStatement.class));
        Uses uses = new Uses();
        List<Statement> steps = new ArrayList<>();
        List<Statement> later = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            Local part = parts.get(index);
            Expression own = values.get(index);
            List<Expression> rest = values.subList(index + 1, values.size());
            boolean mayShow = rest.stream().anyMatch(next -> uses.of(part, next).uses() > 0
                    || isInTry && !(next instanceof Read || next instanceof Constant));
            if (!mayShow) {
                steps.addAll(own.reads(part) ? List.of() : List.of(make.store(part, own)));
            } else if (!own.reads(part) || rest.stream().anyMatch(next -> uses.of(part, next).writes() > 0)) {
                Local next = make.temporary(shape.partName("new", index), part.type());
                steps.add(make.declare(next, own));
                later.add(make.store(part, make.read(next)));
            }
        }
        steps.addAll(later);
        return steps;
    }

    private static FlatShape shapeOf(Local variable) {
        return require(FlatShape.of(variable.type()), "the parts of a variable that is flattened");
    }
}
