package org.rangedsl.constructs.spans;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.lowering.Construct;
import org.rangedsl.model.Annotation;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.Semantics;

/** Checks {@code @Direct}: a call that goes straight to a method's twin would miss an override. */
public final class DirectMethods implements Construct<Annotation> {
    @Override
    public Class<Annotation> subject() {
        return Annotation.class;
    }

    @Override
    public void check(Annotation note, Semantics semantics) {
        if (!("." + note.getName()).endsWith(".Direct")) {
            return;
        }
        Optional.ofNullable(note.eContainer().eContainer()).flatMap(semantics::elementOf)
                .filter(Interception::isMarked).stream()
                .flatMap(marked -> ElementFilter.methodsIn(marked instanceof TypeElement ? marked.getEnclosedElements()
                        : List.of(marked)).stream()).filter(Interception::isOverridable).findFirst()
                .ifPresent(method -> semantics.error(note, DiagnosticCode.DIRECT_OVERRIDABLE, "'"
                        + method.getSimpleName() + "' can be overridden, so it cannot be called directly; make it or"
                        + " its class final"));
    }
}
