package org.rangedsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.TargetTypes;

/**
 * Works around a fault of javac, from 17 to 25 at least: if a lambda or class captures a local of a switch expression
 * that stands in no method, it reads another variable, or the class does not verify. So such an initialiser goes into a
 * lambda. Where it may throw a checked exception, which a lambda would stop, it goes into an initialiser block.
 *
 * <pre>
 * Runnable task = switch (mode) { ... };
 * Runnable task = ((Supplier&lt;Runnable&gt;) () -&gt; switch (mode) { ... }).get();
 * Runnable task; { this.task = switch (mode) { ... }; }
 * </pre>
 */
public final class InitializerCaptures implements Construct<FieldDeclaration> {
    @Override
    public Class<FieldDeclaration> subject() {
        return FieldDeclaration.class;
    }

    /** The declarators are taken apart, so that their initialisers still run in order. */
    @Override
    public Optional<Code> lower(FieldDeclaration field, JavaWriter out) {
        if (!mayThrowChecked(field) || !isCaptured(field, out)) {
            return Optional.empty();
        }
        Region modifiersAndType =
                new Region(Nodes.region(field).start(), Nodes.region(field.getVariables().get(0)).start());
        Code head = out.copy(field, modifiersAndType, out::code);
        List<Code> members = new ArrayList<>();
        for (VariableDeclarator variable : field.getVariables()) {
            Code ownHead = members.isEmpty() ? head : new Code.Quoted(head);
            if (isCaptured(variable, out)) {
                members.add(Code.format("%s%s%s;", ownHead, variable.getName(),
                        Code.join("", out.codes(variable.getDimensions()))).tracedTo(Nodes.region(variable)));
                members.add(Code.block(List.of(assignment(variable, out))));
            } else {
                members.add(Code.format("%s%s;", ownHead, out.code(variable)));
            }
        }
        return Optional.of(Code.lines(members));
    }

    private static Code assignment(VariableDeclarator variable, JavaWriter out) {
        XExpression value = variable.getValue();
        Code creation = !(value instanceof ArrayInitializer) ? Code.EMPTY : Code.format("new %s ",
                out.type(TargetTypes.declaredType(variable, out.semantics()).orElseThrow(), value));
        return Code.format("this.%s = %s%s;", variable.getName(), creation, out.code(value))
                .tracedTo(Nodes.region(value));
    }

    /** The code of an anchor, in a lambda if it is an initialiser or enum argument that needs one. */
    static Code protect(EObject anchor, Code code, JavaWriter out) {
        if (out.isSketch() || !standsInNoMethod(anchor) || !isCaptured(anchor, out)) {
            return code;
        }
        XExpression value = (XExpression) anchor;
        TypeMirror type = TargetTypes.of(value, out.semantics()).orElseGet(() -> out.convertedType(value));
        Code call = Code.format("((%s<%s>) () -> %s).get()", out.type("java.util.function.Supplier", value),
                out.type(out.semantics().types().boxed(type), value),
                type.getKind().isPrimitive() ? widened(code, type, value, out) : code);
        return (type.getKind().isPrimitive() ? Code.format("(%s) %s", out.type(type, value), call) : call)
                .tracedTo(Nodes.region(anchor));
    }

    /** A lambda boxes its result, but does not widen it first. */
    private static Code widened(Code code, TypeMirror type, EObject at, JavaWriter out) {
        String name = out.fresh("value", at);
        return Code.block(List.of(Code.format("%s %s = %s;", out.type(type, at), name, code),
                Code.format("return %s;", name)));
    }

    private static boolean standsInNoMethod(EObject anchor) {
        if (anchor.eContainer() instanceof ArgumentList arguments) {
            return arguments.eContainer() instanceof EnumConstant;
        }
        return !ControlFlow.isStatement(anchor)
                && ControlFlow.callableOf(anchor).orElse(null) instanceof FieldDeclaration field
                && !mayThrowChecked(field);
    }

    /** An instance field may throw what the constructors declare, and in an anonymous class anything. */
    private static boolean mayThrowChecked(FieldDeclaration field) {
        EObject body = field.eContainer();
        return field.getModifiers().stream().noneMatch(modifier -> "static".equals(modifier.getKeyword()))
                && (body.eContainer() instanceof ObjectCreation || Nodes.children(body).stream().anyMatch(member ->
                        member instanceof ConstructorDeclaration maker && !maker.getExceptions().isEmpty()));
    }

    /** Whether a field or enum constant declares a local within a node, and a lambda or class there uses it. */
    private static boolean isCaptured(EObject node, JavaWriter out) {
        Optional<EObject> owner = node instanceof FieldDeclaration ? Optional.of(node) : ControlFlow.callableOf(node);
        return Nodes.all(node, Variable.class).stream().anyMatch(variable ->
                !(variable.eContainer() instanceof FieldDeclaration) && ControlFlow.callableOf(variable).equals(owner)
                        && NameUses.isCapturedIn(variable.getName(), node, out.semantics().tree()));
    }
}
