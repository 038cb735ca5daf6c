package org.rangedsl.constructs.ranges;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.constructs.ranges.IndexableType.Kind;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** Finds a type's row in the table of receivers, and the members that the row names. */
public final class IndexableTypeFinder {
    private final TypeMirror type;
    private final EObject at;
    private final Semantics semantics;

    private IndexableTypeFinder(TypeMirror type, EObject at, Semantics semantics) {
        this.type = type;
        this.at = at;
        this.semantics = semantics;
    }

    /** Any type has a row; it may offer nothing. */
    public static IndexableType of(TypeMirror type, EObject at, Semantics semantics) {
        TypeMirror bound = JavaTypes.upperBound(type);
        if (bound.getKind() == TypeKind.ARRAY) {
            return new IndexableType(bound, Kind.ARRAY, Optional.empty(), Optional.empty(), List.of(),
                    Optional.empty());
        }
        return new IndexableTypeFinder(type, at, semantics).row();
    }

    private IndexableType row() {
        if (ParamsKind.of(type).filter(ParamsKind::isSpan).isPresent()) {
            return receiver(Kind.SPAN, counter("length"), "get", setters("set"), "slice");
        }
        if (JavaTypes.is(type, "java.lang.String")) {
            return receiver(Kind.STRING, counter("length"), "charAt", List.of(), "substring");
        }
        if (isA("java.lang.CharSequence")) {
            return receiver(Kind.CHAR_SEQUENCE, counter("length"), "charAt", List.of(), "subSequence");
        }
        if (isA("java.util.List")) {
            return receiver(Kind.LIST, counter("size"), "get", setters("set"), "subList");
        }
        if (isA("java.nio.ByteBuffer")) {
            List<MemberMethod> put = setters("put").stream()
                    .filter(method -> method.parameters().get(1).getKind() == TypeKind.BYTE).toList();
            return receiver(Kind.BYTE_BUFFER, counter("limit"), "get", put, "slice");
        }
        return receiver(Kind.OTHER, counter("length", "getLength", "size", "count", "getCount"), "get",
                setters("set"), "slice");
    }

    private IndexableType receiver(Kind kind, Optional<MemberMethod> counter, String getter, List<MemberMethod> setters,
            String slicer) {
        return new IndexableType(type, kind, counter, function(getter, 1).findFirst(), setters,
                function(slicer, 2).findFirst());
    }

    private boolean isA(String name) {
        return semantics.types().asSuper(type, name).isPresent();
    }

    private Optional<MemberMethod> counter(String... names) {
        return Stream.of(names).flatMap(name -> function(name, 0))
                .filter(method -> method.element().getReturnType().getKind() == TypeKind.INT).findFirst();
    }

    /** The methods of a name that take so many {@code int}s and return something. */
    private Stream<MemberMethod> function(String name, int arity) {
        return semantics.members().instanceMethods(type, name, at).stream().filter(method ->
                method.parameters().size() == arity && IntStream.range(0, arity).allMatch(method::declaresInt)
                && method.result().getKind() != TypeKind.VOID);
    }

    private List<MemberMethod> setters(String name) {
        return semantics.members().instanceMethods(type, name, at).stream()
                .filter(method -> method.parameters().size() == 2 && method.declaresInt(0)).toList();
    }
}
