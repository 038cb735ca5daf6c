package org.rangedsl.typing;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** What a simple name means at the top of a file, by its package and its imports. */
public final class FileScope {
    private final JavaTypes types;
    private final String packageName;
    private final List<Import> imports;
    private final Supplier<List<String>> modulePackages;
    private final AccessRules access;
    private final Map<String, List<Element>> resolved = new HashMap<>();

    /** An import other than of a module; the name of one on demand has no {@code .*}. */
    public record Import(String name, boolean isStatic, boolean isOnDemand) {
        boolean mayImport(String simpleName) {
            return isOnDemand || name.endsWith("." + simpleName);
        }

        String container() {
            return isOnDemand ? name : name.substring(0, name.lastIndexOf('.'));
        }
    }

    /** Takes the names of the modules that are imported, as {@code java.base} is by a compact source file. */
    public FileScope(JavaTypes types, String packageName, List<Import> imports, List<String> modules) {
        modulePackages = Suppliers.memoize(() -> types.symbols().packagesOf(modules));
        this.types = types;
        this.packageName = packageName;
        this.imports = List.copyOf(imports);
        access = new AccessRules(types, packageName, List::of);
    }

    public JavaTypes types() {
        return types;
    }

    public String packageName() {
        return packageName;
    }

    /** The class of a name, by Java's rules alone. */
    public Optional<Element> type(String name) {
        return candidates(name).stream().findFirst();
    }

    /** Whether imports on demand give several classes of a name, so that it means none of them. */
    public boolean isAmbiguous(String name) {
        return candidates(name).size() > 1;
    }

    /** The classes of a name that come from the kind of declaration which hides the others. */
    private List<Element> candidates(String name) {
        List<Element> found = resolved.get(name);
        if (found == null) {
            List<Supplier<Stream<? extends Element>>> levels = List.of(
                    () -> imported(name, single -> !single.isOnDemand()),
                    () -> types.symbols().find(packageName.isEmpty() ? name : packageName + "." + name).stream(),
                    () -> Stream.concat(imported(name, Import::isOnDemand), accessibleType("java.lang." + name)
                            .stream()),
                    () -> modulePackages.get().stream().flatMap(each -> accessibleType(each + "." + name).stream()));
            found = levels.stream().map(level -> level.get().<Element>map(type -> type).distinct().toList())
                    .filter(level -> !level.isEmpty()).findFirst().orElse(List.of());
            resolved.put(name, found);
        }
        return found;
    }

    /** The class of a canonical name, if the file may use it. */
    public Optional<Element> accessibleType(String name) {
        return types.symbols().find(name).map(Element.class::cast).filter(access::isAccessible);
    }

    /** Whether a static import brings in a field of a name. */
    public boolean importsField(String name) {
        return imports.stream().filter(declaration -> declaration.isStatic() && declaration.mayImport(name))
                .flatMap(declaration -> staticMembers(declaration, name))
                .anyMatch(member -> member.getKind().isField());
    }

    private Stream<Element> imported(String name, Predicate<Import> kind) {
        return imports.stream().filter(declaration -> kind.test(declaration) && declaration.mayImport(name))
                .flatMap(declaration -> declaration.isStatic()
                        ? staticMembers(declaration, name).filter(TypeElement.class::isInstance)
                        : accessibleType(declaration.container() + "." + name).stream());
    }

    private Stream<Element> staticMembers(Import declaration, String name) {
        return types.symbols().find(declaration.container()).stream().flatMap(owner -> access.members(owner, name));
    }
}
