package org.rangedsl.flattening;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.SpanClass;

/**
 * The statements that a method or lambda starts with. A null that Java code passes for a span becomes an empty one, and
 * a parameter that is assigned to is taken apart.
 *
 * <pre>
 * int count(ReadOnlyCharSpan text) { text = ReadOnlyCharSpan.orEmpty(text); ... }
 * </pre>
 */
record Prologues(FlatteningContext context) {
    /** Adds the edits that the statements need in the parameters. */
    List<String> nullChecks(TreePath function, List<? extends VariableTree> parameters, List<CodeEdit> edits) {
        LoweredFile unit = context.unit();
        List<String> statements = new ArrayList<>();
        boolean isPrivate = function.getLeaf() instanceof MethodTree method
                && method.getModifiers().getFlags().contains(Modifier.PRIVATE);
        for (VariableTree parameter : isPrivate ? List.<VariableTree>of() : parameters) {
            TypeMirror type = unit.element(LoweredFile.child(function, parameter)).asType();
            if (!SpanClass.isConfined(type) || parameter.getName().isEmpty() || !isRead(function, parameter)) {
                continue;
            }
            statements.add(parameter.getName() + " = " + context.names().qualifier(SpanClass.className(type))
                    + ".orEmpty(" + parameter.getName() + ");");
            if (parameter.getModifiers().getFlags().contains(Modifier.FINAL)) {
                edits.add(new CodeEdit(unit.region(parameter.getModifiers()), Code.concat(parameter.getModifiers()
                        .getAnnotations().stream().map(unit::source).collect(Collectors.joining(" ")))));
            }
        }
        return statements;
    }

    private boolean isRead(TreePath function, VariableTree parameter) {
        return context.unit().element(function) instanceof ExecutableElement method
                && context.twins().hasBodyInTwin(method) || TreeSearch.mentions(function.getLeaf(),
                        context.unit().element(LoweredFile.child(function, parameter)));
    }

    /** The declarations of the parts of flattened parameters, in a method that keeps its body. */
    List<String> parts(ExecutableElement method) {
        List<String> statements = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
            if (context.forms().isFlattened(parameter)) {
                FlatShape shape = TwinRules.shapeOf(parameter).orElseThrow();
                List<String> values = context.splitter().accessors(shape, parameter.getSimpleName().toString());
                List<String> parts = shape.declarations(context.forms().partsOf(parameter), context.names().object());
                for (int index = 0; index < parts.size(); index++) {
                    statements.add(parts.get(index) + " = " + values.get(index) + ";");
                }
            }
        }
        return statements;
    }

    /** Puts statements at the start of a body, after any call of another constructor. */
    CodeEdit insert(List<String> statements, BlockTree body) {
        LoweredFile unit = context.unit();
        Tree first = body.getStatements().stream().filter(statement -> unit.end(statement) >= 0).findFirst()
                .orElse(null);
        String separator = first == null ? " " : unit.separator(first);
        int position = first != null && TemporaryPlacement.callsConstructor(first) ? unit.end(first)
                : unit.start(body) + 1;
        return new CodeEdit(Region.at(position), Code.concat(separator + String.join(separator, statements)));
    }
}
