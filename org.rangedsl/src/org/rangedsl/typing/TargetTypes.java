package org.rangedsl.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayCreation;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.Cast;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;

/** Finds the type that the context of an expression expects. */
public final class TargetTypes {
    private static final Binder<Lambda, Optional<TypeMirror>> LAMBDA_RESULT = (lambda, semantics) ->
            semantics.typeOf(lambda).or(() -> of(lambda, semantics)).flatMap(semantics.members()::function)
                    .map(MemberMethod::result).map(TargetTypes::withoutCapture);

    private TargetTypes() {
    }

    /** For an argument, this is known only in a call that needs RangeDSL's own overload resolution. */
    public static Optional<TypeMirror> of(XExpression expression, Semantics semantics) {
        EObject parent = expression.eContainer();
        Optional<XExpression> whole = ControlFlow.wholeOf(expression);
        if (whole.isPresent()) {
            return of(whole.get(), semantics);
        }
        if (parent instanceof VariableDeclarator variable) {
            return declaredType(variable, semantics);
        }
        if (parent instanceof Assignment assignment) {
            return assignment.getValue() == expression && NameUses.storesValue(assignment)
                    ? semantics.typeOf(assignment.getTarget()) : Optional.empty();
        }
        if (parent instanceof XReturnExpression || parent instanceof Lambda) {
            return ControlFlow.callableOf(expression).flatMap(callable -> resultType(callable, semantics));
        }
        if (parent instanceof ArrayInitializer initializer) {
            return of(initializer, semantics).filter(array -> array.getKind() == TypeKind.ARRAY)
                    .map(array -> ((ArrayType) array).getComponentType());
        }
        if (parent instanceof ArrayCreation creation) {
            return semantics.typeOf(creation.getType())
                    .map(type -> arrayOf(type, creation.getDimensions(), semantics));
        }
        if (parent instanceof Cast cast) {
            return semantics.typeOf(cast.getTypes().get(0));
        }
        return semantics.rules().expectedType(parent, expression, semantics);
    }

    /** As {@link #of}, and for an argument of a call that is left to javac, the declared type of its parameter. */
    public static Optional<TypeMirror> orParameter(XExpression expression, Semantics semantics) {
        XExpression whole = ControlFlow.outermostWhole(expression);
        return of(expression, semantics).or(() -> {
            if (!(whole.eContainer() instanceof ArgumentList list)
                    || !(semantics.elementOf(list.eContainer()).orElse(null) instanceof ExecutableElement method)
                    || method.getParameters().isEmpty()) {
                return Optional.empty();
            }
            int index = list.getValues().indexOf(whole);
            int last = method.getParameters().size() - 1;
            TypeMirror type = method.getParameters().get(Math.min(index, last)).asType();
            boolean isElement = method.isVarArgs() && index >= last && type.getKind() == TypeKind.ARRAY
                    && semantics.typeOf(expression).filter(own -> own.getKind() == TypeKind.ARRAY).isEmpty();
            return Optional.of(isElement ? ((ArrayType) type).getComponentType() : type);
        });
    }

    /** What a method or lambda returns, which may be {@code void}. */
    public static Optional<TypeMirror> resultType(EObject callable, Semantics semantics) {
        if (callable instanceof Lambda lambda) {
            return semantics.bound(LAMBDA_RESULT, lambda);
        }
        return callable instanceof MethodDeclaration
                ? semantics.elementOf(callable).map(method -> ((ExecutableElement) method).getReturnType())
                        .filter(JavaTypes::isKnown)
                : Optional.of(semantics.types().mirrors().getNoType(TypeKind.VOID));
    }

    /** Empty for {@code var}. */
    public static Optional<TypeMirror> declaredType(VariableDeclarator variable, Semantics semantics) {
        TypeRef type = variable.eContainer() instanceof FieldDeclaration field ? field.getType()
                : ((LocalVariables) variable.eContainer()).getType();
        return isVar(type) ? Optional.empty()
                : semantics.typeOf(type).map(element -> arrayOf(element, variable.getDimensions(), semantics));
    }

    /** Whether a type is {@code var}, or Lombok's {@code val}. */
    public static boolean isVar(TypeRef type) {
        String name = type.getSegments().stream().map(TypeSegment::getName).collect(Collectors.joining("."));
        return name.equals("var") || name.equals("lombok.val") || name.equals("val")
                && EcoreUtil.getRootContainer(type) instanceof CompilationUnit file && file.getImports().stream()
                        .anyMatch(line -> (line.isOnDemand() ? "lombok" : "lombok.val").equals(line.getName()));
    }

    private static TypeMirror arrayOf(TypeMirror element, List<?> dimensions, Semantics semantics) {
        TypeMirror type = element;
        for (int i = 0; i < dimensions.size() && type.getKind() != TypeKind.VOID; i++) {
            type = semantics.types().mirrors().getArrayType(type);
        }
        return type;
    }

    /** A lambda for {@code Supplier<? extends T>} returns a {@code T}. */
    public static TypeMirror withoutCapture(TypeMirror type) {
        if (!WritableType.isCaptured(type)) {
            return type;
        }
        TypeVariable captured = (TypeVariable) type;
        return captured.getLowerBound().getKind() == TypeKind.NULL ? captured.getUpperBound()
                : captured.getLowerBound();
    }
}
