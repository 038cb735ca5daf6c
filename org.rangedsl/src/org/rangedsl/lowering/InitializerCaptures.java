package org.rangedsl.lowering;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Closure;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Members;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.PatternVariableScopes;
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
    public Optional<Members> lower(FieldDeclaration field, Lowering out) {
        if (!mayThrowChecked(field) || !isCaptured(field, out)) {
            return Optional.empty();
        }
        List<Node> members = new ArrayList<>();
        for (VariableDeclarator variable : field.getVariables()) {
            Code head = out.text().copy(field, new Region(Nodes.region(field).start(),
                    Nodes.region(field.getVariables().get(0)).start()), out.text()::code);
            boolean isMoved = isCaptured(variable, out);
            Node declarator = !isMoved ? out.node(variable) : Syntax.text(Code.concat(variable.getName(),
                    Code.join("", out.text().codes(variable.getDimensions()))), variable);
            members.add(new Syntax(List.of(declarator),
                    Origin.copied(field, List.of(members.isEmpty() ? head : new Code.Quoted(head), Code.text(";")))));
            if (isMoved) {
                members.add(out.at(variable).block(List.of(assignment(variable, out))));
            }
        }
        return Optional.of(new Members(members, Origin.of(field)));
    }

    private static Statement assignment(VariableDeclarator variable, Lowering out) {
        Builder make = out.at(variable.getValue());
        TypeMirror type = require(TargetTypes.declaredType(variable, out.semantics()), "the type of a field");
        Expression value = out.value(variable.getValue());
        if (variable.getValue() instanceof ArrayInitializer) {
            value = new Operation(Operation.Kind.SOURCE, List.of(value), type,
                    make.origin().withLayout(List.of(Code.format("new %s ", make.typeName(type)), Code.EMPTY)));
        }
        Expression field = make.field(make.constant("this", make.noType(TypeKind.NONE)), variable.getName(), type);
        return make.evaluate(make.assign(field, "=", value));
    }

    /** The tree for an expression, in a lambda if it is an initialiser or enum argument that needs one. */
    static Node protect(XExpression value, Node tree, Lowering out) {
        if (!(tree instanceof Expression result) || !PatternVariableScopes.isDeclaringUnit(value)
                || !standsInNoMethod(value) || !isCaptured(value, out)) {
            return tree;
        }
        Builder make = out.at(value);
        TypeMirror type = TargetTypes.of(value, out.semantics()).orElseGet(() -> out.convertedType(value));
        TypeMirror box = make.types().boxed(type);
        TypeMirror supplier = make.types().mirrors().getDeclaredType(
                (TypeElement) make.types().named("java.util.function.Supplier").asElement(), box);
        // A lambda boxes its result, but does not widen it first.
        Expression body = type.getKind().isPrimitive() ? make.keep(make.temporary("value", type), result) : result;
        Expression lambda = new Closure(body, box, supplier,
                make.origin().withLayout(List.of(Code.text("() -> "), Code.EMPTY)));
        Expression call = make.helper(make.cast(supplier, lambda), ".get", List.of(), box);
        return type.getKind().isPrimitive() ? make.cast(type, call) : call;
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
    private static boolean isCaptured(EObject node, Lowering out) {
        Optional<EObject> owner = node instanceof FieldDeclaration ? Optional.of(node) : ControlFlow.callableOf(node);
        return Nodes.all(node, Variable.class).stream().anyMatch(variable ->
                !(variable.eContainer() instanceof FieldDeclaration) && ControlFlow.callableOf(variable).equals(owner)
                        && NameUses.isCapturedIn(variable.getName(), node, out.semantics().tree()));
    }
}
