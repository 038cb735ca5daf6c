package org.rangedsl.constructs.nulls;

import java.util.List;
import java.util.Optional;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.spans.NullVariants;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Statement.Exit;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.lowering.Prelude;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * {@code value ?? throw exception}. It has the type of the value; a primitive reached through {@code ?.} is one again.
 *
 * <pre>
 * use(find() ?? throw missing());        String text = find(); if (text == null) { throw missing(); } use(text);
 * </pre>
 */
public final class CoalescingThrows implements Construct<CoalescingThrow> {
    @Override
    public Class<CoalescingThrow> subject() {
        return CoalescingThrow.class;
    }

    @Override
    public boolean isNewSyntax(CoalescingThrow node) {
        return true;
    }

    @Override
    public Optional<TypeMirror> type(CoalescingThrow node, Semantics semantics) {
        return primitive(node, semantics).map(TypeMirror.class::cast).or(() -> semantics.typeOf(node.getValue()))
                .filter(type -> type.getKind() != TypeKind.VOID && type.getKind() != TypeKind.NULL);
    }

    /** A real {@code throw} has javac check the exception, and infer what a lambda throws. */
    @Override
    public Optional<Code> sketch(CoalescingThrow node, JavaWriter out) {
        if (out.semantics().typeOf(node.getValue()).isEmpty()) {
            out.unbound(node);
        }
        Code value = out.code(node.getValue());
        // As an argument, each branch of a choice would be typed by itself.
        Code single = ConversionFinder.leaves(node.getValue(), out.semantics()).size() == 1 ? StandIns.alone(value)
                : type(node, out.semantics()).map(type -> StandIns.typed(type, node, out, StandIns.standalone(value)))
                        .orElseGet(() -> StandIns.unknown(node, out, StandIns.standalone(value)));
        Code whole = StandIns.alone(StandIns.same(single, Code.expressionBlock(List.of(
                Code.format("if (%s) throw %s;", StandIns.test(), out.code(node.getException())),
                Code.text("yield 0;")))));
        return Optional.of(primitive(node, out.semantics()).map(type -> Code.format("((%s) %s)", type, whole))
                .orElse(whole));
    }

    @Override
    public void check(CoalescingThrow node, Semantics semantics) {
        Coalescings.checkNullable(node.getValue(), semantics);
        if (semantics.typeOf(node.getValue()).filter(type -> type.getKind() == TypeKind.NULL).isPresent()) {
            semantics.error(node.getValue(), DiagnosticCode.JAVA, "this is always null; write a 'throw' statement");
        } else if (SideEffects.isResultUnused(node, semantics)) {
            semantics.error(node, DiagnosticCode.JAVA, "'?? throw' gives a value, so it is not a statement;"
                    + " write 'if (value == null) throw ...'");
        }
    }

    @Override
    public Optional<Expression> lower(CoalescingThrow node, Lowering out) {
        Builder make = out.at(node);
        Prelude steps = out.prelude(node);
        Expression value = steps.evaluate(Nodes.withoutParentheses(node.getValue()));
        steps.add(make.ifThen(NullVariants.compare(value, "==", make),
                List.of(make.exit(Exit.Kind.THROW, out.value(node.getException())))));
        return Optional.of(steps.finish(primitive(node, out.semantics())
                .<Expression>map(type -> make.call(value, type + "Value")).orElse(value)));
    }

    private static Optional<PrimitiveType> primitive(CoalescingThrow node, Semantics semantics) {
        return NullablePrimitives.of(node.getValue(), semantics)
                .flatMap(any -> semantics.typeOf(node.getValue())).flatMap(semantics.types()::unboxed);
    }
}
