package org.rangedsl.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.LocalTypeDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.syntax.Nodes;

/** Says what a simple name means as a type, by Java's rules and then by the runtime's implicit imports. */
public final class TypeScope {
    private final Semantics semantics;
    private final Map<String, Optional<Element>> fileLevel = new HashMap<>();
    private List<LocalTypeDeclaration> localTypes;

    TypeScope(Semantics semantics) {
        this.semantics = semantics;
    }

    /** The class or type variable. Before the file has been attributed, only the file's level is seen. */
    public Optional<Element> resolve(String name, EObject at) {
        for (EObject outer = at; outer != null; outer = outer.eContainer()) {
            Optional<? extends Element> found = declaredIn(outer, name, at);
            if (found.isPresent()) {
                return Optional.of(found.get());
            }
        }
        return resolveInFile(name).or(() -> implicit(name));
    }

    /** The runtime's type of a name, if nothing at the file's level hides it. */
    public Optional<Element> implicit(String name) {
        return resolveInFile(name).isPresent() ? Optional.empty() : accessible(RuntimeTypes.PACKAGE + "." + name);
    }

    private Optional<? extends Element> declaredIn(EObject scope, String name, EObject at) {
        if (scope instanceof TypeBody) {
            return semantics.elementOf(scope).flatMap(type -> semantics.members().type((TypeElement) type, name, at));
        }
        if (scope instanceof TypeDeclaration || scope instanceof MethodDeclaration
                || scope instanceof ConstructorDeclaration) {
            return semantics.elementOf(scope).stream()
                    .flatMap(owner -> ((Parameterizable) owner).getTypeParameters().stream())
                    .filter(variable -> variable.getSimpleName().contentEquals(name)).findFirst();
        }
        if (scope instanceof XBlockExpression || scope instanceof SwitchCase) {
            if (localTypes == null) {
                localTypes = Nodes.all(semantics.tree().root(), LocalTypeDeclaration.class);
            }
            return localTypes.stream().filter(local -> local.eContainer() == scope && local.getDeclaration() != null
                    && name.equals(local.getDeclaration().getName())
                    && Nodes.region(local).start() <= Nodes.region(at).start())
                    .findFirst().flatMap(local -> semantics.elementOf(local.getDeclaration()));
        }
        return Optional.empty();
    }

    private Optional<Element> resolveInFile(String name) {
        Optional<Element> found = fileLevel.get(name);
        if (found == null) {
            String packageName = semantics.tree().packageName();
            List<ImportDeclaration> imports = semantics.tree().root().getImports().stream()
                    .filter(declaration -> declaration.getName() != null).toList();
            found = imported(name, imports.stream().filter(single -> !single.isOnDemand()
                    && single.getName().endsWith("." + name)).toList())
                    .or(() -> semantics.symbols().find(packageName.isEmpty() ? name : packageName + "." + name))
                    .or(() -> imported(name, imports.stream().filter(ImportDeclaration::isOnDemand).toList()))
                    .or(() -> accessible("java.lang." + name));
            fileLevel.put(name, found);
        }
        return found;
    }

    private Optional<Element> imported(String name, List<ImportDeclaration> imports) {
        for (ImportDeclaration declaration : imports) {
            String path = declaration.getName();
            String container = declaration.isOnDemand() ? path : path.substring(0, path.lastIndexOf('.'));
            Optional<Element> found = !declaration.isStatic() ? accessible(container + "." + name)
                    : semantics.symbols().find(container)
                    .flatMap(outer -> semantics.members().type(outer, name, declaration));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Element> accessible(String name) {
        return semantics.symbols().find(name).map(Element.class::cast)
                .filter(type -> semantics.members().isAccessible(type, semantics.tree().root()));
    }
}
