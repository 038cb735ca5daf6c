package org.rangedsl.flattening;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBooleanLiteral;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.eclipse.xtext.xbase.XNumberLiteral;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.ir.Expression;
import org.rangedsl.ir.Expression.Call;
import org.rangedsl.ir.Expression.Operation;
import org.rangedsl.ir.Expression.Unary;
import org.rangedsl.ir.Names;
import org.rangedsl.ir.Node;
import org.rangedsl.ir.Node.Syntax;
import org.rangedsl.model.Cast;
import org.rangedsl.model.CharacterLiteral;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeKind;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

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

    private final Flattener flattener;
    private final Map<Field, String> fields = new LinkedHashMap<>();
    private int elementCount;

    private record Field(String type, String value) {
    }

    ConstantArguments(Flattener flattener) {
        this.flattener = flattener;
    }

    /** The field for a call that packs arguments, if they are constants that the method called cannot change. */
    Optional<Expression> fieldFor(Call call) {
        Names names = flattener.names;
        PackedArguments pack = PackedArguments.at(call, names.semantics().types()).orElse(null);
        if (pack == null || pack.span().isWritable() && !pack.elements().isEmpty()
                || pack.span().isGeneric() && !ELEMENT_CLASSES.contains(SpanClass.className(pack.elementType()))
                || call.origin().node().eContainer() instanceof Lambda) {
            return Optional.empty();
        }
        TypeBody top = topLevelBody(call.origin().node());
        List<String> values = pack.elements().stream().flatMap(element -> textOf(element, top).stream()).toList();
        if (values.size() < pack.elements().size()) {
            return Optional.empty();
        }
        Field field = new Field(((Code.Text) names.type(call.type(), top)).text(), names.qualifier(call.owner(), top)
                + "." + names.typeArguments(pack.typeArguments(), top) + "pack(" + String.join(", ", values) + ")");
        if (!fields.containsKey(field) && elementCount + values.size() < MAX_ELEMENTS) {
            elementCount += values.size() + 1;
            fields.put(field, "ARGUMENTS_" + (fields.size() + 1));
        }
        return Optional.ofNullable(fields.get(field))
                .map(name -> names.at(call).constant(holder(top) + "." + name, call.type()));
    }

    private static TypeBody topLevelBody(EObject node) {
        EObject type = node;
        while (!(type.eContainer() instanceof CompilationUnit)) {
            type = type.eContainer();
        }
        return ((TypeDeclaration) type).getBody();
    }

    /** Subtypes inherit the class, so that of no other file may have the same name. */
    private String holder(TypeBody top) {
        Semantics semantics = flattener.names.semantics();
        String name = "Packs$" + require(semantics.elementOf(top), "a top-level class").toString().replace('.', '$');
        while (semantics.tree().mentions(name, semantics.tree().root())
                || semantics.scope().resolve(name, top).isPresent()) {
            name += "$";
        }
        return name;
    }

    /** Ends a top-level class with the fields that have been asked for since the last one. */
    Node addTo(Syntax body) {
        if (fields.isEmpty()) {
            return body;
        }
        TypeDeclaration type = (TypeDeclaration) body.origin().node().eContainer();
        String newline = flattener.names.semantics().tree().file().lines().terminator();
        boolean isInterface = type.getKind() == TypeKind.INTERFACE || type.getKind() == TypeKind.ANNOTATION;
        StringBuilder text = new StringBuilder(type.getKind() == TypeKind.ENUM ? ";" : "")
                .append(newline).append("    ").append(isInterface ? "" : "private static ")
                .append("final class " + holder(type.getBody()) + " {");
        fields.forEach((field, name) -> text.append(newline)
                .append("        static final " + field.type + " " + name + " = " + field.value + ";"));
        text.append(newline).append("    }").append(newline);
        fields.clear();
        elementCount = 0;
        List<Code> gaps = new ArrayList<>(body.origin().gaps());
        int start = Nodes.region(Iterables.getLast(Nodes.children(type.getBody()))).end();
        int end = Math.max(start, Nodes.region(type.getBody()).end() - (type.isImplicit() ? 0 : 1));
        gaps.set(gaps.size() - 1, Code.of(new Code.Copy(new Region(start, end)),
                Code.text(text.toString()).tracedTo(Region.at(end)),
                new Code.Copy(new Region(end, Nodes.region(type.getBody()).end()))));
        return new Syntax(body.parts(), body.origin().withLayout(gaps));
    }

    /** A literal keeps its spelling. Any other constant is given by its value, as its names may mean nothing there. */
    private Optional<String> textOf(Expression element, TypeBody top) {
        Semantics semantics = flattener.names.semantics();
        Expression value = element.bare();
        EObject node = value.origin().node();
        if (value instanceof Call call) {
            return Optional.of(call).filter(any -> FlatForms.isFactory(call, "of") && SpanClass.isVariant(call.type()))
                    .flatMap(any -> textOf(call.values().get(0), top))
                    .map(text -> flattener.names.qualifier(SpanClass.VARIANT, top) + ".of(" + text + ")");
        }
        Expression unsigned = value instanceof Unary sign ? sign.operand() : value;
        if (value.origin().isCopied() && Stream.of(XNumberLiteral.class, CharacterLiteral.class, XBooleanLiteral.class,
                XNullLiteral.class).anyMatch(unsigned::isOf)) {
            return Optional.of(semantics.tree().text(node));
        } else if (value.isOf(Cast.class) && value.type().getKind().isPrimitive()
                && ((Operation) value).operand().type().getKind().isPrimitive()) {
            return textOf(((Operation) value).operand(), top).map(text -> "(" + value.type() + ") " + text);
        }
        return !(node instanceof XExpression own) || !value.origin().isCopied() && !(node instanceof Interpolation)
                ? Optional.empty() : semantics.constantOf(own).filter(constant -> constant instanceof String
                        || constant instanceof Integer || constant instanceof Long || constant instanceof Character
                        || constant instanceof Boolean).map(semantics.symbols().elements()::getConstantExpression);
    }
}
