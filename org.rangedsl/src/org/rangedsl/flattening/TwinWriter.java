package org.rangedsl.flattening;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Gives a method its twin. A static or private method becomes a bridge to it; any other keeps its body, since every
 * call must pass through it.
 *
 * <pre>
 * static int sum(ReadOnlyIntSpan xs) BODY
 * static int sum(ReadOnlyIntSpan xs) { return sum$flat0i(xs.base(), ...); }
 * static int sum$flat0i(int[] xs$base, ...) BODY
 * </pre>
 */
final class TwinWriter {
    private static final String STEP = "    ";
    /** The inline tag keeps Javadoc from asking for a tag for each parameter. */
    private static final List<String> HIDDEN =
            List.of("/**", " * For compiled callers. {@inheritDoc}", " * @hidden", " */");

    private final FlatteningContext context;
    private final TreePath path;
    private final MethodTree tree;
    private final ExecutableElement method;
    private final String line;
    private final Map<VariableElement, List<String>> parts = new HashMap<>();

    TwinWriter(FlatteningContext context, TreePath path) {
        this.context = context;
        this.path = path;
        tree = (MethodTree) path.getLeaf();
        method = (ExecutableElement) context.unit().element(path);
        line = context.unit().newline() + context.unit().indentation(tree);
    }

    /** Takes the statements that the method must start with. */
    CodeEdit bridge(List<String> prologue) {
        method.getParameters().forEach(parameter -> parts.put(parameter, context.forms().partsOf(parameter)));
        List<String> statements = new ArrayList<>(prologue);
        statements.add(invoke(TwinRules.name(method), (parameter, shape) ->
                context.splitter().accessors(shape, parameter.getSimpleName().toString())));
        return new CodeEdit(Region.at(context.unit().start(tree.getBody())), Code.concat(block(statements), header()));
    }

    /** The twin of a method that keeps its body. */
    CodeEdit forwarder() {
        method.getParameters().forEach(parameter -> TwinRules.shapeOf(parameter).ifPresent(shape ->
                parts.put(parameter, context.forms().isFlattened(parameter) ? context.forms().partsOf(parameter)
                        : context.names().parts(parameter.getSimpleName().toString(), shape.partNames()))));
        String call = invoke(method.getSimpleName().toString(), (parameter, shape) -> List.of(context.splitter()
                .wrapper(parameter.asType(), path) + "(" + String.join(", ", parts.get(parameter)) + ")"));
        int end = context.unit().end(tree);
        return new CodeEdit(Region.at(end), Code.concat(header(), block(List.of(call))));
    }

    private String block(List<String> statements) {
        return "{" + line + STEP + String.join(line + STEP, statements) + line + "}";
    }

    private String invoke(String name, BiFunction<VariableElement, FlatShape, List<String>> flattened) {
        return method.getParameters().stream()
                .flatMap(parameter -> TwinRules.shapeOf(parameter).map(shape -> flattened.apply(parameter, shape))
                        .orElse(List.of(parameter.getSimpleName().toString())).stream())
                .collect(Collectors.joining(", ",
                        (method.getReturnType().getKind() == TypeKind.VOID ? "" : "return ") + name + "(", ");"));
    }

    private String header() {
        boolean isDocumented = method.getModifiers().contains(Modifier.PUBLIC)
                || method.getModifiers().contains(Modifier.PROTECTED);
        return context.unit().newline() + line + (isDocumented ? String.join(line, HIDDEN) + line : "")
                + new TwinHeader(context.unit(), path).write(parameter -> TwinRules.shapeOf(parameter).orElseThrow()
                        .declarations(parts.get(parameter), context.names().object()));
    }
}
