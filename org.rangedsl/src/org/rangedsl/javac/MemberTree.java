package org.rangedsl.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** What fields, methods and member classes have in common, which javac's trees do not say. */
public record MemberTree(String name, ModifiersTree modifiers) {

    /** Empty for an initialiser block. */
    public static Optional<MemberTree> of(Tree member) {
        if (member instanceof VariableTree field) {
            return Optional.of(new MemberTree(field.getName().toString(), field.getModifiers()));
        } else if (member instanceof MethodTree method) {
            return Optional.of(new MemberTree(method.getName() + "/" + method.getParameters().size(),
                    method.getModifiers()));
        }
        return member instanceof ClassTree type
                ? Optional.of(new MemberTree(type.getSimpleName() + ".", type.getModifiers())) : Optional.empty();
    }

    /** Modifiers as they are written, with a space after each. */
    public static String words(Collection<Modifier> modifiers) {
        return modifiers.stream().map(modifier -> modifier + " ").collect(Collectors.joining());
    }
}
