package org.rangedsl.typing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;

/**
 * The types that one round assumes so that the next sketch need not wait for them. They only save rounds: javac must
 * confirm each in the next round, or the file is typed again without any. The last round has none.
 */
public final class Guesses {
    private final Map<EObject, TypeMirror> variables = new HashMap<>();
    private final Map<EObject, String> types = new HashMap<>();
    private boolean areAllowed;
    private boolean isStandInPending;
    private boolean isStandInWrong;

    /** Whether a sketch may rest on guesses. */
    public boolean areAllowed() {
        return areAllowed;
    }

    public void allow(boolean allowed) {
        areAllowed = allowed;
    }

    /** Notes the type that the sketch being written gives a variable. */
    public void declare(EObject variable, TypeMirror type) {
        variables.put(variable, type);
    }

    public Optional<TypeMirror> typeOfVariable(EObject variable) {
        return Optional.ofNullable(variables.get(variable));
    }

    /** Notes a stand-in whose type javac is to guess, and which nothing has confirmed yet. */
    public void notePendingStandIn() {
        isStandInPending = true;
    }

    /** Notes that such a stand-in has misled javac. */
    public void noteWrongStandIn() {
        isStandInWrong = true;
    }

    public boolean hasWrongStandIn() {
        return isStandInWrong;
    }

    public boolean areNone() {
        return types.isEmpty() && !isStandInPending;
    }

    /** The guessed types, in a form that outlasts this run of javac. */
    public Map<EObject, String> types() {
        return types;
    }

    void note(EObject node, TypeMirror type) {
        types.put(node, type.toString());
    }
}
