package org.rangedsl.ide.navigation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.syntax.FileOutline;
import org.rangedsl.ide.syntax.Symbol;
import org.rangedsl.parser.SourceParser;

/** Finds the types and members of some files by their names. */
public final class SymbolSearch {
    private static final Map<SourceFile, List<Symbol>> OUTLINES = Collections.synchronizedMap(new WeakHashMap<>());

    /** The container is the package and the types around the symbol. */
    public record Hit(SourceFile file, Symbol symbol, String container) { }

    private SymbolSearch() {
    }

    /** Those whose name has the letters of a query in their order, in any case; the closest first. */
    public static List<Hit> in(List<SourceFile> files, String query) {
        Pattern letters = Pattern.compile(query.codePoints().mapToObj(Character::toString).map(Pattern::quote)
                .collect(Collectors.joining(".*?")), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return files.stream().flatMap(file -> hits(file, OUTLINES.computeIfAbsent(file,
                        key -> LargeStack.call(() -> FileOutline.of(SourceParser.parse(key)))),
                        DeclarationFinder.topLevel(file).packageName()))
                .filter(hit -> letters.matcher(hit.symbol().name()).find())
                .sorted(Comparator.comparing(
                        hit -> !hit.symbol().name().regionMatches(true, 0, query, 0, query.length()))).toList();
    }

    private static Stream<Hit> hits(SourceFile file, List<Symbol> symbols, String container) {
        return symbols.stream().flatMap(symbol -> Stream.concat(Stream.of(new Hit(file, symbol, container)),
                hits(file, symbol.children(), container.isEmpty() ? symbol.name() : container + "." + symbol.name())));
    }
}
