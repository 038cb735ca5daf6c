package org.rangedsl.flattening;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.rangedsl.typing.Interception;

/**
 * Writes the header of a method's twin. It copies the method's own text, so that each name means the same and each
 * annotation stands where it is legal.
 */
record TwinHeader(LoweredFile unit, TreePath path) {
    /** Takes the declarations of the parts of each flattened parameter. */
    String write(Function<VariableElement, List<String>> parts) {
        MethodTree tree = (MethodTree) path.getLeaf();
        ExecutableElement method = (ExecutableElement) unit.element(path);
        Stream<String> annotations = tree.getModifiers().getAnnotations().stream()
                .filter(annotation -> !annotation.getAnnotationType().toString().matches("(java\\.lang\\.)?Override"))
                .map(unit::source);
        Stream<String> flags = tree.getModifiers().getFlags().stream()
                .filter(flag -> flag != Modifier.SYNCHRONIZED || !Interception.isPossible(method))
                .map(Modifier::toString);
        List<String> parameters = new ArrayList<>();
        for (int index = 0; index < method.getParameters().size(); index++) {
            VariableElement parameter = method.getParameters().get(index);
            parameters.addAll(TwinRules.shapeOf(parameter).isPresent() ? parts.apply(parameter)
                    : List.of(unit.source(tree.getParameters().get(index))));
        }
        return Stream.concat(annotations, flags).map(word -> word + " ").collect(Collectors.joining())
                + sources(tree.getTypeParameters(), "<", "> ") + resultType(tree) + " " + TwinRules.name(method)
                + "(" + String.join(", ", parameters) + ") " + sources(tree.getThrows(), "throws ", " ");
    }

    /** In {@code int f()[]} the type's text has the parameters in it. */
    private String resultType(MethodTree tree) {
        return unit.end(tree.getReturnType()) < unit.start(tree.getParameters().get(0))
                ? unit.source(tree.getReturnType()) : tree.getReturnType().toString();
    }

    private String sources(List<? extends Tree> trees, String before, String after) {
        return trees.isEmpty() ? "" : trees.stream().map(unit::source).collect(Collectors.joining(", ", before, after));
    }
}
