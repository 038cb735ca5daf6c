package org.rangedsl.constructs.nulls;

import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.Coalescing;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Warns of {@code optional ?? "none"}, which gives the {@code Optional} itself, even an empty one. */
final class CoalescedOptionals {
    private static final String OPTIONAL = "java.util.Optional";
    private static final Set<String> OPTIONALS =
            Set.of(OPTIONAL, OPTIONAL + "Int", OPTIONAL + "Long", OPTIONAL + "Double");

    private CoalescedOptionals() {
    }

    static void check(Coalescing node, Semantics semantics) {
        // A conditional has the type of its target, so its branches are asked.
        Optional<TypeMirror> left = ConversionFinder.leaves(node.getLeft(), semantics).stream()
                .flatMap(leaf -> semantics.typeOf(leaf).stream()).filter(CoalescedOptionals::isOptional).findFirst();
        if (left.isPresent() && mayBeOther(node.getRight(), semantics)) {
            semantics.report(Diagnostic.warning(semantics.tree().file(), Nodes.region(node),
                    DiagnosticCode.OPTIONAL_COALESCED, "'??' looks only for null, so this gives the "
                            + semantics.describe(left.get()) + " itself, even an empty one")
                    .with(new Fix("use orElse", Nodes.region(node), withOrElse(node, left.get(), semantics))));
        }
    }

    private static boolean mayBeOther(XExpression value, Semantics semantics) {
        return ConversionFinder.leaves(value, semantics).stream().anyMatch(leaf -> leaf instanceof Coalescing rest
                ? mayBeOther(rest.getRight(), semantics)
                : semantics.typeOf(leaf).filter(type -> !isOptional(type)).isPresent());
    }

    /** The right side is still evaluated only when it is needed, and still stands in for what {@code ?.} skips. */
    private static String withOrElse(Coalescing node, TypeMirror optional, Semantics semantics) {
        XExpression left = node.getLeft();
        boolean maySkip = NameUses.maySkip(left);
        String receiver = semantics.tree().text(left);
        String call = Nodes.receiverOf(left) != null || Precedence.isPrimary(left)
                ? receiver + ".orElse" : "(" + receiver + ").orElse";
        String right = semantics.tree().text(node.getRight());
        if (!maySkip && SideEffects.isStable(node.getRight(), node, semantics)) {
            return call + "(" + right + ")";
        }
        return JavaTypes.is(JavaTypes.upperBound(optional), OPTIONAL) ? call + "(null) ?? " + right
                : call + "Get(() -> " + right + ")";
    }

    private static boolean isOptional(TypeMirror type) {
        return OPTIONALS.stream().anyMatch(name -> JavaTypes.is(JavaTypes.upperBound(type), name));
    }
}
