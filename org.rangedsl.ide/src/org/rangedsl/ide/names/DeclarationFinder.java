package org.rangedsl.ide.names;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Finds a declaration in a source by its syntax alone, which is quick and works on a library's sources too. */
public final class DeclarationFinder {
    private static final Map<SourceFile, TopLevelTypes> TOP_LEVELS =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** A declared name, and the documentation comment before it. */
    public record Declaration(SourceFile file, Region name, DocComments.Doc doc) {
    }

    private DeclarationFinder() {
    }

    /** The package and the top-level types of a file. */
    public static TopLevelTypes topLevel(SourceFile file) {
        return TOP_LEVELS.computeIfAbsent(file, key -> TopLevelTypes.of(Scanner.scan(key.text())));
    }

    public static Optional<SourceFile> fileOf(Entity.Address address, Stream<SourceFile> files) {
        String name = address.typeNames().get(0);
        return files.filter(file -> file.text().contains(name) && topLevel(file).typeNames().contains(name)
                && topLevel(file).packageName().equals(address.packageName())).findFirst();
    }

    /** A member that is not written, such as a default constructor, is found as its type. */
    public static Optional<Declaration> find(Entity.Address address, SourceFile file) {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(file));
        List<Symbol> members = FileOutline.of(tree);
        Optional<Symbol> type = Optional.empty();
        for (String name : address.typeNames()) {
            type = members.stream().filter(symbol -> symbol.name().equals(name) && isType(symbol)).findFirst();
            members = type.map(Symbol::children).orElse(List.of());
        }
        return type.map(owner -> member(address, owner).map(symbol -> describe(tree, symbol.nameRegion()))
                .or(() -> component(address, owner, tree))
                .orElseGet(() -> describe(tree, owner.nameRegion())));
    }

    private static boolean isType(Symbol symbol) {
        return symbol.kind().compareTo(Symbol.Kind.ANNOTATION) <= 0;
    }

    private static Optional<Symbol> member(Entity.Address address, Symbol type) {
        String name = address.binary().memberName();
        List<String> wanted = address.parameterTypes().stream().map(DeclarationFinder::bare).toList();
        return type.children().stream()
                .filter(symbol -> name.equals("<init>") ? symbol.kind() == Symbol.Kind.CONSTRUCTOR
                        : symbol.name().equals(name) && !isType(symbol))
                .filter(symbol -> parameters(symbol).size() == wanted.size())
                .min(Comparator.comparingLong((Symbol symbol) -> IntStream.range(0, wanted.size())
                                .filter(i -> !parameters(symbol).get(i).equals(wanted.get(i))).count())
                        .thenComparing(symbol -> symbol.detail().startsWith("(") != address.isCallable()));
    }

    private static List<String> parameters(Symbol symbol) {
        String detail = symbol.detail();
        String list = detail.startsWith("(") ? detail.substring(1, detail.lastIndexOf(')')) : "";
        return SignatureText.split(list).stream().map(DeclarationFinder::bare).toList();
    }

    private static String bare(String type) {
        return type.replace("...", "[]").replaceAll("\\w+\\.|[\\s,]", "");
    }

    private static Optional<Declaration> component(Entity.Address address, Symbol type, SyntaxTree tree) {
        if (!(Nodes.at(tree.root(), type.nameRegion().start()) instanceof TypeDeclaration record)
                || record.getComponents() == null) {
            return Optional.empty();
        }
        String name = address.binary().memberName();
        return record.getComponents().getParameters().stream().filter(component -> name.equals(component.getName()))
                .map(Nodes::region).findFirst()
                .map(region -> new Declaration(tree.file(), new Region(region.end() - name.length(), region.end()),
                        DocComments.Doc.NONE));
    }

    /** The declaration whose name stands at a place. */
    public static Declaration describe(SyntaxTree tree, Region name) {
        return new Declaration(tree.file(), name, DocComments.of(Nodes.at(tree.root(), name.start()), tree));
    }
}
