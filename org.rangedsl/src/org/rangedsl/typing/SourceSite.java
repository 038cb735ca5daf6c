package org.rangedsl.typing;

import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;

/**
 * The place of a node in a {@code .rdsl} file.
 *
 * @param aliases names for type variables that are declared for the code to be written, and not in the source
 */
public record SourceSite(EObject node, Semantics semantics, Map<Element, String> aliases) implements CodeSite {
    public SourceSite(EObject node, Semantics semantics) {
        this(node, semantics, Map.of());
    }

    @Override
    public FileScope file() {
        return semantics.scope().file();
    }

    @Override
    public AccessRules access() {
        return semantics.members().access(node);
    }

    @Override
    public Optional<Element> typeNamed(String name) {
        return semantics.scope().resolve(name, node);
    }

    /** A name that the file mentions, and that means nothing yet, may be that of a class still to be generated. */
    @Override
    public boolean mayImport(TypeElement type) {
        String name = type.getSimpleName().toString();
        return file().type(name).isEmpty() && semantics.scope().implicit(name).map(type::equals)
                .orElseGet(() -> !semantics.tree().mentions(name, semantics.tree().root()));
    }

    @Override
    public boolean mayHaveLocal(String name) {
        EObject member = ControlFlow.outermostMember(node);
        boolean isBetweenMembers = node instanceof TypeBody && member.eContainer() == null;
        return !isBetweenMembers && semantics.tree().mentions(name, Nodes.region(member)).stream()
                .map(offset -> Nodes.at(member, offset)).anyMatch(Variable.class::isInstance);
    }

    @Override
    public Optional<String> nameOf(Element typeVariable) {
        return Optional.ofNullable(aliases.get(typeVariable)).or(() -> CodeSite.super.nameOf(typeVariable));
    }
}
