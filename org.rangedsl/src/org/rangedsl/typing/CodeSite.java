package org.rangedsl.typing;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** What names mean at one place in a file, for code that is to be written there. */
public interface CodeSite {
    FileScope file();

    AccessRules access();

    /** The class or type variable that a simple name means here. */
    Optional<Element> typeNamed(String name);

    /** Whether the file's Java has to import a class to name it simply, and that changes nothing else. */
    boolean mayImport(TypeElement type);

    /** Whether a local variable or parameter of a name may be in scope here. */
    boolean mayHaveLocal(String name);

    /** The name under which a type variable is known here, if it is. */
    default Optional<String> nameOf(Element typeVariable) {
        return Optional.of(typeVariable.getSimpleName().toString())
                .filter(name -> typeNamed(name).filter(typeVariable::equals).isPresent());
    }

    /** Before a dot, a variable wins over a type or package of its name. */
    default boolean mayHaveVariable(String name) {
        return mayHaveLocal(name) || file().importsField(name) || access().enclosingClasses().get().stream()
                .flatMap(outer -> access().members(outer, name)).anyMatch(member -> member.getKind().isField());
    }
}
