package org.rangedsl.ide.assists;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ExpressionStatement;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.UnaryOperation;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** What the rewrites need to know of an expression before they repeat it less often, or move it. */
record Operands(Semantics semantics) {

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");

    static boolean isArithmetic(XExpression expression) {
        return expression instanceof BinaryOperation operation && ARITHMETIC.contains(operation.getOperator());
    }

    /** Whether it needs no parentheses as the end of a range or in a hole. */
    static boolean isTermOrSum(XExpression expression) {
        return isArithmetic(expression) || Precedence.isPrimary(expression) || expression instanceof IndexAccess
                || expression instanceof UnaryOperation sign && sign.getOperator().equals("-");
    }

    /** Whether reading it once is as good as reading it twice, with nothing in between. */
    boolean isVariable(XExpression expression) {
        return (expression instanceof SimpleName
                || expression instanceof FieldAccess field && !field.isNullSafe() && isVariable(field.getReceiver()))
                && semantics.elementOf(expression).filter(element -> element instanceof VariableElement
                        && !element.getModifiers().contains(Modifier.VOLATILE)).isPresent()
                && !mayHaveAnotherClass(expression);
    }

    /**
     * Whether it comes out of a generic class or method, which an unchecked cast may have filled with anything. Java
     * checks such a value only where its own type is needed, so a rewrite must not need that in a new place.
     */
    boolean mayHaveAnotherClass(XExpression expression) {
        List<XExpression> branches = ControlFlow.alternativesOf(expression);
        if (!branches.isEmpty()) {
            return branches.stream().anyMatch(this::mayHaveAnotherClass);
        }
        Types types = semantics.types().mirrors();
        return semantics.elementOf(expression)
                .map(member -> member instanceof ExecutableElement method ? method.getReturnType() : member.asType())
                .filter(declared -> JavaTypes.innermostElement(declared).getKind() == TypeKind.TYPEVAR)
                .flatMap(declared -> semantics.typeOf(expression)
                        .filter(seen -> !types.isSameType(types.erasure(seen), types.erasure(declared)))).isPresent();
    }

    boolean isSameVariable(XExpression one, XExpression other) {
        return other != null && isVariable(one) && text(one).equals(text(other));
    }

    boolean isLocal(XExpression expression) {
        return expression instanceof SimpleName && semantics.elementOf(expression)
                .filter(element -> element instanceof VariableElement && !element.getKind().isField()).isPresent();
    }

    boolean has(XExpression expression, TypeKind kind) {
        return semantics.typeOf(expression).filter(type -> type.getKind() == kind).isPresent();
    }

    boolean isDeclaredBy(XExpression use, String className) {
        return semantics.elementOf(use).map(Element::getEnclosingElement)
                .filter(owner -> JavaTypes.is(owner.asType(), className)).isPresent();
    }

    /** Whether a call goes to a value with a dot, so that brackets could stand in its place. */
    boolean hasPlainReceiver(MethodCall call) {
        return call.getReceiver() != null && !call.isNullSafe() && !text(call.getReceiver()).equals("super")
                && !SideEffects.isQualifier(call.getReceiver(), semantics)
                && semantics.typeOf(call.getReceiver()).isPresent();
    }

    boolean isA(XExpression expression, String className) {
        return semantics.typeOf(expression).flatMap(type -> semantics.types().asSuper(type, className)).isPresent();
    }

    /** Whether it is of a type of the JDK, none of which has overloads that brackets would choose instead. */
    boolean isOfJdk(XExpression expression) {
        return semantics.typeOf(expression).filter(type -> JavaTypes.nameOf(type).startsWith("java.")).isPresent();
    }

    /** Whether a call is all of a statement, so that an assignment may take its place. */
    boolean isStatement(MethodCall call) {
        return call.eContainer() instanceof ExpressionStatement statement && !ControlFlow.isYieldingArm(statement);
    }

    boolean isString(XExpression expression) {
        return semantics.typeOf(expression).filter(type -> JavaTypes.is(type, "java.lang.String")).isPresent();
    }

    /** Whether it is an object of no class that RangeDSL has rules of its own for. */
    boolean isOrdinaryObject(XExpression expression) {
        return semantics.typeOf(expression).filter(type -> !type.getKind().isPrimitive()
                && type.getKind() != TypeKind.NULL && type.getKind() != TypeKind.VOID
                && !RuntimeContact.isRuntimeType(type)).isPresent();
    }

    /** Whether a call stands where only a statement can. */
    boolean mustBeACall(MethodCall call) {
        return isStatement(call) || SideEffects.isResultUnused(call, semantics);
    }

    /** The methods or constructors that a call chooses among, or more. Empty if the call is not understood. */
    List<Element> overloads(EObject call) {
        Element callee = semantics.elementOf(call).orElse(null);
        if (callee == null || callee.getEnclosingElement() == null) {
            return List.of();
        }
        Stream<TypeMirror> reached = Optional.ofNullable(Nodes.receiverOf(call)).flatMap(semantics::typeOf)
                .map(Stream::of).orElseGet(() -> ownersOfBareNames(call).map(Element::asType));
        return Stream.concat(reached, Stream.of(callee.getEnclosingElement().asType()))
                .flatMap(type -> semantics.types().supertypes(type).stream())
                .flatMap(type -> semantics.symbols().declared(type.asElement(), callee.getSimpleName().toString())
                        .stream())
                .<Element>map(overload -> overload).distinct().toList();
    }

    private Stream<TypeElement> ownersOfBareNames(EObject at) {
        Stream<TypeElement> imported = semantics.tree().root().getImports().stream().filter(ImportDeclaration::isStatic)
                .map(line -> line.isOnDemand() ? line.getName() : line.getName().replaceFirst("\\.[^.]*$", ""))
                .flatMap(name -> semantics.symbols().find(name).stream());
        return Stream.concat(semantics.members().enclosingClasses(at).stream(), imported);
    }

    String text(EObject node) {
        return semantics.tree().text(node);
    }
}
