package org.rangedsl.constructs.ranges;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.constructs.calls.ResolvedCall;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.MemberMethod;
import org.rangedsl.typing.Semantics;

/** The methods that brackets call, though the source does not name them. */
public final class BracketCalls {
    /** What a method is called for. */
    public enum Purpose { LENGTH, READ, WRITE }

    private BracketCalls() {
    }

    /** None for an array, and for brackets that have an error. */
    public static Map<Purpose, ExecutableElement> of(IndexAccess access, Semantics semantics) {
        Map<Purpose, Optional<MemberMethod>> calls = new EnumMap<>(Purpose.class);
        BoundIndexing bound = IndexBinder.of(access, semantics).orElse(null);
        if (bound instanceof BoundIndexing.Element element) {
            boolean isOnlyWritten = Nodes.withParentheses(access).eContainer() instanceof Assignment assignment
                    && NameUses.isWritten(access) && "=".equals(assignment.getOperator());
            calls.put(Purpose.LENGTH, element.receiver().counter().filter(any -> element.position().needsLength()));
            calls.put(Purpose.READ, element.receiver().getter().filter(any -> !isOnlyWritten));
            calls.put(Purpose.WRITE, element.setter());
        } else if (bound instanceof BoundIndexing.Slice slice) {
            calls.put(Purpose.LENGTH, slice.receiver().counter());
            calls.put(Purpose.READ, slice.receiver().slicer());
        } else if (bound instanceof BoundIndexing.ValueSlice slice) {
            calls.put(Purpose.LENGTH, slice.receiver().counter());
            calls.put(Purpose.READ, slice.receiver().slicer());
        } else if (bound instanceof BoundIndexing.Direct direct) {
            calls.put(Purpose.READ, direct.getter().map(ResolvedCall::method));
            calls.put(Purpose.WRITE, direct.setter().map(ResolvedCall::method));
        } else if (bound instanceof BoundIndexing.Entry entry) {
            calls.put(Purpose.READ, ofMap("get", semantics, access));
            calls.put(Purpose.WRITE, ofMap("put", semantics, access).filter(any -> entry.stored().isPresent()));
        }
        Map<Purpose, ExecutableElement> found = new EnumMap<>(Purpose.class);
        calls.forEach((purpose, call) -> call.ifPresent(method -> found.put(purpose, method.element())));
        return found;
    }

    /** The length that turns an argument from an {@code Index} into an {@code int}. */
    public static Optional<ExecutableElement> lengthFor(XExpression argument, Semantics semantics) {
        return ConversionFinder.of(semantics).at(argument, semantics)
                .filter(choice -> choice.conversion() instanceof IndexToInt)
                .flatMap(choice -> IndexToInt.receiver(argument, semantics)).flatMap(IndexableType::counter)
                .map(MemberMethod::element);
    }

    private static Optional<MemberMethod> ofMap(String name, Semantics semantics, EObject at) {
        return semantics.members().instanceMethods(semantics.types().named(MapEntries.MAP), name, at).stream()
                .findFirst();
    }
}
