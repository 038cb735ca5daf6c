package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.javac.ConstantEvaluator;

/**
 * Keeps constant {@code params} arguments in static fields. The fields are in a class of their own, so they are ready
 * whenever they are needed, even while the class around them is being initialised.
 *
 * <pre>
 * sum(ReadOnlyIntSpan.pack(1, 2))
 * sum(Packs$Totals.ARGUMENTS_1)
 * </pre>
 */
final class ConstantArguments {
    /** Keeps the holder's initialiser well below the size limit of a method. */
    private static final int MAX_ELEMENTS = 2000;
    private static final Set<String> ELEMENT_CLASSES = Set.of("java.lang.Object", "java.lang.String",
            "java.lang.CharSequence", "java.lang.Number", "java.lang.Integer", "java.lang.Long", "java.lang.Double");

    private final LoweredFile unit;
    private final FlatNames names;
    private final Map<Constant, String> fields = new LinkedHashMap<>();
    private int elementCount;

    private record Constant(String type, String value) {
    }

    ConstantArguments(LoweredFile unit, FlatNames names) {
        this.unit = unit;
        this.names = names;
    }

    /** The field for the arguments, if they are constants that the method called cannot change. */
    Optional<String> fieldFor(PackedArguments pack) {
        if (pack.span().isWritable() && !pack.elements().isEmpty()
                || pack.span().isGeneric() && !ELEMENT_CLASSES.contains(SpanClass.className(pack.elementType()))) {
            return Optional.empty();
        }
        List<String> values = new ArrayList<>();
        for (TreePath element : pack.elements()) {
            Optional<String> value = valueOf(LoweredFile.bare(element));
            if (value.isEmpty()) {
                return Optional.empty();
            }
            values.add(value.get());
        }
        String span = pack.span().qualifiedName();
        String arguments = pack.span().isGeneric() ? "<" + names.type(SpanClass.className(pack.elementType())) + ">"
                : "";
        Constant constant = new Constant(names.type(span) + arguments,
                names.qualifier(span) + "." + arguments + "pack(" + String.join(", ", values) + ")");
        if (!fields.containsKey(constant) && elementCount + values.size() < MAX_ELEMENTS) {
            elementCount += values.size() + 1;
            fields.put(constant, "ARGUMENTS_" + (fields.size() + 1));
        }
        return Optional.ofNullable(fields.get(constant)).map(field -> holder(pack.path()) + "." + field);
    }

    private String holder(TreePath place) {
        List<TypeElement> around = names.enclosingClasses(place);
        return names.nestedClass("Packs", around.get(around.size() - 1));
    }

    /** The edit that ends a top-level class with the fields asked for since the last one. */
    Optional<CodeEdit> finish(TreePath path) {
        ClassTree topLevel = (ClassTree) path.getLeaf();
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        String line = unit.newline() + "    ";
        boolean isInterface =
                topLevel.getKind() == Tree.Kind.INTERFACE || topLevel.getKind() == Tree.Kind.ANNOTATION_TYPE;
        StringBuilder text = new StringBuilder(topLevel.getKind() == Tree.Kind.ENUM ? ";" : "")
                .append(line).append(isInterface ? "" : "private static ").append("final class " + holder(path) + " {");
        fields.forEach((constant, field) -> text.append(line)
                .append("    static final " + constant.type() + " " + field + " = " + constant.value() + ";"));
        text.append(line).append('}').append(unit.newline());
        fields.clear();
        elementCount = 0;
        return Optional.of(new CodeEdit(Region.at(unit.isImplicitClass(topLevel) ? unit.text().length()
                : unit.end(topLevel) - 1), Code.concat(text)));
    }

    private Optional<String> valueOf(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree && tree.getKind() != Tree.Kind.STRING_LITERAL
                || tree instanceof UnaryTree sign && sign.getExpression() instanceof LiteralTree) {
            return Optional.of(unit.source(tree));
        }
        if (tree instanceof TypeCastTree cast && cast.getType() instanceof PrimitiveTypeTree type) {
            return valueOf(LoweredFile.bare(LoweredFile.child(path, cast.getExpression())))
                    .filter(value -> unit.type(LoweredFile.child(path, cast.getExpression())).getKind().isPrimitive())
                    .map(value -> "(" + type + ") " + value);
        }
        Optional<Object> constant = new ConstantEvaluator(unit.trees()).valueOf(path);
        if (constant.isPresent()) {
            return constant.filter(value -> value instanceof String || value instanceof Integer
                    || value instanceof Long || value instanceof Character || value instanceof Boolean)
                    .map(unit.elements()::getConstantExpression);
        }
        return TreeCall.at(unit, path).filter(call -> call.isFactory("of") && SpanClass.isVariant(call.owner()))
                .flatMap(call -> valueOf(LoweredFile.bare(call.arguments().get(0))))
                .map(value -> names.qualifier(SpanClass.VARIANT) + ".of(" + value + ")");
    }
}
