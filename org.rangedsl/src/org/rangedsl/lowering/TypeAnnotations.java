package org.rangedsl.lowering;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.code.Rendering;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * Keeps annotations legal where a type is replaced by another. One that is only for types must stand right before a
 * simple name: {@code a.b.@NonNull C}, not {@code @NonNull a.b.C}.
 */
public final class TypeAnnotations {
    private TypeAnnotations() {
    }

    /** Whether a modifier is an annotation of the declaration's type, and of nothing else. */
    public static boolean isOnlyForTypes(Modifier modifier, Semantics semantics) {
        return modifier.getAnnotation() != null && Optional.ofNullable(modifier.getAnnotation().getName())
                .flatMap(name -> semantics.scope().resolve(List.of(name.split("\\.")), modifier))
                .map(type -> type.getAnnotation(Target.class)).map(target -> List.of(target.value()))
                .filter(List.of(ElementType.TYPE_USE, ElementType.TYPE_PARAMETER)::containsAll).isPresent();
    }

    /** A type with annotations before the last name of its class. */
    public static Code annotate(Code type, List<Code> annotations, JavaWriter out) {
        if (annotations.isEmpty()) {
            return type;
        }
        String text = Rendering.of(type, out.semantics().tree().mended()).text();
        int name = text.split("<", 2)[0].lastIndexOf('.') + 1;
        return Code.format("%s%s %s", text.substring(0, name), Code.join(" ", annotations), text.substring(name));
    }

    /** The replacement of a type reference, with the reference's annotations and those of its declaration. */
    public static Code keeping(TypeRef reference, Code replacement, JavaWriter out) {
        List<Code> annotations = new ArrayList<>(out.codes(reference.getAnnotations()));
        boolean isQualified = !(replacement instanceof Code.Text name) || name.text().contains(".");
        for (EObject sibling : isQualified && !out.isSketch() ? Nodes.children(reference.eContainer())
                : List.<EObject>of()) {
            if (sibling instanceof Modifier modifier && isOnlyForTypes(modifier, out.semantics())) {
                annotations.add(new Code.Copy(Nodes.region(modifier)));
            }
        }
        return annotate(replacement, annotations, out);
    }
}
