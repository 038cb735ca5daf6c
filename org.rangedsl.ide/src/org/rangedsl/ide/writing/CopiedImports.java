package org.rangedsl.ide.writing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.syntax.Style;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.RuntimeTypes;

/**
 * What the simple names in some copied code stand for, so that they can mean the same where it is pasted.
 *
 * @param types qualified names
 * @param members the qualified names of static fields, and of static methods with {@code ()} after them
 */
public record CopiedImports(List<String> types, List<String> members) {
    private static final String CALL = "()";
    private static final Set<Style> STATIC_MEMBERS = Set.of(Style.STATIC_METHOD, Style.STATIC_FIELD, Style.CONSTANT);

    /** Nothing for a selection that starts among the imports, as it brings those itself. */
    public static CopiedImports of(SourceFile file, Region selection, NameIndex names) {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(file));
        Lexemes tokens = tree.lexemes();
        Set<String> types = new TreeSet<>();
        Set<String> members = new TreeSet<>();
        boolean startsInHeader = tokens.get(tokens.indexAt(selection.start())).start() < Imports.endOfHeader(tokens);
        for (Occurrence name : startsInHeader ? List.<Occurrence>of() : names.in(selection)) {
            Entity entity = name.entity();
            if (name.role() == Occurrence.Role.USE && entity.address().isPresent()
                    && isSimpleName(tokens, tokens.indexAt(name.region().start()))
                    && names.declarationOf(entity).filter(selection::contains).isEmpty()) {
                Entity.Address address = entity.address().get();
                String type = (address.packageName().isEmpty() ? "" : address.packageName() + ".")
                        + String.join(".", address.typeNames());
                if (List.of("", "<init>").contains(address.binary().memberName())) {
                    types.add(type);
                } else if (names.declarationOf(entity).isEmpty() && isImported(entity, type, tree)) {
                    members.add(type + "." + entity.name() + (entity.isCallable() ? CALL : ""));
                }
            }
        }
        return new CopiedImports(List.copyOf(types), List.copyOf(members));
    }

    /** An import of all static members brings inherited methods too. A constant may be a label, which needs none. */
    private static boolean isImported(Entity member, String owner, SyntaxTree tree) {
        return STATIC_MEMBERS.contains(member.style()) && tree.root().getImports().stream()
                .filter(ImportDeclaration::isStatic).anyMatch(line -> line.isOnDemand()
                        ? member.isCallable() || owner.equals(line.getName())
                        : simpleName(String.valueOf(line.getName())).equals(member.name()));
    }

    public boolean isEmpty() {
        return types.isEmpty() && members.isEmpty();
    }

    /**
     * What a file must import if the code replaces its selection, each as it stands after {@code import}. A name that
     * already has a meaning in the file keeps that.
     *
     * @param names those of the file, which are asked for only if it mentions one of the copied ones
     */
    public List<String> missingIn(SourceFile file, Region selection, String code, Supplier<NameIndex> names) {
        SyntaxTree before = LargeStack.call(() -> SourceParser.parse(file));
        Set<String> wanted = namesInCode(file.text(), selection, code);
        wanted.removeAll(MentionedNames.of(new SourceFile(Path.of("pasted code"), code)).declared());
        Set<String> inScope = new HashSet<>(List.of("", "java.lang", RuntimeTypes.PACKAGE, before.packageName()));
        for (ImportDeclaration line : before.root().getImports()) {
            if (line.isOnDemand()) {
                inScope.add(line.getName());
            } else {
                wanted.remove(simpleName(String.valueOf(line.getName())));
            }
        }
        List<String> missing = new ArrayList<>();
        for (String entry : Stream.concat(types.stream(), members.stream()).toList()) {
            String name = entry.replace(CALL, "");
            String simple = simpleName(name);
            String qualifier = name.substring(0, Math.max(0, name.lastIndexOf('.')));
            if (!inScope.contains(qualifier) && wanted.remove(simple) && !hasMeaning(simple, before.lexemes(), names)) {
                missing.add((members.contains(entry) ? "static " : "") + name);
            }
        }
        return missing;
    }

    /** None if the code lands in a comment or a literal. */
    private static Set<String> namesInCode(String text, Region selection, String code) {
        Lexemes tokens = Scanner.scan(text.substring(0, selection.start()) + code + text.substring(selection.end()));
        return IntStream.range(tokens.indexAt(selection.start()), tokens.indexAt(selection.start() + code.length()))
                .filter(at -> isSimpleName(tokens, at)).mapToObj(tokens::symbol)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static boolean hasMeaning(String name, Lexemes tokens, Supplier<NameIndex> names) {
        return IntStream.range(0, tokens.size()).filter(at -> tokens.is(at, name) && isSimpleName(tokens, at))
                .mapToObj(tokens::get).map(Lexeme::start).anyMatch(offset -> names.get().at(offset).isPresent());
    }

    private static boolean isSimpleName(Lexemes tokens, int at) {
        return tokens.isName(at) && !tokens.is(at - 1, ".") && !tokens.is(at - 1, "?.") && !tokens.is(at - 1, "::");
    }

    private static String simpleName(String qualified) {
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }
}
