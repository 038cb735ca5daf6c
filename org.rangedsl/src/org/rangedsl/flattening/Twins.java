package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.rangedsl.spans.SpanClass;

/**
 * Knows which methods have a twin: a second method that takes their span and variant parameters as parts. For a method
 * in source this depends on its header alone, so files that are translated apart agree.
 */
final class Twins {
    /** Any other annotation may tell a framework to intercept calls, which a twin would bypass. */
    private static final Set<String> INERT_ANNOTATIONS =
            Set.of("java.lang.Override", "java.lang.Deprecated", "java.lang.SuppressWarnings");

    /** A method has at most 255 slots of parameters, and a parameter takes up to three in a twin. */
    private static final int MAX_PARAMETERS = 84;

    private final Unit unit;
    private final TypeText typeText;
    private final Predicate<CompilationUnitTree> isFlattened;
    private final Map<ExecutableElement, Boolean> known = new HashMap<>();

    Twins(Unit unit, TypeText typeText, Predicate<CompilationUnitTree> isFlattened) {
        this.unit = unit;
        this.typeText = typeText;
        this.isFlattened = isFlattened;
    }

    static Optional<Shape> shapeOf(VariableElement parameter) {
        return Shape.of(parameter.asType());
    }

    /** The twin's name, such as {@code sum$flat0i}. */
    static String name(ExecutableElement method) {
        return method.getSimpleName() + "$flat" + signature(method);
    }

    /** The name of the private method that has the body of an overridable one. */
    static String bodyName(ExecutableElement method) {
        return method.getSimpleName() + "$body" + signature(method);
    }

    static boolean isOverridable(ExecutableElement method) {
        Set<Modifier> modifiers = method.getModifiers();
        return !modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE)
                && !modifiers.contains(Modifier.FINAL)
                && !method.getEnclosingElement().getModifiers().contains(Modifier.FINAL);
    }

    boolean hasTwin(ExecutableElement method) {
        if (method.getKind() != ElementKind.METHOD || signature(method).isEmpty()) {
            return false;
        }
        return known.computeIfAbsent(method, key -> {
            TreePath declaration = unit.trees().getPath(method);
            return declaration == null
                    ? isCompiledWithTwin(method)
                    : isFlattened.test(declaration.getCompilationUnit()) && deservesTwin(method, declaration);
        });
    }

    /** Whether another method of a class would have a twin of the same name, to be told apart by Java's rules. */
    boolean hasRival(ExecutableElement method, TypeElement searched) {
        return ElementFilter.methodsIn(unit.elements().getAllMembers(searched)).stream()
                .filter(other -> other.getSimpleName().equals(method.getSimpleName()) && !other.equals(method))
                .filter(other -> other.getParameters().size() == method.getParameters().size())
                .filter(other -> !unit.elements().overrides(method, other, searched))
                .anyMatch(other -> signature(other).equals(signature(method)));
    }

    /** The position and letter of each flattened parameter. It keeps the twins of overloads apart. */
    private static String signature(ExecutableElement method) {
        StringBuilder signature = new StringBuilder();
        for (int index = 0; index < method.getParameters().size(); index++) {
            Optional<Shape> shape = shapeOf(method.getParameters().get(index));
            if (shape.isPresent()) {
                signature.append(index).append(shape.get().letter());
            }
        }
        return signature.toString();
    }

    private boolean deservesTwin(ExecutableElement method, TreePath declaration) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        boolean neverOwnClass = owner.getKind().isInterface() || owner.getModifiers().contains(Modifier.ABSTRACT);
        return declaration.getLeaf() instanceof MethodTree tree && tree.getBody() != null
                && tree.getReceiverParameter() == null
                && !method.isVarArgs()
                && typeText.canName(owner, declaration)
                && !(neverOwnClass && isOverridable(method))
                && method.getParameters().size() <= MAX_PARAMETERS
                && method.getAnnotationMirrors().stream()
                        .allMatch(note -> INERT_ANNOTATIONS.contains(SpanClass.className(note.getAnnotationType())))
                && (method.getReturnType().getKind() == TypeKind.VOID
                        || typeText.canWrite(method.getReturnType(), declaration))
                && method.getParameters().stream().filter(parameter -> shapeOf(parameter).isPresent())
                        .allMatch(parameter -> typeText.canWrite(parameter.asType(), declaration));
    }

    private boolean isCompiledWithTwin(ExecutableElement method) {
        String name = name(method);
        return ElementFilter.methodsIn(method.getEnclosingElement().getEnclosedElements()).stream()
                .anyMatch(twin -> twin.getSimpleName().contentEquals(name) && passesTheRestAlike(method, twin));
    }

    private boolean passesTheRestAlike(ExecutableElement method, ExecutableElement twin) {
        List<? extends VariableElement> flat = twin.getParameters();
        int position = 0;
        for (VariableElement parameter : method.getParameters()) {
            Optional<Shape> shape = shapeOf(parameter);
            if (shape.isEmpty() && (position >= flat.size() || !unit.types().isSameType(
                    unit.types().erasure(parameter.asType()), unit.types().erasure(flat.get(position).asType())))) {
                return false;
            }
            position += shape.map(parts -> parts.partNames().size()).orElse(1);
        }
        return position == flat.size();
    }
}
