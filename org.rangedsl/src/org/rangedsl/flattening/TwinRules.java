package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.javac.TreePlaces;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Knows which methods have a twin: a second method that takes their span and variant parameters as parts. For a method
 * in source this depends on its header alone, so files that are translated apart agree.
 *
 * <p>The twin of a static, private or direct method has its body, and RangeDSL calls it. If the method returns a span,
 * the twin takes a holder for that too, and returns the holder. The twin of any other method only calls the method, for
 * the classes that earlier releases have compiled.
 */
public final class TwinRules {
    private static final String INFIX = "$flat";

    /** Any other annotation may have a tool weave code into the method, which a twin would bypass. */
    private static final Set<String> INERT_ANNOTATIONS =
            Set.of("java.lang.Override", "java.lang.Deprecated", "java.lang.SuppressWarnings", RuntimeTypes.DIRECT);

    /** A method has at most 255 slots of parameters, and a parameter takes up to three in a twin. */
    private static final int MAX_PARAMETERS = 84;

    private final Trees trees;
    private final JavaTypes types;
    private final MethodDeclarations declarations;
    private final Predicate<CompilationUnitTree> isFlattened;
    private final Map<ExecutableElement, Boolean> known = new HashMap<>();

    TwinRules(Trees trees, JavaTypes types, Predicate<CompilationUnitTree> isFlattened) {
        this.trees = trees;
        this.types = types;
        declarations = new MethodDeclarations(trees);
        this.isFlattened = isFlattened;
    }

    static Optional<FlatShape> shapeOf(VariableElement parameter) {
        return FlatShape.of(parameter.asType());
    }

    /** The twin's name, such as {@code sum$flat0i}. */
    static String name(ExecutableElement method) {
        return nameWithoutResult(method)
                + resultOf(method).map(shape -> method.getParameters().size() + "r" + shape.letter()).orElse("");
    }

    /** What earlier releases call. */
    static String nameWithoutResult(ExecutableElement method) {
        return method.getSimpleName() + INFIX + signature(method);
    }

    /** The shape of the span that a method's twin would return in a holder. */
    static Optional<FlatShape> resultOf(ExecutableElement method) {
        return FlatShape.of(method.getReturnType())
                .filter(shape -> !shape.isVariant() && !Interception.isPossible(method));
    }

    /** The method that another is the twin of, if it is one. */
    public static Optional<ExecutableElement> originalOf(ExecutableElement twin, JavaTypes types) {
        String name = twin.getSimpleName().toString();
        return !name.contains(INFIX) ? Optional.empty() : ElementFilter.methodsIn(types.symbols()
                .declared(twin.getEnclosingElement(), name.substring(0, name.lastIndexOf(INFIX)))).stream()
                .filter(method -> name(method).equals(name) && takesPartsOf(twin, method, types.mirrors())).findFirst();
    }

    Optional<TreePath> declarationOf(ExecutableElement method) {
        return declarations.of(method);
    }

    /** Whether callers go to a twin, which has the method's body. */
    boolean hasBodyInTwin(ExecutableElement method) {
        return !Interception.isPossible(method) && hasTwin(method);
    }

    boolean hasTwin(ExecutableElement method) {
        if (method.getKind() != ElementKind.METHOD || signature(method).isEmpty() && resultOf(method).isEmpty()) {
            return false;
        }
        return known.computeIfAbsent(method, key -> {
            TreePath declaration = declarations.of(method).orElse(null);
            return declaration == null ? isCompiledWithTwin(method)
                    : isFlattened.test(declaration.getCompilationUnit()) && deservesTwin(method, declaration);
        });
    }

    /** Whether a class has a method that a call of the twin could reach instead, or that the twin could override. */
    boolean hasRival(ExecutableElement method, TypeElement searched) {
        boolean hasNamesake = membersNamed(searched, name(method))
                .anyMatch(other -> declarations.of(other).isPresent()
                        || originalOf(other, types).isEmpty());
        return hasNamesake || losesElementType(method) && membersNamed(searched, method.getSimpleName().toString())
                .filter(other -> other != method && other.getParameters().size() == method.getParameters().size())
                .filter(other -> !other.getModifiers().contains(Modifier.PRIVATE) || !Interception.isPossible(method))
                .filter(other -> !types.symbols().elements().overrides(method, other, searched)
                        && !types.symbols().elements().hides(method, other))
                .anyMatch(other -> signature(other).equals(signature(method)));
    }

    /** The parts of a span of references do not say what its element type is. */
    static boolean losesElementType(ExecutableElement method) {
        return method.getParameters().stream().anyMatch(parameter -> shapeOf(parameter).isPresent()
                && SpanClass.of(parameter.asType()).filter(SpanClass::isGeneric).isPresent());
    }

    private Stream<ExecutableElement> membersNamed(TypeElement type, String name) {
        return types.supertypes(type.asType()).stream().flatMap(owner ->
                ElementFilter.methodsIn(types.symbols().declared(owner.asElement(), name)).stream());
    }

    /** The position and letter of each flattened parameter. It keeps the twins of overloads apart. */
    static String signature(ExecutableElement method) {
        StringBuilder signature = new StringBuilder();
        for (int index = 0; index < method.getParameters().size(); index++) {
            Optional<FlatShape> shape = shapeOf(method.getParameters().get(index));
            if (shape.isPresent()) {
                signature.append(index).append(shape.get().letter());
            }
        }
        return signature.toString();
    }

    private boolean deservesTwin(ExecutableElement method, TreePath declaration) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        return declaration.getLeaf() instanceof MethodTree tree && tree.getBody() != null
                && new TreePlaces(declaration.getCompilationUnit(), trees).of(tree).end() >= 0
                && tree.getReceiverParameter() == null
                && !method.isVarArgs()
                && (!Interception.isPossible(method) || mayHaveEarlierCallers(method, owner))
                && method.getParameters().size() <= MAX_PARAMETERS
                && method.getAnnotationMirrors().stream()
                        .allMatch(note -> INERT_ANNOTATIONS.contains(SpanClass.className(note.getAnnotationType())))
                && !hasRival(method, owner);
    }

    private static boolean mayHaveEarlierCallers(ExecutableElement method, TypeElement owner) {
        boolean isNamed = owner.getNestingKind() == NestingKind.TOP_LEVEL
                || owner.getNestingKind() == NestingKind.MEMBER;
        boolean isAbstract = owner.getKind().isInterface() || owner.getModifiers().contains(Modifier.ABSTRACT);
        return isNamed && (!isAbstract || method.getModifiers().contains(Modifier.FINAL));
    }

    private boolean isCompiledWithTwin(ExecutableElement method) {
        return ElementFilter.methodsIn(types.symbols().declared(method.getEnclosingElement(), name(method)))
                .stream().anyMatch(twin -> takesPartsOf(twin, method, types.mirrors()));
    }

    private static boolean takesPartsOf(ExecutableElement twin, ExecutableElement method, Types types) {
        List<? extends VariableElement> flat = twin.getParameters();
        int position = 0;
        for (VariableElement parameter : method.getParameters()) {
            Optional<FlatShape> shape = shapeOf(parameter);
            if (shape.isEmpty() && (position >= flat.size() || !types.isSameType(
                    types.erasure(parameter.asType()), types.erasure(flat.get(position).asType())))) {
                return false;
            }
            position += shape.map(parts -> parts.partNames().size()).orElse(1);
        }
        return position + resultOf(method).stream().count() == flat.size();
    }
}
