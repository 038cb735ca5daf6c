package org.rangedsl.flattening;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.SpanClass;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;

/**
 * Turns a span or variant expression into one expression for each part.
 *
 * <pre>
 * s.slice(1, n - 1)
 * s$base, Windows.slice(s$offset, s$length, 1, sliceLength = n - 1), sliceLength
 * </pre>
 */
record ValueSplitter(FlatteningContext context) {

    /** A part whose value is needed more than once: how to evaluate it, and how to read it again. */
    private record Kept(Code first, String again) {
    }

    /** The parts of an expression that is used where a value of a shape is expected. */
    List<FlatPart> split(TreePath expression, FlatShape shape) {
        TreePath path = LoweredFile.bare(expression);
        Optional<FlatForms.Form> found = context.forms().formOf(path);
        if (found.isEmpty()) {
            return splitObject(path, shape);
        }
        FlatForms.Form form = found.get();
        if (form instanceof FlatForms.Variable variable) {
            return variable.parts().stream().map(FlatPart::named).toList();
        } else if (form instanceof FlatForms.Assignment assignment) {
            return new PartAssignments(context).asValue(assignment);
        } else if (form instanceof FlatForms.Same same) {
            return split(same.value(), shape);
        } else if (form instanceof FlatForms.Choice choice) {
            List<String> rest = temporariesForRest(path, shape);
            return withRest(Code.concat("(", rewrite(choice.condition()), " ? ", first(choice.whenTrue(), shape, rest),
                    " : ", first(choice.whenFalse(), shape, rest), ")"), rest);
        } else if (form instanceof FlatForms.Switch selection) {
            List<String> rest = temporariesForRest(path, shape);
            Map<Tree, Code> results = new IdentityHashMap<>();
            selection.results().forEach(result -> results.put(result.getLeaf(), first(result, shape, rest)));
            return withRest(context.rewriter().inside(path, results, List.of()), rest);
        } else if (form instanceof FlatForms.Operation operation) {
            return splitOperation(operation, context.forms().shapeOf(path).orElseThrow());
        }
        return nothing(shape);
    }

    /** The object for an expression, made from its parts. */
    Code wrap(TreePath expression, TypeMirror type) {
        return Code.call(wrapper(type, expression),
                FlatPart.codes(split(expression, FlatShape.of(type).orElseThrow())));
    }

    /** The method that makes an object of a type from its parts. */
    String wrapper(TypeMirror type, TreePath place) {
        return qualifier(SpanClass.className(type)) + "."
                + context.names().typeArguments(((DeclaredType) type).getTypeArguments(), place) + "wrap";
    }

    /** The expressions that read the parts of the object in a variable. A variant may be Java's null. */
    List<String> accessors(FlatShape shape, String variable) {
        return shape.partNames().stream()
                .map(part -> shape instanceof FlatShape.OfVariant
                        ? qualifier(FlatShape.VARIANTS) + "." + part + "Of(" + variable + ")"
                        : variable + "." + part + "()")
                .toList();
    }

    /** An expression that stores all parts but the first in temporaries, and has the first as its value. */
    Code first(TreePath expression, FlatShape shape, List<String> rest) {
        List<Code> parts = new ArrayList<>(FlatPart.codes(split(expression, shape)));
        for (int index = 1; index < parts.size(); index++) {
            parts.set(index, Code.concat(rest.get(index - 1), " = ", parts.get(index)));
        }
        return Code.call(qualifier(shape.helperName()) + ".first", parts);
    }

    List<String> temporariesForRest(TreePath place, FlatShape shape) {
        List<String> types = shape.partTypes(context.names().object());
        List<String> rest = new ArrayList<>();
        for (int index = 1; index < types.size(); index++) {
            rest.add(context.hosts().temporary(place, types.get(index), shape.partName("chosen", index)));
        }
        return rest;
    }

    private static List<FlatPart> withRest(Code first, List<String> rest) {
        List<FlatPart> parts = new ArrayList<>(List.of(FlatPart.computed(first)));
        rest.forEach(name -> parts.add(FlatPart.named(name)));
        return parts;
    }

