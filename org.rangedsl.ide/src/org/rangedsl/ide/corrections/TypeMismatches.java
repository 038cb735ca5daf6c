package org.rangedsl.ide.corrections;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Hole;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Gives a variable or a method the type of the value that does not fit it, or casts the value. */
record TypeMismatches(Semantics semantics) {
    static final String MESSAGE = "incompatible types";

    List<Action> at(EObject node) {
        return Surroundings.outwards(node).takeWhile(outer -> outer instanceof XExpression
                        || outer instanceof ArgumentList || outer instanceof Hole || outer instanceof TypeRef
                        || outer instanceof TypeSegment)
                .filter(outer -> outer instanceof XExpression && isGiven(outer)).map(XExpression.class::cast).limit(1)
                .flatMap(value -> typeOf(value).stream()
                        .flatMap(type -> Stream.concat(retype(value, type).stream(), cast(value, type).stream())))
                .toList();
    }

    private static boolean isGiven(EObject value) {
        return value.eContainer() instanceof VariableDeclarator || value.eContainer() instanceof XReturnExpression
                || value.eContainer() instanceof Assignment plain && plain.getValue() == value;
    }

    /** javac forgets the type of an object that it has refused. */
    private Optional<TypeMirror> typeOf(XExpression value) {
        return semantics.typeOf(value).or(() -> value instanceof ObjectCreation creation
                        ? semantics.typeOf(creation.getType()) : Optional.empty())
                .filter(type -> type.getKind() != TypeKind.NULL && type.getKind() != TypeKind.VOID);
    }

    private Optional<Action> retype(XExpression value, TypeMirror type) {
        SourceTypes types = new SourceTypes(semantics);
        return declarationFor(value).flatMap(declared -> typeRefOf(declared).map(written -> {
            String text = types.of(type, declared);
            String subject = declared instanceof Variable variable ? "type of '" + variable.getName() + "'"
                    : "return type";
            return Action.fix("Change " + subject + " to " + text,
                    types.withImports(List.of(new Edit(Nodes.region(written), text))));
        }));
    }

    private Optional<? extends EObject> declarationFor(XExpression value) {
        if (value.eContainer() instanceof Assignment plain) {
            return !(plain.getTarget() instanceof SimpleName name) ? Optional.empty()
                    : LocalScopes.of(semantics).resolve(name).or(() -> Nodes.enclosing(name, TypeBody.class).stream()
                            .flatMap(body -> body.getMembers().stream()).filter(FieldDeclaration.class::isInstance)
                            .flatMap(field -> ((FieldDeclaration) field).getVariables().stream())
                            .filter(field -> field.getName().equals(name.getName())).findFirst());
        }
        return value.eContainer() instanceof XReturnExpression ? ControlFlow.callableOf(value)
                : Optional.of(value.eContainer());
    }

    /** Empty where other variables share it. */
    private static Optional<TypeRef> typeRefOf(EObject declared) {
        return Optional.ofNullable(declared instanceof MethodDeclaration method ? method.getReturnType()
                : declared instanceof Parameter parameter ? parameter.getType()
                : declared.eContainer() instanceof LocalVariables local && local.getVariables().size() == 1
                        ? local.getType()
                : declared instanceof Variable && declared.eContainer() instanceof FieldDeclaration field
                        && field.getVariables().size() == 1 ? field.getType() : null);
    }

    private Optional<Action> cast(XExpression value, TypeMirror type) {
        SourceTypes types = new SourceTypes(semantics);
        Types mirrors = semantics.types().mirrors();
        return TargetTypes.of(value, semantics).filter(target -> target.getKind() != TypeKind.VOID
                && mirrors.isAssignable(target, type)).map(target -> {
                    String name = types.of(target, value);
                    String text = semantics.tree().text(value);
                    return Action.fix("Add cast to " + name, types.withImports(List.of(new Edit(Nodes.region(value),
                            "(" + name + ") " + (Precedence.isPrimary(value) ? text : "(" + text + ")")))));
                });
    }
}
