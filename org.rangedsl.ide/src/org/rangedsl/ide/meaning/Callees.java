package org.rangedsl.ide.meaning;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ConvertingCalls;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.constructs.patterns.PatternReads;
import org.rangedsl.constructs.ranges.BracketCalls;
import org.rangedsl.constructs.spans.ParamsKind;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Finds what a call reaches, whether javac or RangeDSL has resolved it. */
public final class Callees {
    private Callees() {
    }

    /** Empty for anything but a call, a creation or a method reference. */
    public static Optional<ExecutableElement> of(EObject call, Semantics semantics) {
        if (!(call instanceof MethodCall || call instanceof ObjectCreation || call instanceof MethodReference)) {
            return Optional.empty();
        }
        return argumentListOf(call).flatMap(arguments -> ConvertingCalls.resolve(arguments, semantics))
                .map(resolved -> resolved.method().element())
                .or(() -> semantics.elementOf(call).filter(ExecutableElement.class::isInstance)
                        .map(ExecutableElement.class::cast))
                // For an unresolved method reference, javac makes up a method of no class.
                .filter(method -> method.getEnclosingElement() instanceof TypeElement);
    }

    /** Whether a node, without its parts, calls a method of the project or may load another of its classes. */
    public static boolean runsProjectCode(XExpression node, Semantics semantics) {
        List<Element> members = new ArrayList<>(PatternReads.of(node, semantics).orElse(List.of()));
        of(node, semantics).ifPresent(members::add);
        if (node instanceof IndexAccess access) {
            members.addAll(BracketCalls.of(access, semantics).values());
        }
        semantics.elementOf(node).filter(found -> found.getKind().isField() && semantics.constantOf(node).isEmpty()
                && !semantics.members().enclosingClasses(node).contains(found.getEnclosingElement()))
                .ifPresent(members::add);
        return !members.stream().allMatch(LibraryCall::isKnown);
    }

    static List<XExpression> argumentsOf(EObject call) {
        return argumentListOf(call).<List<XExpression>>map(ArgumentList::getValues).orElse(List.of());
    }

    private static Optional<ArgumentList> argumentListOf(EObject call) {
        return Optional.ofNullable(call instanceof MethodCall method ? method.getArguments()
                : call instanceof ObjectCreation creation ? creation.getArguments() : null);
    }

    /** The method's type with its type variables filled in, if javac has inferred them. */
    public static Optional<ExecutableType> instantiatedType(EObject call, Semantics semantics) {
        Sketch sketch = require(semantics.sketch(), "the file's sketch");
        return sketch.expression(call).map(path -> path.getLeaf() instanceof MethodInvocationTree invocation
                        ? sketch.java().trees().getTypeMirror(new TreePath(path, invocation.getMethodSelect())) : null)
                .filter(type -> type.getKind() == TypeKind.EXECUTABLE).map(ExecutableType.class::cast);
    }

    /** What a call gathers its last arguments into. Empty if its method takes a fixed number. */
    static Optional<Sense> gathering(EObject call, Semantics semantics) {
        Optional<ResolvedCall> resolved = argumentListOf(call)
                .flatMap(list -> ConvertingCalls.resolve(list, semantics));
        if (resolved.flatMap(ResolvedCall::expansion).isPresent()) {
            return resolved.flatMap(ResolvedCall::expansion).map(found -> Sense.ofType(found.collection(), semantics));
        } else if (resolved.map(ResolvedCall::method)
                .filter(method -> ParamsKind.isMarked(method) && !method.element().isVarArgs()).isPresent()) {
            return Optional.of(Sense.of("whole"));
        }
        return of(call, semantics).filter(ExecutableElement::isVarArgs).map(method -> {
            List<XExpression> arguments = argumentsOf(call);
            TypeMirror array = Iterables.getLast(
                    instantiatedType(call, semantics).orElse((ExecutableType) method.asType()).getParameterTypes());
            Types types = semantics.types().mirrors();
            boolean isWhole = arguments.size() == method.getParameters().size()
                    && semantics.typeOf(Iterables.getLast(arguments))
                            .filter(last -> types.isAssignable(last, types.erasure(array))).isPresent();
            return isWhole ? Sense.of("whole") : Sense.ofType(array, semantics);
        });
    }
}
