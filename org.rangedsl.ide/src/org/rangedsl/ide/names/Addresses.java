package org.rangedsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import org.rangedsl.ide.text.Target;
import org.rangedsl.javac.Symbols;

/** Says how a declaration is found from outside its file. */
public final class Addresses {
    private Addresses() {
    }

    /** Empty for what only its own file can name. */
    public static Optional<Entity.Address> of(Element element, Symbols symbols) {
        boolean isMember = element instanceof ExecutableElement || element.getKind().isField()
                || element.getKind() == ElementKind.RECORD_COMPONENT;
        Element innermost = isMember ? element.getEnclosingElement() : element;
        List<String> typeNames = new ArrayList<>();
        Element outer = innermost;
        while (outer instanceof TypeElement && !outer.getSimpleName().isEmpty()) {
            typeNames.add(0, outer.getSimpleName().toString());
            outer = outer.getEnclosingElement();
        }
        if (typeNames.isEmpty() || !(outer instanceof PackageElement home)) {
            return Optional.empty();
        }
        List<String> written = List.of();
        List<String> erased = List.of();
        if (element instanceof ExecutableElement method) {
            written = SignatureText.parameterTypes(method, (ExecutableType) method.asType());
            erased = method.getParameters().stream().map(parameter -> erased(parameter, symbols)).toList();
        }
        return Optional.of(new Entity.Address(home.getQualifiedName().toString(), typeNames, written,
                element instanceof ExecutableElement,
                new Target.InClass(symbols.elements().getBinaryName((TypeElement) innermost).toString(),
                        isMember ? element.getSimpleName().toString() : "", erased)));
    }

    static String erased(Element variable, Symbols symbols) {
        return symbols.types().erasure(variable.asType()).toString().replace("...", "[]");
    }
}
