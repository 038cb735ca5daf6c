package org.rangedsl.ide.corrections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.XThrowExpression;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.model.Annotation;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeKind;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/**
 * A type that the code names and that does not exist, and what its place says about it.
 *
 * @param kinds what it may be, the likeliest first
 * @param superclass qualified, or empty if any will do
 * @param interfaces qualified
 */
public record MissingType(String packageName, String name, List<TypeKind> kinds, String superclass,
        List<String> interfaces) {
    private static final List<TypeKind> ANY =
            List.of(TypeKind.CLASS, TypeKind.INTERFACE, TypeKind.ENUM, TypeKind.RECORD);

    /** Those on the lines of a selection, each once. */
    public static List<MissingType> at(Analysis analysis, Region selection) {
        int first = analysis.file().lines().line(selection.start());
        int last = analysis.file().lines().line(selection.end());
        List<Diagnostic> unresolved = analysis.diagnostics().stream()
                .filter(found -> found.code() == DiagnosticCode.UNRESOLVED_NAME)
                .filter(found -> first <= found.line() && found.line() <= last).toList();
        Map<String, MissingType> byName = new LinkedHashMap<>();
        if (!unresolved.isEmpty()) {
            analysis.project().inspect(List.of(analysis.file()), CancelIndicator.NullImpl, semantics ->
                    unresolved.stream().flatMap(error -> named(error.region(), semantics).stream())
                            .forEach(type -> byName.merge(type.name, type, MissingType::theMoreTelling)));
        }
        return List.copyOf(byName.values());
    }

    private static MissingType theMoreTelling(MissingType one, MissingType other) {
        return other.kinds.size() < one.kinds.size() ? other : one;
    }

    private static Optional<MissingType> named(Region place, Semantics semantics) {
        EObject node = Nodes.at(semantics.tree().root(), place.start());
        String home = semantics.tree().packageName();
        if (node instanceof TypeSegment segment && segment.eContainer() instanceof TypeRef type
                && type.getSegments().size() == 1) {
            return Optional.of(forUse(home, segment.getName(), type, semantics));
        } else if (node instanceof SimpleName name && Nodes.receiverOf(name.eContainer()) == name
                && Character.isUpperCase(name.getName().charAt(0))) {
            return Optional.of(new MissingType(home, name.getName(), ANY, "", List.of()));
        } else if (node instanceof Annotation note && !note.getName().contains(".")) {
            return Optional.of(new MissingType(home, note.getName(), List.of(TypeKind.ANNOTATION), "", List.of()));
        }
        return Optional.empty();
    }

    private static MissingType forUse(String home, String name, TypeRef type, Semantics semantics) {
        EObject user = type.eContainer();
        String role = type.eContainingFeature().getName();
        if (user instanceof CatchClause || role.equals("exceptions") || user instanceof ObjectCreation
                && (user.eContainer() instanceof XThrowExpression || user.eContainer() instanceof CoalescingThrow)) {
            return new MissingType(home, name, List.of(TypeKind.CLASS), "java.lang.Exception", List.of());
        } else if (user instanceof TypeDeclaration child && !role.equals("permitted")) {
            boolean isInterface = role.equals("implemented") || child.getKind() == TypeKind.INTERFACE;
            return new MissingType(home, name, List.of(isInterface ? TypeKind.INTERFACE : TypeKind.CLASS), "",
                    List.of());
        } else if (!(user instanceof ObjectCreation)) {
            return new MissingType(home, name, ANY, "", List.of());
        }
        Optional<TypeElement> expected = TargetTypes.orParameter((ObjectCreation) user, semantics)
                .filter(target -> target.getKind() == javax.lang.model.type.TypeKind.DECLARED)
                .map(target -> (TypeElement) ((DeclaredType) target).asElement())
                .filter(target -> !target.getModifiers().contains(Modifier.FINAL));
        List<String> parent = expected.map(target -> target.getQualifiedName().toString()).stream().toList();
        return expected.filter(target -> target.getKind().isInterface()).isPresent() || parent.isEmpty()
                ? new MissingType(home, name, List.of(TypeKind.CLASS, TypeKind.RECORD), "", parent)
                : new MissingType(home, name, List.of(TypeKind.CLASS), parent.get(0), List.of());
    }
}
