package org.rangedsl.constructs.spans;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.lowering.TypeAnnotations;
import org.rangedsl.model.Member;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.PlainJavaCheck;
import org.rangedsl.typing.Semantics;

/**
 * Maps a span of primitives or of variants onto its own class.
 *
 * <pre>
 * ReadOnlySpan&lt;int&gt;
 * ReadOnlyIntSpan
 * </pre>
 */
public final class SpanTypes implements Construct<TypeRef> {
    @Override
    public Class<TypeRef> subject() {
        return TypeRef.class;
    }

    @Override
    public boolean isNewSyntax(TypeRef type) {
        return type.eContainer() instanceof TypeSegment && isPrimitive(type);
    }

    private static boolean isPrimitive(TypeRef type) {
        return type.getPrimitive() != null && type.getDimensions().isEmpty();
    }

    @Override
    public Optional<Code> spell(TypeRef type, JavaWriter out) {
        return classOf(type, out.semantics()).filter(span -> !span.isGeneric())
                .map(span -> Code.of(TypeAnnotations.keeping(type, out.type(span.qualifiedName(), type), out),
                        Code.text("[]".repeat(type.getDimensions().size()))));
    }

    /** Whether a type reference becomes another class, whose simple name is taken. */
    static boolean isQualified(TypeRef type, JavaWriter out) {
        return classOf(type, out.semantics()).filter(span -> !span.isGeneric()
                && out.type(span.qualifiedName(), type).equals(Code.text(span.qualifiedName()))).isPresent();
    }

    /** The class that carries an {@code out} parameter of a type, if that is a span. It keeps the span's parts. */
    public static Optional<Code> holder(TypeRef type, JavaWriter out) {
        return classOf(type, out.semantics()).filter(span -> type.getDimensions().isEmpty())
                .map(span -> Code.format("%s.Out%s", out.type(span.qualifiedName(), type),
                        span.isGeneric() ? Code.format("<%s>", out.code(arguments(type).get(0))) : Code.EMPTY));
    }

    private static List<? extends EObject> arguments(TypeRef type) {
        List<TypeSegment> segments = type.getSegments();
        return segments.isEmpty() ? List.of() : segments.get(segments.size() - 1).getArguments();
    }

    private static Optional<SpanClass> classOf(TypeRef type, Semantics semantics) {
        if (arguments(type).size() != 1) {
            return Optional.empty();
        }
        ElementKind kind = arguments(type).get(0) instanceof TypeRef element ? kindOf(element, semantics)
                : ElementKind.REFERENCE;
        Optional<SpanClass.Access> access = names(type, "Span", semantics) ? Optional.of(SpanClass.Access.WRITABLE)
                : Optional.of(SpanClass.Access.READ_ONLY).filter(unused -> names(type, "ReadOnlySpan", semantics));
        return access.map(found -> new SpanClass(kind, found));
    }

    private static ElementKind kindOf(TypeRef element, Semantics semantics) {
        // ReadOnlySpan<Variant> is valid Java too.
        if (element.getDimensions().isEmpty() && names(element, "Variant", semantics)
                && PlainJavaCheck.isEvidentlyRangeDsl(semantics)) {
            return ElementKind.VARIANT;
        }
        return Arrays.stream(ElementKind.values())
                .filter(kind -> isPrimitive(element) && kind.typeName().equals(element.getPrimitive()))
                .findFirst().orElse(ElementKind.REFERENCE);
    }

    /** Whether a type reference means the runtime's class of a name. */
    private static boolean names(TypeRef type, String name, Semantics semantics) {
        String written = type.getSegments().stream().map(TypeSegment::getName).collect(Collectors.joining("."));
        if (!written.equals(name)) {
            return written.equals(SpanClass.RUNTIME + name);
        }
        return !isDeclaredAround(name, type) && semantics.scope().resolve(name, type)
                .filter(found -> SpanClass.className(found.asType()).equals(SpanClass.RUNTIME + name)).isPresent();
    }

    /** Other files see only the first sketch, which is written before any member type can be looked up. */
    private static boolean isDeclaredAround(String name, EObject node) {
        for (EObject outer = node; outer != null; outer = outer.eContainer()) {
            boolean declares = (outer instanceof TypeBody || outer instanceof Member) && Nodes.children(outer).stream()
                    .anyMatch(part -> part instanceof TypeDeclaration member && name.equals(member.getName())
                            || part instanceof TypeParameter variable && name.equals(variable.getName()));
            if (declares) {
                return true;
            }
        }
        return false;
    }
}
