package org.rangedsl.ide.meaning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Binder;
import org.rangedsl.typing.Semantics;

/** Finds where a file declares what its code uses, and where it uses its locals. */
public final class Declarations {
    private static final Binder<EObject, Declarations> OF_FILE = (root, semantics) -> new Declarations(semantics);

    private final Semantics semantics;
    private final Map<Element, EObject> nodes = new LinkedHashMap<>();
    private NameIndex names;

    private Declarations(Semantics semantics) {
        this.semantics = semantics;
        for (EObject node : Nodes.all(semantics.tree().root(), EObject.class)) {
            if (node instanceof TypeBody || node instanceof MethodDeclaration
                    || node instanceof ConstructorDeclaration) {
                semantics.elementOf(node).ifPresent(element -> nodes.put(element, node));
            }
        }
    }

    public static Declarations in(Semantics semantics) {
        return semantics.bound(OF_FILE, semantics.tree().root());
    }

    public NameIndex names() {
        if (names == null) {
            names = NameIndex.of(semantics);
        }
        return names;
    }

    /** The body of a class, or the declaration of a method or a constructor. */
    public Optional<EObject> of(Element element) {
        return Optional.ofNullable(nodes.get(element));
    }

    Stream<Element> all() {
        return nodes.keySet().stream();
    }

    public Optional<VariableDeclarator> ofField(Element field) {
        return of(field.getEnclosingElement()).stream().flatMap(body -> ((TypeBody) body).getMembers().stream())
                .flatMap(member -> member instanceof FieldDeclaration fields ? fields.getVariables().stream()
                        : Stream.empty())
                .filter(variable -> field.getSimpleName().contentEquals(variable.getName())).findFirst();
    }

    /** The local that a node names: as an expression, or as a constant in a pattern, which is parsed as a type. */
    public Optional<Variable> localOf(EObject node) {
        LocalScopes scopes = LocalScopes.of(semantics);
        if (node instanceof SimpleName name) {
            // The scopes do not see a field that an inner class inherits.
            return scopes.resolve(name).filter(variable -> semantics.elementOf(name)
                    .filter(element -> element.getKind().isField()).isEmpty());
        }
        int start = Nodes.region(node).start();
        return !(node instanceof TypeSegment segment) ? Optional.empty() : scopes.resolve(segment.getName(), start)
                .filter(variable -> names().at(start).filter(name -> name.entity().style() == Style.LOCAL).isPresent());
    }

    /** In source order. */
    public List<EObject> usesOf(Variable variable) {
        return semantics.tree().mentions(variable.getName(), Nodes.region(semantics.tree().root())).stream()
                .map(offset -> Nodes.at(semantics.tree().root(), offset))
                .filter(node -> localOf(node).filter(variable::equals).isPresent()).toList();
    }

    /** Whether a use stores into a variable without reading it. */
    public static boolean isOnlyWritten(EObject use) {
        EObject user = Nodes.withParentheses(use).eContainer();
        return NameUses.isWritten(use) && !NameUses.isStep(user)
                && !(user instanceof Assignment assignment && !"=".equals(assignment.getOperator()));
    }
}
