package org.rangedsl.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Member;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.VariableDeclarator;

/**
 * Finds the members of a file, which are what an error is confined to. A nested class does not count, but its members
 * do.
 */
public final class Members {

    private Members() {
    }

    /** The field, method, constructor, initialiser or enum constant that holds an offset, outside any other. */
    public static Optional<EObject> at(int offset, CompilationUnit root) {
        EObject found = null;
        for (EObject node = Nodes.at(root, offset); node != null; node = node.eContainer()) {
            if (node instanceof EnumConstant || node instanceof Member && !(node instanceof TypeDeclaration)) {
                found = node;
            }
        }
        return Optional.ofNullable(found);
    }

    /** The parts of a member that no other code depends on. */
    public static List<EObject> codeOf(EObject member) {
        if (member instanceof FieldDeclaration field) {
            return field.getVariables().stream().<EObject>map(VariableDeclarator::getValue).filter(Objects::nonNull)
                    .toList();
        }
        return Nodes.children(member).stream().filter(part -> part instanceof XBlockExpression
                || part instanceof ArgumentList || part instanceof TypeBody).toList();
    }

    /** Whether a stretch lies in a body or in the value of a field. */
    public static boolean isInCode(Region stretch, CompilationUnit root) {
        return isInBody(stretch, root) || at(stretch.start(), root).filter(FieldDeclaration.class::isInstance).stream()
                .flatMap(field -> codeOf(field).stream()).anyMatch(code -> Nodes.region(code).contains(stretch));
    }

    /** Whether a stretch lies in the body of a method, a constructor or an initialiser. */
    public static boolean isInBody(Region stretch, CompilationUnit root) {
        return at(stretch.start(), root).stream().flatMap(member -> codeOf(member).stream())
                .anyMatch(code -> code instanceof XBlockExpression && Nodes.region(code).contains(stretch)
                        && Nodes.region(code).start() < stretch.start());
    }
}
