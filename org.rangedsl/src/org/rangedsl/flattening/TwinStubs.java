package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.rangedsl.javac.TreePlaces;
import org.rangedsl.typing.JavaTypes;

/** Adds the twins to the declarations of another source, so that calls of them can be checked. */
record TwinStubs(CompilationUnitTree unit, Trees trees, TwinRules twins, JavaTypes types) {

    String write() {
        TreePlaces places = new TreePlaces(unit, trees);
        StringBuilder text = new StringBuilder(places.text());
        Deque<TreePath> methods = new ArrayDeque<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitMethod(MethodTree tree, Void unused) {
                if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
                        && twins.hasBodyInTwin(method)) {
                    methods.push(getCurrentPath());
                }
                return null;
            }

            @Override
            public Void visitVariable(VariableTree tree, Void unused) {
                return null;
            }
        }.scan(new TreePath(unit), null);
        methods.forEach(method -> text.insert(places.of(method.getLeaf()).end(),
                stub((MethodTree) method.getLeaf(), (ExecutableElement) trees.getElement(method))));
        return text.toString();
    }

    private String stub(MethodTree tree, ExecutableElement method) {
        List<String> parameters = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
            TwinRules.shapeOf(parameter).map(shape -> shape.partTypes(types).stream().map(Object::toString))
                    .orElseGet(() -> Stream.of(tree.getParameters().get(method.getParameters().indexOf(parameter))
                            .getType().toString())).forEach(type -> parameters.add(type + " $" + parameters.size()));
        }
        Optional<String> holder = TwinRules.resultOf(method)
                .map(any -> FlatShape.holderOf(method.getReturnType(), types).toString());
        holder.ifPresent(type -> parameters.add(type + " $result"));
        return join(List.copyOf(tree.getModifiers().getFlags()), " ", " ", " ")
                + join(tree.getTypeParameters(), "<", ", ", "> ")
                + holder.orElse(tree.getReturnType().toString()) + " " + TwinRules.name(method)
                + "(" + String.join(", ", parameters) + ")" + join(tree.getThrows(), " throws ", ", ", "") + " { }";
    }

    private static String join(List<?> parts, String before, String between, String after) {
        return parts.isEmpty() ? " "
                : parts.stream().map(Object::toString).collect(Collectors.joining(between, before, after));
    }
}