    private static List<FlatPart> nothing(FlatShape shape) {
        return shape.partNames().stream()
                .map(part -> FlatPart.named(part.equals(shape.partNames().get(0)) ? "null" : "0"))
                .toList();
    }

    private List<FlatPart> splitObject(TreePath path, FlatShape shape) {
        if (path.getLeaf().getKind() == Tree.Kind.NULL_LITERAL) {
            return nothing(shape);
        }
        if (isLocalName(path)) {
            return accessors(shape, context.unit().source(path.getLeaf())).stream().map(FlatPart::computed).toList();
        }
        String object = context.hosts().temporary(path, objectType(path, shape),
                shape instanceof FlatShape.OfVariant ? "variant" : "span");
        List<FlatPart> parts = new ArrayList<>(accessors(shape, object).stream().map(FlatPart::computed).toList());
        Code stored = Code.concat(object, " = ", rewrite(path));
        parts.set(0, shape instanceof FlatShape.OfVariant
                ? FlatPart.computed(qualifier(FlatShape.VARIANTS), ".refOf(", stored, ")")
                : FlatPart.computed("(", stored, ").base()"));
        return parts;
    }

    /** The exact type if possible, since it is the target from which a generic call infers. */
    private String objectType(TreePath path, FlatShape shape) {
        TypeMirror type = context.unit().type(path);
        if (!(shape instanceof FlatShape.OfSpan span && span.span().isGeneric())) {
            return context.names().type(shape.className());
        }
        return context.names().type(shape.className()) + (context.forms().shapeOf(path).isPresent()
                ? context.names().typeArguments(((DeclaredType) type).getTypeArguments(), path)
                : "<?>");
    }

    private List<FlatPart> splitOperation(FlatForms.Operation operation, FlatShape shape) {
        TreeCall call = operation.call();
        return switch (operation.operator()) {
            case WHOLE -> whole(call, shape);
            case SLICE -> slice(call, shape);
            case PART -> part(call, shape);
            case TRIM -> trim(call, shape);
            case VARIANT -> variant(call);
            case ELEMENT -> element(call);
            case HELD -> accessors(shape, context.unit().source(call.receiver().orElseThrow().getLeaf())).stream()
                    .map(FlatPart::computed).toList();
        };
    }

    private List<FlatPart> whole(TreeCall call, FlatShape shape) {
        TreePath source = LoweredFile.bare(call.arguments().get(0));
        String statics = qualifier(shape.staticsName());
        if (viewsSubstring(call)) {
            return substring(TreeCall.at(context.unit(), source).orElseThrow(), statics);
        }
        if (source.getLeaf() instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return List.of(FlatPart.computed(rewrite(source)), FlatPart.named("0"),
                    FlatPart.named(Integer.toString(text.length())));
        }
        List<? extends TypeMirror> element = ((DeclaredType) context.unit().type(call.path())).getTypeArguments();
        String type = element.isEmpty()
                ? context.names().type(call.parameterType(0), source)
                : context.names().type(element.get(0), source) + "[]";
        Kept kept = keep(operand(source), type, "source", call);
        return List.of(FlatPart.computed(statics, ".orEmpty(", kept.first(), ")"), FlatPart.named("0"),
                FlatPart.computed(statics, ".lengthOf(", kept.again(), ")"));
    }

    /** Whether a call makes a span of a substring, which then need not be copied. */
    boolean viewsSubstring(TreeCall call) {
        return call.isFactory("of") && SpanClass.of(call.owner()).isPresent() && context.forms().isFlat(call.path())
                && TreeCall.at(context.unit(), LoweredFile.bare(call.arguments().get(0))).filter(inner ->
                        inner.name().equals("substring")
                                && JavaTypes.is(inner.owner(), "java.lang.String")).isPresent();
    }

