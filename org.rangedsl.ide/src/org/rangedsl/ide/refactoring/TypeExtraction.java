package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.navigation.Usages;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Moves a type that shares its file, or that is a static member of another, into a file of its own beside that. */
public final class TypeExtraction {
    private final Lookup lookup;
    private final SyntaxTree tree;
    private final TypeDeclaration type;
    private final Occurrence declared;
    private final Region whole;

    private TypeExtraction(Lookup lookup, SyntaxTree tree, TypeDeclaration type, Occurrence declared) {
        this.lookup = lookup;
        this.tree = tree;
        this.type = type;
        this.declared = declared;
        Lexemes tokens = tree.lexemes();
        int previous = tokens.indexAt(Nodes.region(type).start()) - 1;
        int from = previous < 0 ? 0 : tokens.get(previous).end();
        int comment = tree.file().text().substring(from, Nodes.region(type).start()).indexOf("/**");
        whole = new Region(comment < 0 ? Nodes.region(type).start() : from + comment, Nodes.region(type).end());
    }

    /** Empty unless the name of a type is declared at the offset, and the file is not named after it. */
    public static Optional<TypeExtraction> at(Lookup lookup, int offset) {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(lookup.file()));
        return lookup.names().at(offset).filter(name -> name.entity().address().isPresent()).flatMap(name ->
                Nodes.at(tree.root(), name.region().start()) instanceof TypeDeclaration type
                        && !type.getName().equals(lookup.file().baseName())
                        ? Optional.of(new TypeExtraction(lookup, tree, type, name)) : Optional.empty());
    }

    public ChangePlan plan() {
        Path path = lookup.file().path().resolveSibling(type.getName() + SourceFile.EXTENSION);
        Entity.Address address = require(declared.entity().address(), "the address of the extracted type");
        boolean isMember = address.typeNames().size() > 1;
        if (lookup.project().source(path).isPresent()) {
            return ChangePlan.refused(path.getFileName() + " is there already.");
        } else if (isMember && type.getKind().getName().equals("CLASS") && !Surroundings.isInInterface(type)
                && type.getModifiers().stream().noneMatch(word -> "static".equals(word.getKeyword()))) {
            return ChangePlan.refused("Only a static class can leave the class around it.");
        }
        String name = (address.packageName().isEmpty() ? "" : address.packageName() + ".") + type.getName();
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        if (isMember) {
            Usages.of(lookup, declared.entity()).byFile()
                    .forEach((file, uses) -> edits.put(file.path(), unqualified(file, uses, name)));
        }
        List<Edit> own = new ArrayList<>(edits.getOrDefault(lookup.file().path(), List.of()));
        List<Edit> inside = new ArrayList<>(own.stream().filter(edit -> whole.contains(edit.region())).toList());
        own.removeAll(inside);
        String before = lookup.file().text().substring(0, whole.start());
        own.add(new Edit(new Region(before.stripTrailing().length(), whole.end()), ""));
        edits.put(lookup.file().path(), own);
        NewText text = newFile(inside, address);
        ChangePlan plan = new ChangePlan(edits, Map.of(), Map.of(path, text.toString()), List.of(), List.of());
        return new Trial(lookup.project(), lookup.cancel())
                .check(plan.tracing(List.of(new TracedEdit(path, Region.at(0), text))), Set.of());
    }

    /** {@code Outer.Inner} becomes {@code Inner}, with an import where that takes one. */
    private List<Edit> unqualified(SourceFile file, List<Occurrence> uses, String name) {
        Lexemes tokens = Scanner.scan(file.text());
        List<Edit> edits = new ArrayList<>();
        boolean isImported = DeclarationFinder.topLevel(file).packageName().equals(tree.packageName());
        for (Occurrence use : uses) {
            int first = tokens.indexAt(use.region().start());
            while (tokens.is(first - 1, ".")) {
                first -= 2;
            }
            boolean isImport = use.region().start() < Imports.endOfHeader(tokens);
            isImported |= isImport && !tokens.is(tokens.indexAt(use.region().end()), ".");
            edits.add(new Edit(new Region(tokens.get(first).start(), use.region().end()),
                    isImport ? name : type.getName()));
        }
        return Imports.add(isImported ? List.of() : List.of(name), file, edits);
    }

    private NewText newFile(List<Edit> edits, Entity.Address address) {
        boolean isMember = address.typeNames().size() > 1;
        for (Modifier word : type.getModifiers()) {
            if (List.of("static", "private", "protected").contains(String.valueOf(word.getKeyword()))) {
                edits.add(Edit.removing(Nodes.region(word), tree.file()));
            }
        }
        if (isMember && Surroundings.isInInterface(type) && type.getModifiers().isEmpty()) {
            edits.add(new Edit(Region.at(Nodes.region(type).start()), "public "));
        }
        for (Occurrence use : lookup.names().in(whole)) {
            ownerOf(use, address).ifPresent(owner -> edits.add(new Edit(Region.at(use.region().start()), owner + ".")));
        }
        NewText code = new NewText().copy(tree.file(), whole, new Layout(tree).reindenting(whole, "", edits));
        String newline = tree.file().lines().terminator();
        String imports = tree.root().getImports().stream().filter(line -> line.isOnDemand() || line.isModule()
                        || code.toString().contains(line.getName().substring(line.getName().lastIndexOf('.') + 1)))
                .map(line -> tree.text(line) + newline).collect(Collectors.joining());
        String home = tree.packageName().isEmpty() ? "" : "package " + tree.packageName() + ";" + newline + newline;
        return new NewText().add(home + imports + (imports.isEmpty() ? "" : newline)).add(code).add(newline);
    }

    /** The class that a name needs in front once it has left the classes around it. */
    private Optional<String> ownerOf(Occurrence use, Entity.Address moved) {
        boolean isQualified = tree.lexemes().is(tree.lexemes().indexAt(use.region().start()) - 1, ".");
        return use.entity().address().filter(used -> !isQualified && use.role() == Occurrence.Role.USE
                && used.topLevelName().equals(moved.topLevelName())
                && Collections.indexOfSubList(used.typeNames(), moved.typeNames()) != 0).map(used -> {
                    boolean isType = use.entity().style() == Style.TYPE || use.entity().style() == Style.ANNOTATION;
                    return used.typeNames().subList(0, used.typeNames().size() - (isType ? 1 : 0));
                }).filter(owner -> !owner.isEmpty() && Collections.indexOfSubList(moved.typeNames(), owner) == 0)
                .map(owner -> String.join(".", owner));
    }
}
