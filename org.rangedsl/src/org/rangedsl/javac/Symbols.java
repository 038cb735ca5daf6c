package org.rangedsl.javac;

import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The classes that one run of javac knows. Mirrors of different runs must never be mixed. */
public final class Symbols {
    private final Types types;
    private final Elements elements;
    private final JavaLevel level;
    private final Map<String, Optional<TypeElement>> classes = new HashMap<>();
    private final Map<Element, Map<String, List<Element>>> members = new HashMap<>();
    private final Map<TypeMirror, List<DeclaredType>> supertypes = new IdentityHashMap<>();

    Symbols(JavacTask task, JavaLevel level) {
        types = task.getTypes();
        elements = task.getElements();
        this.level = level;
    }

    public JavaLevel level() {
        return level;
    }

    public Types types() {
        return types;
    }

    public Elements elements() {
        return elements;
    }

    /** The class of a canonical name. */
    public Optional<TypeElement> find(String name) {
        Optional<TypeElement> found = classes.get(name);
        if (found == null) {
            ModuleElement unnamed = elements().getModuleElement("");
            found = Optional.ofNullable(unnamed == null ? elements().getTypeElement(name)
                    : elements().getTypeElement(unnamed, name))
                    .filter(type -> type.asType().getKind() != TypeKind.ERROR);
            classes.put(name, found);
        }
        return found;
    }

    /** The packages that importing some modules brings in: what they export, and what they require transitively. */
    public List<String> packagesOf(List<String> moduleNames) {
        Set<ModuleElement> modules = new LinkedHashSet<>();
        moduleNames.forEach(name -> addWithRequired(elements().getModuleElement(name), modules));
        return modules.stream().flatMap(module -> ElementFilter.exportsIn(module.getDirectives()).stream())
                .filter(export -> export.getTargetModules() == null)
                .map(export -> export.getPackage().getQualifiedName().toString()).toList();
    }

    private static void addWithRequired(ModuleElement module, Set<ModuleElement> modules) {
        if (module != null && modules.add(module)) {
            ElementFilter.requiresIn(module.getDirectives()).stream()
                    .filter(ModuleElement.RequiresDirective::isTransitive)
                    .forEach(required -> addWithRequired(required.getDependency(), modules));
        }
    }

    /** The supertypes of a type, which are looked for once for all files. */
    public List<DeclaredType> supertypes(TypeMirror type, Function<TypeMirror, List<DeclaredType>> search) {
        return supertypes.computeIfAbsent(type, search);
    }

    /** The members of a name that a class declares itself; constructors are called {@code <init>}. */
    public List<Element> declared(Element type, String name) {
        Map<String, List<Element>> byName = members.get(type);
        if (byName == null) {
            byName = new HashMap<>();
            for (Element member : type.getEnclosedElements()) {
                byName.computeIfAbsent(member.getSimpleName().toString(), key -> new ArrayList<>()).add(member);
            }
            members.put(type, byName);
        }
        return byName.getOrDefault(name, List.of());
    }
}