    /** Nobody can tell a window on a substring from a window on the string. */
    private List<FlatPart> substring(TreeCall call, String statics) {
        Kept text = keep(operand(call.receiver().orElseThrow()), context.names().type("java.lang.String"), "text",
                call);
        Kept start = keep(intOperand(call.arguments().get(0)), "int", "start", call);
        Kept end = call.arguments().size() == 1
                ? new Kept(Code.concat(text.again(), ".length()"), text.again() + ".length()")
                : keep(intOperand(call.arguments().get(1)), "int", "end", call);
        return List.of(FlatPart.computed(text.first()),
                FlatPart.computed(Code.call(statics + ".substringOffset",
                        List.of(Code.concat(text.again()), start.first(), end.first()))),
                FlatPart.computed(end.again(), " - ", start.again()));
    }

    private List<FlatPart> slice(TreeCall call, FlatShape shape) {
        List<FlatPart> window = split(call.receiver().orElseThrow(), shape);
        Kept count = keep(count(call), "int", "sliceLength", call);
        Code offset = Code.call(qualifier(FlatShape.WINDOWS) + ".slice", List.of(window.get(1).code(),
                window.get(2).code(), rewrite(call.arguments().get(0)), count.first()));
        FlatPart base = TreeSearch.assigns(call.path().getLeaf()) ? FlatPart.computed(window.get(0).code())
                : window.get(0);
        return List.of(base, FlatPart.computed(offset), FlatPart.named(count.again()));
    }

    /** {@code s.slice(a, Bounds.sliceLength(a, b, s.length()))} would check its bounds twice. */
    private FlatPart count(TreeCall slice) {
        LoweredFile unit = context.unit();
        TreePath receiver = slice.receiver().orElseThrow();
        String start = unit.source(slice.arguments().get(0).getLeaf());
        Optional<List<TreePath>> bounds = TreeCall.at(unit, slice.arguments().get(1))
                .filter(check -> SpanClass.className(check.owner()).equals(RuntimeTypes.BOUNDS)
                        && check.name().equals("sliceLength") && isLocalName(receiver))
                .map(TreeCall::arguments)
                .filter(operands -> unit.source(operands.get(0).getLeaf()).equals(start)
                        && unit.source(operands.get(2).getLeaf()).equals(unit.source(receiver.getLeaf()) + ".length()")
                        && !TreeSearch.assigns(slice.path().getLeaf()));
        if (bounds.isEmpty()) {
            return intOperand(slice.arguments().get(1));
        }
        return start.equals("0") ? intOperand(bounds.get().get(1))
                : FlatPart.computed(minuend(bounds.get().get(1)), " - ", term(bounds.get().get(0)));
    }

    /** Only a loop over {@code split} has this call: its operands are variables, and its bounds are known to hold. */
    private List<FlatPart> part(TreeCall call, FlatShape shape) {
        List<FlatPart> window = split(call.receiver().orElseThrow(), shape);
        Code start = term(call.arguments().get(0));
        return List.of(window.get(0), FlatPart.computed(window.get(1).code(), " + ", start),
                FlatPart.computed(term(call.arguments().get(1)), " - ", start));
    }

    private Code minuend(TreePath path) {
        Tree.Kind kind = path.getLeaf().getKind();
        return kind == Tree.Kind.PLUS || kind == Tree.Kind.MINUS ? rewrite(path) : term(path);
    }

    private Code term(TreePath path) {
        Tree tree = path.getLeaf();
        boolean primary = tree instanceof IdentifierTree || tree instanceof MethodInvocationTree
                || tree instanceof LiteralTree;
        return primary ? rewrite(path) : Code.concat("(", rewrite(path), ")");
    }

    private List<FlatPart> trim(TreeCall call, FlatShape shape) {
        List<Kept> window = keepAll(split(call.receiver().orElseThrow(), shape), shape, call);
        String statics = qualifier(shape.staticsName());
        String base = window.get(0).again();
        if (call.name().equals("trimEnd")) {
            String offset = window.get(1).again();
            return List.of(FlatPart.computed(window.get(0).first()), FlatPart.computed(window.get(1).first()),
                    FlatPart.computed(statics, ".trimmedLength(", base, ", ", offset, ", ", offset, " + ",
                            window.get(2).first().parenthesized(), ")"));
        }
        String start = context.hosts().temporary(call.path(), "int", "trimmedOffset");
        String end = window.get(1).again() + " + " + window.get(2).again();
        return List.of(FlatPart.computed(window.get(0).first()),
                FlatPart.computed(start, " = ", Code.call(statics + ".trimmedOffset",
                        List.of(Code.concat(base), window.get(1).first(), window.get(2).first()))),
                call.name().equals("trimStart") ? FlatPart.computed(end, " - ", start)
                        : FlatPart.computed(statics, ".trimmedLength(", base, ", ", start, ", ", end, ")"));
    }

