package org.rangedsl.typing;

import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Knows which calls a framework may intercept. Such a call goes through the declared method, with arguments that are
 * never reused. A final class or a receiver made on the spot proves nothing, since Mockito mocks those too.
 */
public final class Interception {
    private Interception() {
    }

    public static boolean isPossible(ExecutableElement method) {
        Set<Modifier> modifiers = method.getModifiers();
        return method.getKind() == ElementKind.CONSTRUCTOR
                || !modifiers.contains(Modifier.STATIC) && !modifiers.contains(Modifier.PRIVATE);
    }
}
