package org.rangedsl.driver;

import com.sun.source.util.TreePath;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.flattening.TwinRules;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Invocations;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.JavaTypes;

/**
 * The method that each call of a text is bound to, by the place that the call came from. Rewriting the text must not
 * change it, and this is how that is checked.
 */
record BoundCalls(Map<Integer, String> methods) {
    /** Only calls that were copied count, and those of twins, which stand for the methods that they are twins of. */
    static BoundCalls of(AttributedText text, Trace trace) {
        Invocations invocations = new Invocations(text);
        JavaTypes types = new JavaTypes(text.symbols());
        Map<Integer, String> methods = new TreeMap<>();
        for (TreePath call : invocations.all()) {
            int position = invocations.position(call);
            Trace.Segment segment = trace.segmentAt(position);
            Optional<ExecutableElement> method = invocations.methodOf(call).filter(any -> invocations.isSound(call));
            if (segment.kind() == Trace.Kind.COPIED) {
                method.ifPresent(bound -> methods.put(trace.toSource(position), describe(bound, invocations)));
            } else if (segment.source().length() > 0) {
                method.flatMap(twin -> TwinRules.originalOf(twin, types))
                        .ifPresent(bound -> methods.put(segment.source().end() - 1, describe(bound, invocations)));
            }
        }
        return new BoundCalls(methods);
    }

    /** An override is the same method, so only a method that cannot be overridden is named with its class. */
    private static String describe(ExecutableElement method, Invocations invocations) {
        boolean isVirtual = method.getKind() == ElementKind.METHOD && Interception.isPossible(method);
        return (isVirtual ? "" : method.getEnclosingElement().getSimpleName() + ".") + method.getSimpleName()
                + "(" + String.join(", ", invocations.parametersOf(method)) + ")";
    }

    BoundCalls without(Collection<Integer> places) {
        Map<Integer, String> rest = new TreeMap<>(methods);
        rest.keySet().removeAll(places);
        return new BoundCalls(rest);
    }

    /** An internal error for each call that a later form binds otherwise; the trace leads from the places here. */
    List<Diagnostic> changesIn(BoundCalls later, SourceFile file, Trace toSource) {
        return later.methods.entrySet().stream()
                .filter(call -> !methods.getOrDefault(call.getKey(), call.getValue()).equals(call.getValue()))
                .map(call -> InternalErrors.at(file, Region.at(toSource.toSource(call.getKey())), "this call means "
                        + methods.get(call.getKey()) + ", but its Java would reach " + call.getValue())).toList();
    }
}
