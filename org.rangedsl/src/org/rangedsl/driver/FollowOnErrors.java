package org.rangedsl.driver;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PropertyEntry;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.scoping.PatternTypes;
import org.rangedsl.scoping.PatternVariableScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * Finds the errors that only follow from a type that is unknown because of another error.
 *
 * @param unbound the constructs that lack a type
 */
record FollowOnErrors(Semantics semantics, List<EObject> unbound) {
    /** Removes the follow-on errors, unless the file would then fail without any error. */
    void removeFrom(List<Diagnostic> diagnostics) {
        List<Diagnostic> following = diagnostics.stream().filter(this::follows).toList();
        if (diagnostics.stream().anyMatch(found -> found.isError() && !following.contains(found))) {
            diagnostics.removeAll(following);
        }
    }

    private boolean follows(Diagnostic found) {
        EObject node = Nodes.at(semantics.tree().root(), found.region().start());
        if (found.code() == DiagnosticCode.VARIABLE_UNASSIGNED) {
            return LocalScopes.of(semantics).resolve(found.region().in(found.file().text()), found.region().start())
                    .filter(variable -> variable instanceof PatternVariable own && isDeclaredByUnbound(own))
                    .isPresent();
        }
        return (found.code() == DiagnosticCode.UNRESOLVED_NAME || found.code() == DiagnosticCode.JAVA)
                && node instanceof TypeSegment name && mayBeEnumConstant(name);
    }

    /** The sketch of a construct that lacks a type does not say when its variables are assigned. */
    private boolean isDeclaredByUnbound(PatternVariable variable) {
        for (EObject outer = variable; outer != null; outer = outer.eContainer()) {
            if (unbound.contains(outer)) {
                return true;
            }
            if (PatternVariableScopes.isDeclaringUnit(outer)) {
                break;
            }
        }
        return false;
    }

    /** A bare name in a pattern is first looked up in the type that is matched. */
    private boolean mayBeEnumConstant(TypeSegment name) {
        PatternTypes types = new PatternTypes(semantics);
        return name.eContainer().eContainer() instanceof StructuralPattern pattern
                && semantics.tree().text(pattern).equals(name.getName()) && matchesUnknownType(pattern, types)
                && (types.inputOf(pattern).isEmpty() || types.meaning(name).isPresent());
    }

    private boolean matchesUnknownType(EObject pattern, PatternTypes types) {
        EObject parent = pattern.eContainer();
        if (parent instanceof IsExpression test) {
            return semantics.typeOf(test.getSubject()).isEmpty();
        }
        if (parent instanceof SwitchCase && parent.eContainer() instanceof SwitchBlock block) {
            return block.getSubjects().stream().anyMatch(subject -> semantics.typeOf(subject).isEmpty());
        }
        return parent instanceof StructuralPattern outer && outer.getType() != null
                && semantics.typeOf(outer.getType()).isEmpty()
                || parent instanceof PropertyEntry entry
                && entry.getPath().stream().anyMatch(property -> types.property(property).isEmpty())
                || parent != null && matchesUnknownType(parent, types);
    }
}
