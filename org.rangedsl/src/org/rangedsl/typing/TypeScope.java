package org.rangedsl.typing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.model.Annotation;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.LocalTypeDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.Nodes;

/** Says what a simple name means as a type, by Java's rules and then by the runtime's implicit imports. */
public final class TypeScope {
    private final Semantics semantics;
    private FileScope file;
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
        return file().type(name).or(() -> implicit(name));
    }

    /** The class or type variable of a name that may be qualified. */
    public Optional<Element> resolve(List<String> segments, EObject at) {
        Optional<Element> found = resolve(segments.get(0), at);
        if (found.isEmpty()) {
            return segments.size() == 1 ? found : semantics.symbols().find(String.join(".", segments))
                    .map(type -> type);
        }
        for (String segment : segments.subList(1, segments.size())) {
            found = found.filter(TypeElement.class::isInstance)
                    .flatMap(outer -> semantics.members().type((TypeElement) outer, segment, at));
        }
        return found;
    }

    /** The runtime's type of a name, if nothing at the file's level hides it. */
    public Optional<Element> implicit(String name) {
        return file().type(name).isPresent() ? Optional.empty()
                : file().accessibleType(RuntimeTypes.PACKAGE + "." + name);
    }

    /** Whether the file's Java needs to import the runtime's type of a name, which the source uses without one. */
    public boolean usesImplicitly(String name) {
        CompilationUnit root = semantics.tree().root();
        Element runtimeType = implicit(name).orElse(null);
        return runtimeType != null && semantics.tree().mentions(name, Nodes.region(root)).stream()
                .map(offset -> Nodes.at(root, offset)).anyMatch(node -> node instanceof SimpleName
                        ? semantics.elementOf(node).filter(runtimeType::equals).isPresent()
                        : namesType(node) && resolve(name, node).equals(Optional.of(runtimeType)));
    }

    /** {@code Span<int>} becomes another class. */
    private static boolean namesType(EObject node) {
        return node instanceof Annotation || node instanceof TypeSegment segment && segment.getArguments().stream()
                .noneMatch(argument -> argument instanceof TypeRef type && type.getPrimitive() != null
                        && type.getDimensions().isEmpty());
    }

    public FileScope file() {
        if (file == null) {
            CompilationUnit root = semantics.tree().root();
            List<ImportDeclaration> imports = root.getImports().stream().filter(each -> each.getName() != null)
                    .toList();
            file = new FileScope(semantics.types(), semantics.tree().packageName(), imports.stream()
                    .filter(each -> !each.isModule())
                    .map(each -> new FileScope.Import(each.getName(), each.isStatic(), each.isOnDemand())).toList(),
                    Stream.concat(imports.stream().filter(ImportDeclaration::isModule).map(ImportDeclaration::getName),
                            root.getTypes().stream().filter(TypeDeclaration::isImplicit).map(type -> "java.base"))
                            .toList());
        }
        return file;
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
}