    private List<FlatPart> element(TreeCall call) {
        FlatShape shape = FlatShape.of(call.owner()).orElseThrow();
        List<Kept> operands = new ArrayList<>(keepAll(split(call.receiver().orElseThrow(), shape), shape, call));
        operands.add(keep(intOperand(call.arguments().get(0)), "int", "index", call));
        String statics = qualifier(shape.staticsName());
        return List.of(FlatPart.computed(Code.call(statics + ".ref", operands.stream().map(Kept::first).toList())),
                FlatPart.computed(Code.call(statics + ".bits",
                        operands.stream().map(kept -> Code.concat(kept.again())).toList())));
    }

    private List<FlatPart> variant(TreeCall call) {
        TreePath value = call.arguments().get(0);
        TypeKind parameter = call.parameterType(0).getKind();
        if (parameter.isPrimitive()) {
            String variants = qualifier(FlatShape.VARIANTS);
            return List.of(FlatPart.named(variants + "." + parameter.name()),
                    FlatPart.computed(variants, ".bits(", rewrite(value), ")"));
        }
        TypeMirror type = context.unit().type(value);
        if (SpanClass.isVariant(type)) {
            return split(value, new FlatShape.OfVariant());
        }
        if (!mayBeVariant(call)) {
            return List.of(FlatPart.computed(rewrite(value)), FlatPart.named("0"));
        }
        Kept kept = keep(operand(value), context.names().object(), "value", call);
        String variants = qualifier(FlatShape.VARIANTS);
        return List.of(FlatPart.computed(variants, ".refOf(", kept.first(), ")"),
                FlatPart.computed(variants, ".bitsOf(", kept.again(), ")"));
    }

    /** Whether the argument of {@code Variant.of} could be a variant already. */
    boolean mayBeVariant(TreeCall conversion) {
        Types types = context.unit().types();
        TypeMirror type = context.unit().type(conversion.arguments().get(0));
        return type.getKind() != TypeKind.NULL && types.isSubtype(conversion.owner(), types.erasure(type));
    }

    private List<Kept> keepAll(List<FlatPart> parts, FlatShape shape, TreeCall call) {
        List<String> types = shape.partTypes(context.names().object());
        List<Kept> kept = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            kept.add(keep(parts.get(index), types.get(index), shape.partName("window", index), call));
        }
        return kept;
    }

    private Kept keep(FlatPart part, String type, String hint, TreeCall call) {
        if (part.isName() && !TreeSearch.assigns(call.path().getLeaf())) {
            return new Kept(part.code(), part.name());
        }
        String name = context.hosts().temporary(call.path(), type, hint);
        return new Kept(Code.concat(name, " = ", part.code()), name);
    }

    private FlatPart intOperand(TreePath path) {
        return context.unit().type(path).getKind() == TypeKind.INT ? operand(path) : FlatPart.computed(rewrite(path));
    }

    private FlatPart operand(TreePath path) {
        Tree.Kind kind = path.getLeaf().getKind();
        boolean plain = isLocalName(path) && !context.forms().isFlat(path) || kind == Tree.Kind.INT_LITERAL;
        return new FlatPart(rewrite(path), plain ? context.unit().source(path.getLeaf()) : null);
    }

    private boolean isLocalName(TreePath path) {
        Element named = path.getLeaf() instanceof IdentifierTree ? context.unit().element(path) : null;
        return named != null && named.getKind() != ElementKind.FIELD && named.getKind() != ElementKind.ENUM_CONSTANT;
    }

    private Code rewrite(TreePath path) {
        return context.rewriter().rewrite(path);
    }

    private String qualifier(String qualifiedName) {
        return context.names().qualifier(qualifiedName);
    }
}
