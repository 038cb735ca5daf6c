package org.rangedsl.flattening;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import org.rangedsl.typing.AccessRules;
import org.rangedsl.typing.CodeSite;
import org.rangedsl.typing.FileScope;

/** Says what names mean at the places of one Java file. */
final class TreeSites {
    private final LoweredFile unit;
    private final FileScope file;
    private final Set<String> identifiers = new HashSet<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> locals = new HashSet<>();
    private final Map<String, Element> declaredTypes = new HashMap<>();
    private final List<TypeElement> classes = new ArrayList<>();

    TreeSites(LoweredFile unit) {
        this.unit = unit;
        file = new FileScope(unit.javaTypes(), Objects.toString(unit.tree().getPackageName(), ""),
                unit.tree().getImports().stream().filter(line -> !isModule(line)).map(TreeSites::importOf).toList(),
                Stream.concat(unit.tree().getImports().stream().filter(TreeSites::isModule)
                                .map(line -> line.getQualifiedIdentifier().toString()),
                        unit.tree().getTypeDecls().stream().filter(unit::isImplicitClass).map(type -> "java.base"))
                        .toList());
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree instanceof IdentifierTree name) {
                    identifiers.add(name.getName().toString());
                } else if (tree instanceof VariableTree variable) {
                    variables.add(variable.getName().toString());
                } else if (tree instanceof ClassTree || tree instanceof TypeParameterTree) {
                    note(unit.element(new TreePath(getCurrentPath(), tree)));
                }
                return super.scan(tree, unused);
            }
        }.scan(new TreePath(unit.tree()), null);
    }

    private void note(Element type) {
        declaredTypes.put(type.getSimpleName().toString(), type);
        if (type instanceof TypeElement declared) {
            classes.add(declared);
        }
    }

    /** The API of Java 17 cannot say so. */
    private static boolean isModule(ImportTree tree) {
        return tree.toString().startsWith("import module ");
    }

    private static FileScope.Import importOf(ImportTree tree) {
        String name = tree.getQualifiedIdentifier().toString();
        boolean onDemand = name.endsWith(".*");
        return new FileScope.Import(onDemand ? name.substring(0, name.length() - 2) : name, tree.isStatic(), onDemand);
    }

    /** From now on, only the locals of one member of a class count. */
    void enter(Tree member) {
        locals.clear();
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitVariable(VariableTree variable, Void unused) {
                locals.add(variable.getName().toString());
                return super.visitVariable(variable, unused);
            }
        }.scan(member, null);
    }

    /** Whether the file declares or uses a name. */
    boolean mentions(String name) {
        return identifiers.contains(name) || variables.contains(name) || declaredTypes.containsKey(name);
    }

    /** The classes around a place, innermost first. */
    List<TypeElement> enclosingClasses(TreePath place) {
        List<TypeElement> around = new ArrayList<>();
        for (TreePath path = place; path != null; path = path.getParentPath()) {
            if (path.getLeaf() instanceof ClassTree) {
                around.add((TypeElement) unit.element(path));
            }
        }
        return around;
    }

    CodeSite at(TreePath place) {
        return new Place(() -> enclosingClasses(place), name -> typeAt(name, place));
    }

    /** A site whose names for top-level classes are right everywhere in the file. */
    CodeSite anywhere() {
        return new Place(() -> classes, name -> Optional.ofNullable(declaredTypes.get(name))
                .or(() -> classes.stream().flatMap(type -> memberType(type, name, classes).stream()).findFirst()));
    }

    private Optional<Element> typeAt(String name, TreePath place) {
        for (TreePath path = place; path != null; path = path.getParentPath()) {
            Optional<Element> found = declaredIn(path, name, place);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Element> declaredIn(TreePath scope, String name, TreePath place) {
        Tree tree = scope.getLeaf();
        if (tree instanceof ClassTree || tree instanceof MethodTree) {
            Element owner = unit.element(scope);
            return (owner instanceof TypeElement type ? memberType(type, name, enclosingClasses(place))
                    : Optional.<Element>empty()).or(() -> ((Parameterizable) owner).getTypeParameters().stream()
                            .filter(variable -> variable.getSimpleName().contentEquals(name)).findFirst());
        }
        List<? extends Tree> statements = !declaredTypes.containsKey(name) ? null
                : tree instanceof BlockTree block ? block.getStatements()
                : tree instanceof CaseTree arm ? arm.getStatements() : null;
        return Stream.ofNullable(statements).flatMap(List::stream).filter(statement ->
                statement instanceof ClassTree local && local.getSimpleName().contentEquals(name)
                        && unit.start(local) <= unit.start(place.getLeaf()))
                .findFirst().map(local -> unit.element(LoweredFile.child(scope, local)));
    }

    private Optional<Element> memberType(TypeElement owner, String name, List<TypeElement> around) {
        return new AccessRules(unit.javaTypes(), file.packageName(), () -> around).members(owner, name)
                .filter(TypeElement.class::isInstance).findFirst();
    }

    private final class Place implements CodeSite {
        private final AccessRules access;
        private final Function<String, Optional<Element>> innerTypes;

        Place(Supplier<List<TypeElement>> around, Function<String, Optional<Element>> innerTypes) {
            this.access = new AccessRules(unit.javaTypes(), file.packageName(), around);
            this.innerTypes = innerTypes;
        }

        @Override
        public FileScope file() {
            return file;
        }

        @Override
        public AccessRules access() {
            return access;
        }

        @Override
        public Optional<Element> typeNamed(String name) {
            return innerTypes.apply(name).or(() -> file.type(name));
        }

        @Override
        public boolean mayImport(TypeElement type) {
            String name = type.getSimpleName().toString();
            return !identifiers.contains(name) && file.type(name).isEmpty();
        }

        @Override
        public boolean mayHaveLocal(String name) {
            return locals.contains(name);
        }
    }
}
