package org.rangedsl.ide.writing;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Initializer;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;

/** What is around a piece of code, as far as new code beside it must know. */
public final class Surroundings {
    private Surroundings() {
    }

    /** The innermost method, constructor, initialiser, field or enum constant. */
    public static Optional<EObject> memberOf(EObject node) {
        return outwards(node).filter(outer -> outer.eContainer() instanceof TypeBody).findFirst();
    }

    /** The innermost statement within that member, with its labels. */
    public static Optional<EObject> statementOf(EObject node) {
        return outwards(node).takeWhile(outer -> !(outer instanceof TypeBody)).filter(ControlFlow::isStatement)
                .findFirst().map(ControlFlow::withLabels);
    }

    public static Stream<EObject> outwards(EObject node) {
        return Stream.iterate(node, Objects::nonNull, EObject::eContainer);
    }

    /** Whether there is no {@code this} at a node. */
    public static boolean isStatic(EObject node) {
        EObject member = memberOf(node).orElse(node);
        return member instanceof EnumConstant || member instanceof Initializer block && block.isStatic()
                || member instanceof FieldDeclaration && isInInterface(member)
                || Nodes.children(member).stream()
                        .anyMatch(part -> part instanceof Modifier word && "static".equals(word.getKeyword()))
                || outwards(node.eContainer()).takeWhile(outer -> outer != member)
                        .anyMatch(ControlFlow::isConstructorCall);
    }

    public static boolean isInInterface(EObject member) {
        return member.eContainer().eContainer() instanceof TypeDeclaration type
                && type.getKind().getName().matches("INTERFACE|ANNOTATION");
    }
}
