package org.rangedsl.constructs.ranges;

import static org.rangedsl.code.Invariant.require;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.constructs.calls.CandidateMethods;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Constant;
import org.rangedsl.lowering.Conversion;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;

/** In an instance call on a countable receiver, an {@code Index} argument becomes an offset into that receiver. */
public final class IndexToInt implements Conversion {
    @Override
    public boolean concerns(TypeMirror target) {
        return false;
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public boolean concernsArgument(XExpression value, TypeMirror source, Semantics semantics) {
        return JavaTypes.is(source, RuntimeTypes.INDEX);
    }

    @Override
    public Optional<Rank> rank(XExpression value, TypeMirror source, TypeMirror target, Semantics semantics) {
        return target.getKind() == TypeKind.INT && concernsArgument(value, source, semantics)
                && receiver(value, semantics).isPresent()
                ? Optional.of(Rank.ABOVE_SUPERTYPES) : Optional.empty();
    }

    @Override
    public void check(XExpression value, TypeMirror target, Semantics semantics) {
        if (callOf(value) instanceof MethodCall call && ConvertingCalls.resolve(call.getArguments(), semantics)
                .filter(chosen -> chosen.method().isStatic()).isPresent()) {
            semantics.error(value, DiagnosticCode.INDEX_OPERAND,
                    "an Index becomes an int only in an instance call, but '" + call.getName() + "' is static");
        } else if (callOf(value) instanceof MethodCall call && call.getReceiver() == null
                && isLengthHidden(require(receiver(value, semantics), "the receiver of a call"), call, semantics)) {
            semantics.error(value, DiagnosticCode.INDEX_OPERAND, "an inner class hides the length of the anonymous "
                    + "class that this call goes to; pass an int");
        }
    }

    private static boolean isLengthHidden(IndexableType receiver, EObject at, Semantics semantics) {
        Element owner = ((DeclaredType) receiver.type()).asElement();
        return owner.getSimpleName().isEmpty() && semantics.members().enclosingClasses(at).stream()
                .takeWhile(inner -> inner != owner).anyMatch(inner -> !semantics.members()
                        .methods(inner.asType(), receiver.lengthMethod().name(), at).isEmpty());
    }

    @Override
    public Expression lower(XExpression value, TypeMirror target, Lowering out) {
        IndexableType receiver = require(receiver(value, out.semantics()), "the receiver of a call");
        XExpression written = Nodes.receiverOf(callOf(value));
        return OffsetWriter.of(IndexOperand.bound(value, out.semantics()), out.prelude(value), out)
                .resolve(() -> receiver.length(written == null ? ownReceiver(receiver, value, out) : out.value(written),
                        out.at(value)),
                        OffsetWriter.Check.HERE);
    }

    /** An inner class may have a method of the same name as the length of the class that is called. */
    private static Expression ownReceiver(IndexableType receiver, XExpression at, Lowering out) {
        TypeElement owner = (TypeElement) ((DeclaredType) receiver.type()).asElement();
        List<TypeElement> classes = out.semantics().members().enclosingClasses(at);
        Builder make = out.at(at);
        return classes.get(0).equals(owner) || owner.getSimpleName().isEmpty() ? Expression.NONE
                : new Constant(Code.format("%s.this", make.typeName(make.types().mirrors().erasure(owner.asType()))),
                        receiver.type(), make.origin());
    }

    static Optional<IndexableType> receiver(XExpression value, Semantics semantics) {
        EObject call = callOf(value);
        Optional<TypeMirror> type = Optional.empty();
        if (call instanceof MethodCall method && CandidateMethods.mayBeInstanceCall(method, semantics)) {
            type = CandidateMethods.receiverType(method, semantics);
        } else if (call instanceof IndexAccess access && access.getIndexes().size() > 1) {
            type = semantics.typeOf(access.getReceiver());
        }
        return type.map(known -> IndexableTypeFinder.of(known, value, semantics)).filter(IndexableType::isCountable);
    }

    /** The call or the brackets that a value is an argument of; else null. */
    private static EObject callOf(XExpression value) {
        EObject parent = ControlFlow.outermostWhole(value).eContainer();
        return parent instanceof ArgumentList ? parent.eContainer() : parent instanceof IndexAccess ? parent : null;
    }
}
