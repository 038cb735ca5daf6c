package org.rangedsl.ide.analysis;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.rangedsl.javac.Symbols;

/** The members of a type as the compiler knows them. */
record CompilerMembers(Symbols symbols) implements Remarks.Members {
    @Override
    public Optional<Set<String>> of(String qualifiedName) {
        return symbols.find(qualifiedName).filter(type -> isKnown(type.asType()))
                .map(type -> symbols.elements().getAllMembers(type).stream()
                        .filter(member -> member instanceof TypeElement
                                || member.getModifiers().contains(Modifier.STATIC))
                        .map(member -> member.getSimpleName().toString()).collect(Collectors.toSet()));
    }

    private boolean isKnown(TypeMirror type) {
        if (type.getKind() == TypeKind.DECLARED && symbols.types().asElement(type) instanceof TypeElement declared) {
            return isKnown(declared.getSuperclass()) && declared.getInterfaces().stream().allMatch(this::isKnown);
        }
        return type.getKind() == TypeKind.NONE;
    }
}
