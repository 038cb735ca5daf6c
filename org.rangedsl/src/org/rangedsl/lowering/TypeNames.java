package org.rangedsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Denotation;
import org.rangedsl.typing.Semantics;

/** Writes types with the shortest names that are sure to mean them, and notes the imports that this takes. */
final class TypeNames {
    private final Semantics semantics;
    private final JavaWriter.Phase phase;
    private final Map<String, String> imports = new TreeMap<>();
    private final Map<String, Boolean> obscuredNames = new HashMap<>();

    TypeNames(Semantics semantics, JavaWriter.Phase phase) {
        this.semantics = semantics;
        this.phase = phase;
    }

    List<String> imports() {
        return List.copyOf(imports.values());
    }

    String of(String qualifiedName, EObject at) {
        return phase == JavaWriter.Phase.SKETCH ? qualifiedName
                : className((TypeElement) semantics.types().named(qualifiedName).asElement(), at);
    }

    String of(TypeMirror type, EObject at) {
        return print(new Denotation(type, at, semantics).type(), at);
    }

    private String print(TypeMirror type, EObject at) {
        return switch (type.getKind()) {
            case ARRAY -> print(((ArrayType) type).getComponentType(), at) + "[]";
            case DECLARED -> declared((DeclaredType) type, at);
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
            case WILDCARD -> wildcard((WildcardType) type, at);
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private String wildcard(WildcardType type, EObject at) {
        if (type.getExtendsBound() != null) {
            return "? extends " + print(type.getExtendsBound(), at);
        }
        return type.getSuperBound() == null ? "?" : "? super " + print(type.getSuperBound(), at);
    }

    private String declared(DeclaredType type, EObject at) {
        TypeElement element = (TypeElement) type.asElement();
        String name = element.getNestingKind() == NestingKind.MEMBER && isParameterized(type.getEnclosingType())
                && !isInAnonymousClass(element)
                ? print(type.getEnclosingType(), at) + "." + element.getSimpleName() : className(element, at);
        return type.getTypeArguments().isEmpty() ? name : type.getTypeArguments().stream()
                .map(argument -> print(argument, at)).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static boolean isParameterized(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && (!((DeclaredType) type).getTypeArguments().isEmpty()
                || isParameterized(((DeclaredType) type).getEnclosingType()));
    }

    private static boolean isInAnonymousClass(TypeElement member) {
        return member.getEnclosingElement() instanceof TypeElement outer
                && (outer.getNestingKind() == NestingKind.ANONYMOUS || isInAnonymousClass(outer));
    }

    private String className(TypeElement element, EObject at) {
        String simple = element.getSimpleName().toString();
        String qualified = element.getQualifiedName().toString();
        if (element.getNestingKind() == NestingKind.LOCAL) {
            return simple;
        }
        Optional<Element> meaning = semantics.scope().resolve(simple, at);
        boolean inScope = meaning.filter(element::equals).isPresent();
        if (element.getNestingKind() == NestingKind.MEMBER) {
            return inScope ? simple : className((TypeElement) element.getEnclosingElement(), at) + "." + simple;
        }
        if (phase == JavaWriter.Phase.SKETCH || isObscured(simple, at)) {
            return qualified;
        }
        if (inScope && semantics.scope().implicit(simple).filter(element::equals).isEmpty()) {
            return imports.getOrDefault(simple, qualified).equals(qualified) ? simple : qualified;
        }
        boolean free = inScope || meaning.isEmpty() && !semantics.tree().mentions(simple, semantics.tree().root());
        return free && imports.computeIfAbsent(simple, key -> qualified).equals(qualified) ? simple : qualified;
    }

    /** Before a dot, a variable wins over a type of its name. */
    private boolean isObscured(String name, EObject at) {
        return semantics.members().enclosingClasses(at).stream()
                .anyMatch(outer -> semantics.members().field(outer.asType(), name, at).isPresent())
                || obscuredNames.computeIfAbsent(name, this::namesVariable);
    }

    private boolean namesVariable(String name) {
        EObject root = semantics.tree().root();
        return semantics.tree().mentions(name, Nodes.region(root)).stream().map(offset -> Nodes.at(root, offset))
                .anyMatch(node -> node instanceof VariableDeclarator || node instanceof Parameter
                        || node instanceof PatternVariable);
    }
}
