package org.rangedsl.constructs.calls;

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
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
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
 * enum Size { NONE(Packed.list()); ... }
 * </pre>
 */
public final class ImplicitCalls implements Construct<EObject> {
    @Override
    public Class<EObject> subject() {
        return EObject.class;
    }

    @Override
    public Optional<Code> lower(EObject node, JavaWriter out) {
        if (node instanceof EnumConstant constant && constant.getArguments() == null) {
            return classAround(node, out).flatMap(type -> arguments(type.asType(), node, out))
                    .map(empty -> withArguments(constant, empty, out));
        }
        if (node instanceof XBlockExpression && node.eContainer() instanceof ConstructorDeclaration constructor
                && !ControlFlow.callsConstructor(constructor)) {
            return superCall(node, out).map(call -> Code.block(List.of(call, out.next(node))));
        }
        if (node instanceof TypeBody body && body.eContainer() instanceof TypeDeclaration type
                && !type.getExtended().isEmpty()
                && body.getMembers().stream().noneMatch(ConstructorDeclaration.class::isInstance)) {
            return superCall(body, out).map(call -> withConstructor(body, call, out));
        }
        return Optional.empty();
    }

    private static Code withArguments(EnumConstant constant, Code arguments, JavaWriter out) {
        Region whole = Nodes.region(constant);
        Lexemes lexemes = out.semantics().tree().lexemes();
        int nameEnd = constant.getBody() == null ? whole.end()
                : lexemes.get(lexemes.indexAt(Nodes.region(constant.getBody()).start()) - 1).end();
        return Code.of(out.copy(constant, new Region(whole.start(), nameEnd), out::code), arguments.parenthesized(),
                out.copy(constant, new Region(nameEnd, whole.end()), out::code));
    }

    /** The default constructor has the access of its class. */
    private static Code withConstructor(TypeBody body, Code call, JavaWriter out) {
        TypeElement type = classAround(body, out).orElseThrow();
        String access = type.getModifiers().stream()
                .filter(List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE)::contains)
                .map(modifier -> modifier + " ").collect(Collectors.joining());
        Region whole = Nodes.region(body);
        return Code.format("{ %s%s() { %s }%s", access, type.getSimpleName(), call,
                out.copy(body, new Region(whole.start() + 1, whole.end()), out::code));
    }

    private static Optional<Code> superCall(EObject at, JavaWriter out) {
        return classAround(at, out).flatMap(type -> arguments(type.getSuperclass(), at, out))
                .map(empty -> Code.format("super(%s);", empty));
    }

    private static Optional<TypeElement> classAround(EObject node, JavaWriter out) {
        return out.semantics().members().enclosingClasses(node).stream().findFirst();
    }

    private static Optional<Code> arguments(TypeMirror type, EObject at, JavaWriter out) {
        List<MemberMethod> constructors = type.getKind() != TypeKind.DECLARED ? List.of()
                : out.semantics().members().constructors((DeclaredType) type, at);
        return constructors.stream().noneMatch(ParamsKind::isMarked) ? Optional.empty()
                : new OverloadResolver(List.of(), at, out.semantics()).choose(constructors)
                .flatMap(OverloadResolver.Best::only)
                        .filter(call -> call.expansion().isPresent())
                        .map(call -> ParamsPacking.arguments(call, List.of(), at, out));
    }
}
