package org.rangedsl.ide.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.TryStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Finds the checked exceptions that some code lets out. */
public record CheckedExceptions(Semantics semantics) {
    /** None is a subclass of another. */
    public List<TypeMirror> of(List<? extends EObject> code) {
        List<TypeMirror> found = new ArrayList<>();
        for (EObject part : code) {
            for (XExpression node : Nodes.all(part, XExpression.class)) {
                if (ControlFlow.callableOf(node).equals(ControlFlow.callableOf(part))) {
                    thrownBy(node).filter(type -> isChecked(type) && !isCaught(type, node, part))
                            .filter(type -> found.stream().noneMatch(known -> isSubtype(type, known))).forEach(type -> {
                                found.removeIf(known -> isSubtype(known, type));
                                found.add(type);
                            });
                }
            }
        }
        return found;
    }

    private Stream<? extends TypeMirror> thrownBy(XExpression node) {
        if (node instanceof XThrowExpression raise) {
            return semantics.typeOf(raise.getExpression()).stream();
        }
        if (node instanceof CoalescingThrow check) {
            return semantics.typeOf(check.getException()).stream();
        }
        if (node.eContainer() instanceof TryStatement attempt && attempt.getResources().contains(node)) {
            EObject resource = node instanceof LocalVariables local ? local.getVariables().get(0).getValue() : node;
            return Stream.ofNullable(resource).flatMap(value -> semantics.typeOf(value).stream())
                    .flatMap(type -> semantics.members().instanceMethods(type, "close", node).stream())
                    .filter(close -> close.parameters().isEmpty())
                    .flatMap(close -> close.type().getThrownTypes().stream());
        }
        return (node instanceof MethodCall || node instanceof ObjectCreation)
                && semantics.elementOf(node).orElse(null) instanceof ExecutableElement method
                ? method.getThrownTypes().stream().filter(type -> type.getKind() == TypeKind.DECLARED) : Stream.empty();
    }

    private boolean isChecked(TypeMirror type) {
        return isSubtype(type, semantics.types().named("java.lang.Throwable")) && Stream
                .of("java.lang.RuntimeException", "java.lang.Error")
                .noneMatch(name -> isSubtype(type, semantics.types().named(name)));
    }

    private boolean isCaught(TypeMirror type, EObject node, EObject limit) {
        for (EObject part = node; part != limit; part = part.eContainer()) {
            if (part.eContainer() instanceof TryStatement attempt && !(part instanceof CatchClause)
                    && part != attempt.getFinallyBlock() && attempt.getCatches().stream()
                            .flatMap(clause -> clause.getTypes().stream())
                            .flatMap(caught -> semantics.typeOf(caught).stream())
                            .anyMatch(caught -> isSubtype(type, caught))) {
                return true;
            }
        }
        return false;
    }

    private boolean isSubtype(TypeMirror type, TypeMirror parent) {
        return semantics.types().mirrors().isSubtype(type, parent);
    }
}
