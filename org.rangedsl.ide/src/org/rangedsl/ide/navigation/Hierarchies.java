package org.rangedsl.ide.navigation;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.names.Occurrence.Role;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.Member;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Finds the supertypes and subtypes of a type, the callers and callees of a method, and implementations. */
public record Hierarchies(Lookup lookup) {
    /**
     * A type or member.
     *
     * @param name where a source of the project names it: its declaration, unless that is in a library
     * @param calls in the caller's file; empty outside a hierarchy of calls
     */
    public record Item(Entity entity, SourceFile file, Region name, List<Region> calls) {
        /** Whether {@link #name} is its declaration. */
        public boolean isDeclaredIn(Project project) {
            return entity.address().isEmpty()
                    || DeclarationFinder.fileOf(entity.address().get(), project.sources().stream()).isPresent();
        }
    }

    /** The name at an offset, or else the member or type around it. */
    public Optional<Item> itemAt(int offset) {
        return lookup.names().at(offset).filter(name -> name.entity().style() != Style.LOCAL
                        && name.entity().style() != Style.PARAMETER).map(name -> declared(name, lookup, List.of()))
                .or(() -> around(offset, parse(lookup.file()), lookup.names(), Member.class));
    }

    /** The type that is named at an offset, or else the one around it. */
    public Optional<Item> typeAt(int offset) {
        return lookup.names().at(offset).filter(name -> name.entity().style() == Style.TYPE)
                .map(name -> declared(name, lookup, List.of()))
                .or(() -> around(offset, parse(lookup.file()), lookup.names(), TypeDeclaration.class));
    }

    /** Those that its declaration names. */
    public List<Item> supertypes(Item type) {
        Lookup home = lookup.in(type.file());
        SyntaxTree tree = parse(type.file());
        return !(Nodes.at(tree.root(), type.name().start()) instanceof TypeDeclaration declaration) ? List.of()
                : Stream.concat(declaration.getExtended().stream(), declaration.getImplemented().stream())
                        .flatMap(parent -> home.names().at(Nodes.region(Iterables.getLast(parent.getSegments()))
                                .start()).stream()).map(name -> declared(name, home, List.of())).toList();
    }

    /** The direct ones. An anonymous class stands as the name after its {@code new}. */
    public List<Item> subtypes(Item type) {
        return users(type, (use, tree, names) -> {
            EObject reference = Nodes.at(tree.root(), use.region().start()).eContainer();
            if (!(reference instanceof TypeRef named)
                    || !Nodes.region(Iterables.getLast(named.getSegments())).contains(use.region())) {
                return Optional.empty();
            } else if (named.eContainer() instanceof ObjectCreation creation && creation.getBody() != null) {
                return Optional.of(new Item(new Entity(tree.file() + "@" + use.region().start(),
                        "new " + use.entity().name() + "() {...}", Set.of(), Style.TYPE, "", Optional.empty(),
                        List.of()), tree.file(), use.region(), List.of()));
            }
            return named.eContainer() instanceof TypeDeclaration subtype && !subtype.getPermitted().contains(named)
                    ? around(use.region().start(), tree, names, TypeDeclaration.class) : Optional.empty();
        });
    }

    /** All subtypes of a type, or the methods that override a method. */
    public List<Item> implementations(Item item) {
        if (item.entity().style() != Style.TYPE) {
            return users(item, (use, tree, names) -> Optional.of(new Item(use.entity(), tree.file(), use.region(),
                    List.of())).filter(any -> use.role() == Role.DECLARATION && !use.entity().key()
                            .equals(item.entity().key()) && use.entity().family().contains(item.entity().key())));
        }
        Map<String, Item> found = new LinkedHashMap<>();
        Deque<Item> pending = new ArrayDeque<>(List.of(item));
        while (!pending.isEmpty()) {
            subtypes(pending.pop()).stream()
                    .filter(subtype -> found.putIfAbsent(subtype.file() + "@" + subtype.name(), subtype) == null)
                    .filter(subtype -> !subtype.entity().family().isEmpty()).forEach(pending::add);
        }
        return List.copyOf(found.values());
    }

    /** Also those that call a method which this one overrides. */
    public List<Item> callers(Item callee) {
        boolean isConstructor = callee.entity().style() == Style.TYPE && callee.entity().isCallable();
        return merged(users(callee, (use, tree, names) -> use.role() == Role.DECLARATION
                || callee.entity().style() == Style.TYPE && !use.entity().isCallable()
                || isConstructor && !use.entity().key().equals(callee.entity().key()) ? Optional.empty()
                : around(use.region().start(), tree, names, Member.class).map(caller ->
                        new Item(caller.entity(), caller.file(), caller.name(), List.of(use.region())))));
    }

    public List<Item> callees(Item caller) {
        Lookup home = lookup.in(caller.file());
        EObject member = Nodes.at(parse(caller.file()).root(), caller.name().start());
        return !(member instanceof Member || member instanceof VariableDeclarator) ? List.of()
                : merged(home.names().in(Nodes.region(member)).stream()
                        .filter(use -> use.role() != Role.DECLARATION && use.entity().isCallable())
                        .map(use -> declared(use, home, List.of(use.region()))).toList());
    }

    private static List<Item> merged(List<Item> items) {
        return List.copyOf(items.stream().collect(Collectors.toMap(item -> item.entity().key(), item -> item,
                (first, later) -> new Item(first.entity(), first.file(), first.name(),
                        Stream.concat(first.calls().stream(), later.calls().stream()).toList()),
                LinkedHashMap::new)).values());
    }

    private interface Reading {
        Optional<Item> of(Occurrence use, SyntaxTree tree, NameIndex names);
    }

    private List<Item> users(Item item, Reading reading) {
        Lookup home = lookup.in(item.file());
        List<Item> found = new ArrayList<>();
        home.names().at(item.name().start()).map(name -> Usages.of(home, name.entity())).ifPresent(usages ->
                usages.byFile().forEach((file, uses) -> {
                    SyntaxTree tree = parse(file);
                    uses.forEach(use -> reading.of(use, tree, usages.indexes().get(file)).ifPresent(found::add));
                }));
        return found;
    }

    /** The innermost declaration of a kind that has a name. */
    private static Optional<Item> around(int offset, SyntaxTree tree, NameIndex names, Class<? extends EObject> kind) {
        return Surroundings.outwards(Nodes.at(tree.root(), offset)).filter(kind::isInstance)
                .flatMap(declaration -> names.in(Nodes.region(declaration)).stream()
                        .filter(name -> name.role() == Role.DECLARATION).filter(name -> {
                            EObject owner = Nodes.at(declaration, name.region().start());
                            return owner == declaration || owner instanceof VariableDeclarator
                                    && owner.eContainer() == declaration;
                        }).limit(1))
                .findFirst().map(name -> new Item(name.entity(), tree.file(), name.region(), List.of()));
    }

    /** What a name in a file stands for. */
    public static Item declared(Occurrence name, Lookup home, List<Region> calls) {
        Entity entity = name.entity();
        return home.names().declarationOf(entity).map(place -> new Item(entity, home.file(), place, calls))
                .or(() -> entity.address().flatMap(address -> DeclarationFinder
                                .fileOf(address, home.project().sources().stream())
                                .flatMap(file -> DeclarationFinder.find(address, file)))
                        .map(found -> new Item(entity, found.file(), found.name(), calls)))
                .orElse(new Item(entity, home.file(), name.region(), calls));
    }

    private static SyntaxTree parse(SourceFile file) {
        return LargeStack.call(() -> SourceParser.parse(file));
    }
}
