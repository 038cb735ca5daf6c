package org.rangedsl.syntax;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.ClassLiteral;
import org.rangedsl.model.TypeRef;

/**
 * A slice that is out of bounds throws {@code IndexOutOfBoundsException}. The JDK's {@code subList} and
 * {@code copyOfRange} fail on the same bounds, but with other messages, and for some with
 * {@code IllegalArgumentException}.
 */
public final class BoundsFailures {
    private static final Set<String> CLASSES = Set.of("IndexOutOfBoundsException", "ArrayIndexOutOfBoundsException",
            "IllegalArgumentException", "RuntimeException", "Exception", "Throwable");

    private BoundsFailures() {
    }

    /** Whether the file of a node catches such an exception, or names its class as a test would. */
    public static boolean mayBeNoticedAround(EObject node) {
        return Nodes.all(EcoreUtil.getRootContainer(node), TypeRef.class).stream().anyMatch(type ->
                (type.eContainer() instanceof CatchClause || type.eContainer() instanceof ClassLiteral)
                        && type.getSegments().stream().anyMatch(segment -> CLASSES.contains(segment.getName())));
    }
}
