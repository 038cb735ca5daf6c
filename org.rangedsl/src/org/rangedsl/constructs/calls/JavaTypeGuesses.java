package org.rangedsl.constructs.calls;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.spans.OutHolders;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.InferredTypes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberLookup;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * Guesses the types of simple Java that waits for a new construct, so that a run of lines like these takes two rounds
 * and not one for each.
 *
 * <pre>
 * var rest = span[1..].trim();
 * var count = sum(rest.length() + 1, 2);
 * </pre>
 */
public final class JavaTypeGuesses implements Construct<XExpression> {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
    private static final List<TypeKind> PROMOTED = List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG);

    @Override
    public Class<XExpression> subject() {
        return XExpression.class;
    }

    @Override
    public Optional<TypeMirror> guess(XExpression node, Semantics semantics) {
        if (node instanceof SimpleName name) {
            return LocalScopes.of(semantics).resolve(name).flatMap(variable -> ofVariable(variable, name, semantics));
        } else if (node instanceof Parenthesized group && isTypedAsInJava(Nodes.withoutParentheses(group))) {
            return awaited(group.getExpression(), semantics);
        } else if (node instanceof BinaryOperation operation && ARITHMETIC.contains(operation.getOperator())) {
            return ofArithmetic(operation, semantics);
        } else if (node instanceof FieldAccess access && !NameUses.maySkip(access)) {
            return awaited(access.getReceiver(), semantics).flatMap(owner -> ofField(owner, access, semantics));
        }
        return node instanceof MethodCall call && !NameUses.maySkip(call) && !ControlFlow.isConstructorCall(call)
                ? ofCall(call, semantics) : Optional.empty();
    }

    /** The sketch of {@code ??} or {@code ?.} is a conditional, whose type depends on its place. */
    private static boolean isTypedAsInJava(XExpression value) {
        return value instanceof SimpleName || value instanceof BinaryOperation
                || Nodes.receiverOf(value) != null && !NameUses.maySkip(value);
    }

    /** The type of a value, if javac has yet to see it. Where javac has seen all parts, the whole has a real error. */
    private static Optional<TypeMirror> awaited(XExpression value, Semantics semantics) {
        return value == null || semantics.attributedType(value).isPresent() ? Optional.empty()
                : semantics.typeOf(value);
    }

    private static Optional<TypeMirror> ofVariable(Variable variable, SimpleName use, Semantics semantics) {
        if (variable instanceof VariableDeclarator local && local.getValue() != null
                && local.eContainer() instanceof LocalVariables declaration && TargetTypes.isVar(declaration.getType())
                && Nodes.region(local).end() <= Nodes.region(use).start()) {
            return awaited(local.getValue(), semantics);
        }
        // A call is bound before its arguments are written, and so before their variables are declared.
        if (variable.eContainer() instanceof OutArgument argument && TargetTypes.isVar(argument.getType())
                && Nodes.region(argument.eContainer()).end() <= Nodes.region(use).start()) {
            return semantics.typeOf(argument).flatMap(holder -> OutHolders.valueType(holder, argument, semantics));
        }
        return semantics.guesses().typeOfVariable(variable);
    }

    private static Optional<TypeMirror> ofField(TypeMirror owner, FieldAccess access, Semantics semantics) {
        return owner.getKind() == TypeKind.ARRAY
                ? Optional.<TypeMirror>of(semantics.types().primitive(TypeKind.INT))
                        .filter(any -> "length".equals(access.getName()))
                : semantics.members().field(owner, access.getName(), access).map(MemberLookup.Field::type);
    }

    private static Optional<TypeMirror> ofArithmetic(BinaryOperation operation, Semantics semantics) {
        List<XExpression> operands = List.of(operation.getLeft(), operation.getRight());
        List<TypeMirror> types = operands.stream().flatMap(side -> semantics.typeOf(side).stream()).toList();
        if (types.size() < 2 || operands.stream().allMatch(side -> awaited(side, semantics).isEmpty())) {
            return Optional.empty();
        }
        List<TypeKind> numbers = types.stream().flatMap(type -> semantics.types().unboxed(type).stream())
                .map(TypeMirror::getKind).filter(kind -> kind != TypeKind.BOOLEAN).toList();
        return numbers.size() == 2 ? Optional.of(semantics.types()
                .primitive(PROMOTED.stream().filter(numbers::contains).findFirst().orElse(TypeKind.INT)))
                : types.stream().filter(type -> JavaTypes.is(type, "java.lang.String")).findFirst()
                        .filter(any -> operation.getOperator().equals("+"));
    }

    private static Optional<TypeMirror> ofCall(MethodCall call, Semantics semantics) {
        List<XExpression> arguments = call.getArguments().getValues();
        if (!ArgumentTypes.areKnown(arguments, semantics) || arguments.stream()
                .anyMatch(argument -> !(argument instanceof OutArgument) && !isSimple(argument, semantics))) {
            return Optional.empty();
        }
        Optional<ResolvedCall> ours = ConvertingCalls.resolve(call.getArguments(), semantics);
        if (ours.isEmpty() && Stream.concat(Stream.of(call.getReceiver()), arguments.stream())
                .allMatch(part -> ConversionFinder.isFunction(part) || awaited(part, semantics).isEmpty())) {
            return Optional.empty();
        }
        List<MemberMethod> methods = ours.map(resolved -> List.of(resolved.method()))
                .orElseGet(() -> CandidateMethods.of(call, semantics).stream()
                        .filter(method -> takes(method, arguments, semantics)).toList());
        List<Optional<TypeMirror>> results = methods.stream().map(method -> method.name().equals("getClass")
                || ours.isEmpty() && ConvertingCalls.needsResolving(method, semantics) ? Optional.<TypeMirror>empty()
                        : resultOf(method, call, ours.isPresent(), semantics)).toList();
        return results.stream().findFirst().flatMap(first -> first).filter(first -> results.stream().allMatch(
                result -> result.filter(type -> semantics.types().mirrors().isSameType(type, first)).isPresent()));
    }

    private static Optional<TypeMirror> resultOf(MemberMethod method, MethodCall call, boolean converts,
            Semantics semantics) {
        if (method.inferred().isEmpty()) {
            return Optional.of(method.result());
        }
        // A target would have a say in type arguments, but a type variable itself is what its arguments are.
        if (converts || !call.getTypeArguments().isEmpty() || method.element().isVarArgs()
                || method.result().getKind() != TypeKind.TYPEVAR && !hasNoTarget(call)) {
            return Optional.empty();
        }
        GuessedInference inference = new GuessedInference(method, semantics.types());
        List<XExpression> arguments = call.getArguments().getValues();
        for (int at = 0; at < arguments.size(); at++) {
            TypeMirror parameter = method.parameters().get(at);
            if (!ConversionFinder.isFunction(arguments.get(at))) {
                semantics.typeOf(arguments.get(at)).ifPresent(type -> inference.pass(type, parameter));
            }
        }
        return inference.result();
    }

    private static boolean hasNoTarget(MethodCall call) {
        EObject whole = Nodes.withParentheses(call);
        return Nodes.receiverOf(whole.eContainer()) == whole || whole.eContainer() instanceof VariableDeclarator local
                && local.eContainer() instanceof LocalVariables declaration && TargetTypes.isVar(declaration.getType());
    }

    /** Whether an argument's type says all about it, or it has none of its own. */
    private static boolean isSimple(XExpression argument, Semantics semantics) {
        return ConversionFinder.isFunction(argument)
                || InferredTypes.infersClass(argument, semantics) && awaited(argument, semantics).isPresent()
                || ArgumentTypes.standsAlone(argument, semantics) && semantics.typeOf(argument).isPresent();
    }

    private static boolean takes(MemberMethod method, List<XExpression> arguments, Semantics semantics) {
        return method.parameters().size() == arguments.size() && IntStream.range(0, arguments.size())
                .filter(at -> !ConversionFinder.isFunction(arguments.get(at)))
                .allMatch(at -> semantics.typeOf(arguments.get(at)).filter(type -> semantics.types()
                        .converts(type, semantics.types().mirrors().erasure(method.parameters().get(at)))).isPresent());
    }
}
