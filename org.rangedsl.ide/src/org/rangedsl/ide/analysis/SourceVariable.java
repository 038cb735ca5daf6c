package org.rangedsl.ide.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * A variable that the user has declared, for a debugger that sees those of the generated Java.
 *
 * @param parts the base, offset and length that stand for a span in the code ahead: variables, or numbers. They are
 *     not always named after it, since no copy is made of a part that another variable holds.
 */
public record SourceVariable(String name, List<String> parts) {
    private static final Pattern TRIPLE = Pattern.compile("([\\w$]+),\\s+([\\w$]+),\\s+([\\w$]+)");

    private static final Pattern RECEIVER = Pattern.compile("Spans\\.\\w+\\(\\s*" + TRIPLE + "[,)]");
    private static final Pattern BASE = Pattern.compile("([\\w$]+\\$base\\d*) = ");

    /** Those in scope on a line, in the order of their declarations. */
    public static List<SourceVariable> onLine(int line, SourceFile source, Optional<GeneratedFile> java) {
        SyntaxTree tree = LargeStack.call(() -> SourceParser.parse(source));
        LocalScopes scopes = new LocalScopes(tree.root());
        Lexemes tokens = tree.lexemes();
        int start = source.lines().start(Math.max(1, Math.min(line, source.lines().count())));
        return IntStream.iterate(tokens.indexAt(start), at -> at < tokens.size()
                        && source.lines().line(tokens.get(at).start()) <= line, at -> at + 1)
                .mapToObj(at -> scopes.visibleAt(tokens.get(at).start())).flatMap(List::stream).distinct()
                .sorted(Comparator.comparingInt(variable -> Nodes.region(variable).start()))
                .map(variable -> new SourceVariable(variable.getName(), tree
                        .mentions(variable.getName(), new Region(start, source.text().length())).stream()
                        .filter(use -> scopes.resolve(variable.getName(), use).filter(variable::equals).isPresent())
                        .flatMap(use -> java.stream().flatMap(file ->
                                partsAt(new Region(use, use + variable.getName().length()), source, file).stream()))
                        .findFirst().or(() -> java.flatMap(file -> baseMadeIn(Nodes.region(variable), file)))
                        .orElse(List.of())))
                .toList();
    }

    /** The parts of a receiver are traced to the whole call, of which they are the first arguments. */
    private static Optional<List<String>> partsAt(Region use, SourceFile source, GeneratedFile java) {
        Optional<Region> call = java.trace().segments().stream().map(segment -> segment.source())
                .filter(place -> place.start() == use.start() && place.end() > use.end())
                .min(Comparator.comparingInt(Region::end)).filter(any -> source.text().startsWith(".", use.end()));
        return tripleIn(TRIPLE, use::contains, java)
                .or(() -> call.flatMap(place -> tripleIn(RECEIVER, place::equals, java)));
    }

    private static Optional<List<String>> tripleIn(Pattern form, Predicate<Region> isOrigin, GeneratedFile java) {
        String text = java.trace().segments().stream().filter(segment -> isOrigin.test(segment.source()))
                .map(segment -> segment.generated().in(java.text())).collect(Collectors.joining());
        return form.matcher(text).results().findFirst()
                .map(found -> List.of(found.group(1), found.group(2), found.group(3)));
    }

    /** A base that only a later span reads has that one's name. */
    private static Optional<List<String>> baseMadeIn(Region declaration, GeneratedFile java) {
        List<Region> statement = java.trace().segments().stream()
                .filter(part -> part.source().contains(declaration) && part.source().end() <= declaration.end() + 1)
                .map(part -> part.generated()).toList();
        return Optional.of(BASE.matcher(java.text()).results()
                .filter(found -> statement.stream().anyMatch(part -> part.contains(Region.at(found.end()))))
                .map(found -> found.group(1)).toList()).filter(bases -> bases.size() == 1);
    }
}
