package org.rangedsl.constructs.calls;

import static org.rangedsl.code.Invariant.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.ir.Builder;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Arguments;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.ir.Origin;
import org.rangedsl.ir.Statement;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.Lowering;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.MemberMethod;

/**
 * Writes out a constructor call that Java implies, if it has to pass an empty {@code params} collection.
 *
 * <pre>
 * enum Size { NONE; Size(params List&lt;String&gt; names) { } }
 * enum Size { NONE(Packing.list()); ... }
 * </pre>
 */
public final class ImplicitCalls implements Construct<EObject> {
    @Override
    public Class<EObject> subject() {
        return EObject.class;
    }

    @Override
    public Optional<Node> lower(EObject node, Lowering out) {
        if (node instanceof EnumConstant constant && constant.getArguments() == null) {
            return classAround(node, out).flatMap(type -> arguments(type.asType(), node, out))
                    .map(empty -> withArguments(constant, empty, out));
        }
        if (node instanceof XBlockExpression && node.eContainer() instanceof ConstructorDeclaration constructor
                && !ControlFlow.callsConstructor(constructor)) {
            return superCall(node, out)
                    .map(call -> out.at(node).surround(List.of(call), (Statement) out.nextNode(node), List.of()));
        }
        if (node instanceof TypeBody body && body.eContainer() instanceof TypeDeclaration type
                && !type.getExtended().isEmpty()
                && body.getMembers().stream().noneMatch(ConstructorDeclaration.class::isInstance)) {
            return superCall(body, out).map(call -> withConstructor(body, call, out));
        }
        return Optional.empty();
    }

    private static Node withArguments(EnumConstant constant, Arguments arguments, Lowering out) {
        Syntax own = (Syntax) out.copy(constant);
        List<Node> parts = new ArrayList<>(own.parts());
        List<Code> gaps = new ArrayList<>(own.origin().gaps());
        parts.add(0, arguments);
        gaps.add(1, Code.text(constant.getBody() == null ? "" : " "));
        return new Syntax(parts, own.origin().withLayout(gaps));
    }

    /** The default constructor has the access of its class. */
    private static Node withConstructor(TypeBody body, Statement call, Lowering out) {
        TypeElement type = require(classAround(body, out), "the class of a body");
        String access = type.getModifiers().stream()
                .filter(List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE)::contains)
                .map(modifier -> modifier + " ").collect(Collectors.joining());
        Syntax own = (Syntax) out.copy(body);
        List<Node> parts = new ArrayList<>(own.parts());
        List<Code> gaps = new ArrayList<>(own.origin().gaps());
        int end = own.parts().isEmpty() ? Nodes.region(body).end() : own.parts().get(0).origin().region().start();
        parts.add(0, new Syntax(List.of(call), Origin.of(body)
                .withLayout(List.of(Code.text(access + type.getSimpleName() + "() { "), Code.text(" }")))));
        gaps.set(0, new Code.Copy(new Region(Nodes.region(body).start() + 1, end)));
        gaps.add(0, Code.text("{ "));
        return new Syntax(parts, own.origin().withLayout(gaps));
    }

    private static Optional<Statement> superCall(EObject at, Lowering out) {
        Builder make = out.at(at);
        return classAround(at, out).flatMap(type -> arguments(type.getSuperclass(), at, out)).map(empty ->
                make.evaluate(make.helper(Expression.NONE, "super", empty.parts(), make.noType(TypeKind.VOID))));
    }

    private static Optional<TypeElement> classAround(EObject node, Lowering out) {
        return out.semantics().members().enclosingClasses(node).stream().findFirst();
    }

    private static Optional<Arguments> arguments(TypeMirror type, EObject at, Lowering out) {
        List<MemberMethod> constructors = type.getKind() != TypeKind.DECLARED ? List.of()
                : out.semantics().members().constructors((DeclaredType) type, at);
        return constructors.stream().noneMatch(ParamsKind::isMarked) ? Optional.empty()
                : new OverloadResolver(List.of(), at, out.semantics()).choose(constructors)
                        .flatMap(OverloadResolver.Best::only).filter(call -> call.expansion().isPresent())
                        .map(call -> ParamsPacking.lower(call, List.of(), at, out));
    }
}
