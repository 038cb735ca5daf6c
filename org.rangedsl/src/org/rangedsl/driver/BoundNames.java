package org.rangedsl.driver;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Trace;
import org.rangedsl.flattening.TwinRules;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Invocations;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.JavaTypes;

/** The method that each call of a text is bound to, and whether each variable's name means a field, by the place that
 * they came from. Rewriting the text must change neither, and this is how that is checked.
 */
record BoundNames(Map<Integer, String> meanings) {
    /** Only calls that were copied count, and those of twins, which stand for the methods that they are twins of. */
    static BoundNames of(AttributedText text, Trace trace) {
        Invocations invocations = new Invocations(text);
        JavaTypes types = new JavaTypes(text.symbols());
        Map<Integer, String> meanings = variablesIn(text, trace);
        for (TreePath call : invocations.all()) {
            int position = invocations.position(call);
            Trace.Segment segment = trace.segmentAt(position);
            Optional<ExecutableElement> method = invocations.methodOf(call).filter(any -> invocations.isSound(call));
            if (segment.kind() == Trace.Kind.COPIED) {
                method.ifPresent(bound -> meanings.put(trace.toSource(position), describe(bound, invocations)));
            } else if (segment.source().length() > 0) {
                method.flatMap(twin -> TwinRules.originalOf(twin, types))
                        .ifPresent(bound -> meanings.put(segment.source().end() - 1, describe(bound, invocations)));
            }
        }
        return new BoundNames(meanings);
    }

    private static Map<Integer, String> variablesIn(AttributedText text, Trace trace) {
        Map<Integer, String> meanings = new TreeMap<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitIdentifier(IdentifierTree name, Void nothing) {
                Region place = text.region(name);
                if (place.end() >= 0 && trace.segmentAt(place.start()).kind() == Trace.Kind.COPIED
                        && text.trees().getElement(getCurrentPath()) instanceof VariableElement variable) {
                    meanings.put(trace.toSource(place.start()), variable.getKind().isField() ? "a field" : "a local");
                }
                return null;
            }
        }.scan(new TreePath(text.unit()), null);
        return meanings;
    }

    /** An override is the same method, so only a method that cannot be overridden is named with its class. */
    private static String describe(ExecutableElement method, Invocations invocations) {
        boolean isVirtual = method.getKind() == ElementKind.METHOD && Interception.isPossible(method);
        return (isVirtual ? "" : method.getEnclosingElement().getSimpleName() + ".") + method.getSimpleName()
                + "(" + String.join(", ", invocations.parametersOf(method)) + ")";
    }

    BoundNames without(Collection<Integer> places) {
        Map<Integer, String> rest = new TreeMap<>(meanings);
        rest.keySet().removeAll(places);
        return new BoundNames(rest);
    }

    /** An internal error for each name that a later form binds otherwise; the trace leads from the places here. */
    List<Diagnostic> changesIn(BoundNames later, SourceFile file, Trace toSource) {
        return later.meanings.entrySet().stream()
                .filter(name -> !meanings.getOrDefault(name.getKey(), name.getValue()).equals(name.getValue()))
                .map(name -> InternalErrors.at(file, Region.at(toSource.toSource(name.getKey())), "this means "
                        + meanings.get(name.getKey()) + ", but its Java would reach " + name.getValue())).toList();
    }
}
