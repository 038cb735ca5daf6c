package org.rangedsl.typing;

import java.util.Collections;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;

/**
 * Knows which calls a framework may intercept. Such a call goes through the declared method, with arguments that are
 * never reused. A final class or a receiver made on the spot proves nothing, since Mockito mocks those too.
 * Only its author can tell, with {@code @Direct}.
 */
public final class Interception {
    private Interception() {
    }

    public static boolean isPossible(ExecutableElement method) {
        Set<Modifier> modifiers = method.getModifiers();
        return method.getKind() == ElementKind.CONSTRUCTOR
                || !modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE)
                        && !((isMarked(method) || isMarked(method.getEnclosingElement())) && !isOverridable(method));
    }

    public static boolean isMarked(Element element) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(note -> JavaTypes.is(note.getAnnotationType(), RuntimeTypes.DIRECT));
    }

    public static boolean isOverridable(ExecutableElement method) {
        return Collections.disjoint(method.getModifiers(), Set.of(Modifier.STATIC, Modifier.PRIVATE, Modifier.FINAL))
                && method.getEnclosingElement() instanceof TypeElement owner
                && !owner.getModifiers().contains(Modifier.FINAL) && owner.getNestingKind() != NestingKind.ANONYMOUS;
    }
}
