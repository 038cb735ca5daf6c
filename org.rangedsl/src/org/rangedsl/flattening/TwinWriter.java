package org.rangedsl.flattening;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.rangedsl.compiler.Region;

/**
 * Splits a method into a bridge with the ordinary signature and a twin with the body.
 *
 * <pre>
 * int sum(ReadOnlyIntSpan xs) BODY
 * int sum(ReadOnlyIntSpan xs) { return sum$flat0i(xs.base(), ...); }  int sum$flat0i(int[] xs$base, ...) BODY
 * </pre>
 *
 * An overridable method's twin first checks the receiver's class, since a subclass may override the bridge alone.
 */
final class TwinWriter {
    private static final String STEP = "    ";

    private final Context context;
    private final MethodTree tree;
    private final ExecutableElement method;
    private final String line;

    TwinWriter(Context context, TreePath path) {
        this.context = context;
        tree = (MethodTree) path.getLeaf();
        method = (ExecutableElement) context.unit().element(path);
        line = context.unit().newline() + context.unit().indentation(tree);
    }

    /** What goes between the method's header and its body. */
    Code.Edit edit() {
        String text;
        if (Twins.isOverridable(method)) {
            text = block(invoke(Twins.bodyName(method), unpacked()))
                    + header(modifiers(List.of(Modifier.PUBLIC, Modifier.PROTECTED)), Twins.name(method))
                    + block(dispatch())
                    + header("private " + modifiers(List.of(Modifier.SYNCHRONIZED)), Twins.bodyName(method));
        } else {
            text = block(invoke(Twins.name(method), unpacked())) + header(modifiers(List.of(Modifier.PUBLIC,
                    Modifier.PROTECTED, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL, Modifier.SYNCHRONIZED)),
                    Twins.name(method));
        }
        return new Code.Edit(Region.at(context.unit().start(tree.getBody())), Code.of(text));
    }

    private String block(String statements) {
        return "{" + line + STEP + statements + line + "}" + context.unit().newline();
    }

    private String dispatch() {
        String inner = line + STEP;
        return "if (getClass() == " + context.typeText().name(owner()) + ".class) {"
                + inner + STEP + invoke(Twins.bodyName(method), passedOn())
                + inner + "} else {"
                + inner + STEP + invoke(method.getSimpleName().toString(), wrapped())
                + inner + "}";
    }

    private String invoke(String name, List<String> arguments) {
        String typeArguments =
                context.typeText().arguments(method.getTypeParameters().stream().map(Element::asType).toList());
        String receiver = method.getModifiers().contains(Modifier.STATIC) ? context.typeText().name(owner()) : "this";
        return (method.getReturnType().getKind() == TypeKind.VOID ? "" : "return ")
                + (typeArguments.isEmpty() ? "" : receiver + "." + typeArguments)
                + name + "(" + String.join(", ", arguments) + ");";
    }

    private String header(String modifiers, String name) {
        StringBuilder header = new StringBuilder(line);
        if (modifiers.startsWith("public") || modifiers.startsWith("protected")) {
            header.append("/** @hidden */").append(line);
        }
        for (AnnotationTree annotation : tree.getModifiers().getAnnotations()) {
            if (!annotation.getAnnotationType().toString().endsWith("Override")) {
                header.append(context.unit().source(annotation)).append(line);
            }
        }
        return header.append(modifiers)
                .append(sources(tree.getTypeParameters(), "<", "> "))
                .append(method.getReturnType().getKind() == TypeKind.VOID
                        ? "void"
                        : context.typeText().of(method.getReturnType()))
                .append(' ').append(name).append('(').append(String.join(", ", parameters())).append(") ")
                .append(sources(tree.getThrows(), "throws ", " "))
                .toString();
    }

    private String modifiers(List<Modifier> wanted) {
        return wanted.stream().filter(tree.getModifiers().getFlags()::contains)
                .map(modifier -> modifier + " ").collect(Collectors.joining());
    }

    private String sources(List<? extends Tree> trees, String before, String after) {
        return trees.isEmpty()
                ? ""
                : trees.stream().map(context.unit()::source).collect(Collectors.joining(", ", before, after));
    }

    private List<String> parameters() {
        List<String> parameters = new ArrayList<>();
        for (int index = 0; index < method.getParameters().size(); index++) {
            VariableElement parameter = method.getParameters().get(index);
            Optional<Shape> shape = Twins.shapeOf(parameter);
            if (shape.isEmpty()) {
                parameters.add(context.unit().source(tree.getParameters().get(index)));
            } else {
                List<String> types = shape.get().partTypes(context.names());
                for (int part = 0; part < types.size(); part++) {
                    parameters.add(types.get(part) + " " + context.forms().partsOf(parameter).get(part));
                }
            }
        }
        return parameters;
    }

    private List<String> unpacked() {
        return arguments((parameter, shape) -> context.splitter()
                .accessors(shape, parameter.getSimpleName().toString()));
    }

    private List<String> passedOn() {
        return arguments((parameter, shape) -> context.forms().partsOf(parameter));
    }

    private List<String> wrapped() {
        return arguments((parameter, shape) -> List.of(context.splitter().wrapper(parameter.asType())
                + "(" + String.join(", ", context.forms().partsOf(parameter)) + ")"));
    }

    private List<String> arguments(BiFunction<VariableElement, Shape, List<String>> flattened) {
        return method.getParameters().stream()
                .flatMap(parameter -> Twins.shapeOf(parameter).map(shape -> flattened.apply(parameter, shape))
                        .orElse(List.of(parameter.getSimpleName().toString())).stream())
                .toList();
    }

    private TypeElement owner() {
        return (TypeElement) method.getEnclosingElement();
    }
}
