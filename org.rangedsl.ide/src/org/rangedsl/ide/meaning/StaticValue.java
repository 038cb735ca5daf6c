package org.rangedsl.ide.meaning;

import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.strings.ToFormattable;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Cast;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Tuple;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * What the compiler knows about the value of an expression, as far as the code around it depends on that.
 *
 * @param typeName for messages
 * @param isDecisive whether another type would make the code around it do something else, with the same names
 * @param target the type that it is converted to, without a box
 * @param isConverted whether that takes a conversion of RangeDSL's own
 */
public record StaticValue(Sense type, String typeName, boolean isDecisive, Optional<Sense> target, boolean isConverted,
        Format format) {

    /** What a formattable string that is made of a value has as its format. */
    public enum Format { NOT_CONVERTED, HOLES, CONSTANT, ONE_VALUE }

    static Optional<StaticValue> of(XExpression value, Semantics semantics) {
        Optional<Sense> target = TargetTypes.orParameter(value, semantics).filter(JavaTypes::isKnown).map(type ->
                Sense.ofType(semantics.types().unboxed(type).map(TypeMirror.class::cast).orElse(type), semantics));
        return ConversionFinder.of(semantics).typeOf(value, semantics).filter(type -> type.getKind() != TypeKind.VOID)
                .map(type -> new StaticValue(Sense.ofType(type, semantics), semantics.describe(type),
                        type.getKind().isPrimitive() || JavaTypes.nameOf(type).startsWith(RuntimeTypes.PACKAGE + ".")
                                || goesByType(Nodes.withParentheses(value).eContainer(), semantics),
                        target, ConversionFinder.of(semantics).at(value, semantics).isPresent(),
                        formatOf(Nodes.withoutParentheses(value), semantics)));
    }

    private static boolean goesByType(EObject user, Semantics semantics) {
        if (user instanceof BinaryOperation operation) {
            return !Identities.isText(operation, semantics);
        } else if (user instanceof Cast cast) {
            return cast.getTypes().get(0).getPrimitive() != null;
        }
        return user instanceof Hole hole && hole.getFormat() != null || user instanceof IsExpression
                || user instanceof SwitchBlock || user instanceof Tuple || user instanceof Deconstruction;
    }

    private static Format formatOf(XExpression value, Semantics semantics) {
        if (ConversionFinder.of(semantics).at(value, semantics)
                .filter(choice -> choice.conversion() instanceof ToFormattable).isEmpty()) {
            return Format.NOT_CONVERTED;
        }
        return value instanceof Interpolation ? Format.HOLES
                : semantics.constantOf(value).isPresent() ? Format.CONSTANT : Format.ONE_VALUE;
    }
}
