package org.rangedsl.driver;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.eclipse.xtext.EcoreUtil2;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.flattening.TwinRules;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Invocations;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Interception;
import org.rangedsl.typing.JavaTypes;

/**
 * The method that each call of a text is bound to, and the variable that each name means, by their places in the
 * source. The final Java must agree on them with the last sketch.
 */
record BoundNames(Map<Integer, String> meanings, SyntaxTree tree) {

    private static final String FIELD = "a field";
    /** For one that the compiler has declared anew, with no trace to its declaration. */
    private static final String ANY_LOCAL = "a local";
    /** Only calls that were copied count, and those of twins, which stand for the methods that they are twins of. */
    static BoundNames of(AttributedText text, Trace trace, SyntaxTree tree) {
        Invocations invocations = new Invocations(text);
        JavaTypes types = new JavaTypes(text.symbols());
        Map<Integer, String> meanings = variablesIn(text, trace, tree);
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
        return new BoundNames(meanings, tree);
    }

    private static Map<Integer, String> variablesIn(AttributedText text, Trace trace, SyntaxTree tree) {
        Map<Integer, String> meanings = new TreeMap<>();
        Map<Element, String> locals = new HashMap<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitVariable(VariableTree variable, Void nothing) {
                Region place = text.region(variable);
                int end = variable.getInitializer() == null ? place.end()
                        : text.region(variable.getInitializer()).start();
                String name = variable.getName().toString();
                int offset = text.text().lastIndexOf(name, end - name.length());
                if (place.end() >= 0 && offset >= place.start()) {
                    locals.put(text.trees().getElement(getCurrentPath()), describe(name, trace.toSource(offset), tree));
                }
                return super.visitVariable(variable, nothing);
            }

            @Override
            public Void visitIdentifier(IdentifierTree name, Void nothing) {
                Region place = text.region(name);
                if (place.end() >= 0 && trace.segmentAt(place.start()).kind() == Trace.Kind.COPIED
                        && text.trees().getElement(getCurrentPath()) instanceof VariableElement variable) {
                    meanings.put(trace.toSource(place.start()),
                            variable.getKind().isField() ? FIELD : locals.getOrDefault(variable, ANY_LOCAL));
                }
                return null;
            }
        }.scan(new TreePath(text.unit()), null);
        return meanings;
    }

    private static String describe(String local, int declared, SyntaxTree tree) {
        Variable variable = EcoreUtil2.getContainerOfType(Nodes.at(tree.root(), declared), Variable.class);
        if (variable == null || !local.equals(variable.getName())) {
            return ANY_LOCAL;
        }
        int start = Nodes.region(variable).start();
        return ANY_LOCAL + " declared at " + tree.file().lines().line(start) + ":" + tree.file().lines().column(start);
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
        return new BoundNames(rest, tree);
    }

    /** An internal error for each name that a later form binds otherwise. */
    List<Diagnostic> changesIn(BoundNames later) {
        return later.meanings.entrySet().stream()
                .filter(name -> differ(meanings.getOrDefault(name.getKey(), name.getValue()), name.getValue()))
                .map(name -> InternalErrors.at(tree.file(), Region.at(name.getKey()), "this means "
                        + meanings.get(name.getKey()) + ", but its Java would reach " + name.getValue())).toList();
    }

    private static boolean differ(String before, String after) {
        return !before.equals(after) && !(before.equals(ANY_LOCAL) && after.startsWith(ANY_LOCAL)
                || after.equals(ANY_LOCAL) && before.startsWith(ANY_LOCAL));
    }
}
