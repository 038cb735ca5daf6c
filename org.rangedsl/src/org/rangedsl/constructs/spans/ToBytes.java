package org.rangedsl.constructs.spans;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.ir.Expression;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;

/**
 * Lets an ASCII constant or a constant string be an argument of a byte span's member.
 *
 * <pre>
 * line.indexOf(';') + line.indexOf("é")
 * line.indexOf((byte) ';') + line.indexOf(ReadOnlyByteSpan.utf8("é"))
 * </pre>
 */
public final class ToBytes implements Conversion {
    private static final char LAST_ASCII = 0x7F;

    /** Half a surrogate pair has no bytes. */
    public static boolean isEncodable(String text) {
        return StandardCharsets.UTF_8.newEncoder().canEncode(text);
    }

    @Override
    public boolean concerns(TypeMirror target) {
        return false;
    }

    @Override
    public boolean concernsArgument(XExpression value, TypeMirror source, Semantics semantics) {
        return source.getKind() == TypeKind.CHAR && isArgumentOfMember(value, semantics);
    }

    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        boolean takesBytes = SpanClass.of(target).filter(span -> span.isBytes() && !span.isWritable()).isPresent();
        if (!takesBytes && target.getKind() != TypeKind.BYTE || !isArgumentOfMember(value, semantics)) {
            return Optional.empty();
        }
        return semantics.constantOf(value).filter(constant -> takesBytes
                ? constant instanceof String text && isEncodable(text)
                : constant instanceof Character letter && letter <= LAST_ASCII).map(any -> Rank.BELOW_JAVA);
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        return target.getKind() == TypeKind.BYTE ? out.at(value).cast(target, out.unconverted(value))
                : out.at(value).callStatic(JavaTypes.nameOf(target), "utf8", target, out.unconverted(value));
    }

    private static boolean isArgumentOfMember(XExpression value, Semantics semantics) {
        return ControlFlow.outermostWhole(value).eContainer() instanceof ArgumentList arguments
                && arguments.eContainer() instanceof MethodCall call && call.getReceiver() != null
                && semantics.typeOf(call.getReceiver()).flatMap(SpanClass::of).filter(SpanClass::isBytes).isPresent();
    }
}
