package org.rangedsl.ide.analysis;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.Variable;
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
    private static final Pattern TRIPLE = Pattern.compile("(?<![\\w$])(?=([\\w$]+),\\s+([\\w$]+),\\s+([\\w$]+)[,)])");
    private static final Pattern WINDOW = Pattern.compile("Windows\\.slice\\(\\s*([\\w$]+),\\s+([\\w$]+),");
    private static final Pattern BASE_READ = Pattern.compile("(?<![\\w$])([\\w$]+\\$base\\d*)");
    private static final Pattern BASE = Pattern.compile("([\\w$]+\\$base\\d*) = ");
    private static final String CHANGE_AFTER = "[\\s)]*(([-+*/%&|^]|<<|>>>?|\\?\\?)?=(?!=)|\\+\\+|--)";
    private static final String CHANGE_BEFORE = "(\\+\\+|--|\\bout)[\\s(]*";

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
                .map(variable -> new SourceVariable(variable.getName(), java
                        .flatMap(file -> partsOf(variable, start, tree, scopes, file)).orElse(List.of())))
                .toList();
    }

    /** From the next use; if there is none, from the last, as long as its parts keep their values. */
    private static Optional<List<String>> partsOf(Variable variable, int place, SyntaxTree tree, LocalScopes scopes,
            GeneratedFile java) {
        String name = variable.getName();
        IntPredicate isInScope = at -> scopes.resolve(name, at).filter(variable::equals).isPresent();
        List<Region> uses = tree.mentions(name, Nodes.region(tree.root())).stream().filter(isInScope::test)
                .map(use -> new Region(use, use + name.length())).toList();
        return uses.stream().filter(use -> use.start() >= place)
                .flatMap(use -> partsAt(use, java).stream()).findFirst()
                .or(() -> Lists.reverse(uses).stream().filter(use -> use.start() < place)
                        .flatMap(use -> partsAt(use, java).filter(parts -> {
                            Region rest = restOfScope(use, isInScope, tree.lexemes());
                            Region life = new Region(Math.min(Nodes.region(variable).end(), use.start()), rest.end());
                            return rest.contains(place) && !assigns(life.in(tree.file().text()), List.of(name))
                                    && !assigns(javaOf(rest, java), parts);
                        }).stream()).findFirst())
                .or(() -> baseMadeIn(Nodes.region(variable), java));
    }

    private static Region restOfScope(Region use, IntPredicate isInScope, Lexemes tokens) {
        int last = tokens.indexAt(use.start());
        while (last + 1 < tokens.size() && isInScope.test(tokens.get(last + 1).start())) {
            last++;
        }
        return new Region(use.start(), tokens.get(last).end());
    }

    private static String javaOf(Region source, GeneratedFile java) {
        return java.trace().segments().stream()
                .filter(part -> part.source().start() >= source.start() && part.source().start() < source.end())
                .map(part -> part.generated().in(java.text())).collect(Collectors.joining());
    }

    /** It errs towards yes, and then the span is not shown. */
    private static boolean assigns(String code, List<String> names) {
        return names.stream().map(name -> "(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])").anyMatch(
                name -> Pattern.compile(name + CHANGE_AFTER + "|" + CHANGE_BEFORE + name).matcher(code).find());
    }

    /** The parts for one use: three arguments in a row, or a base and the window that a slice is cut from. */
    private static Optional<List<String>> partsAt(Region use, GeneratedFile java) {
        Optional<String> base = groupsFor(use, BASE_READ, java).map(names -> names.get(0));
        return groupsFor(use, WINDOW, java).map(window -> base.map(name -> List.of(name, window.get(0), window.get(1))))
                .orElseGet(() -> groupsFor(use, TRIPLE, java));
    }

    /** Those of the first match whose groups are all traced to a use. */
    private static Optional<List<String>> groupsFor(Region use, Pattern form, GeneratedFile java) {
        return form.matcher(java.text()).results().filter(found -> IntStream.rangeClosed(1, found.groupCount())
                        .allMatch(group -> use.contains(java.trace().segmentAt(found.start(group)).source())))
                .findFirst().map(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::group).toList());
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
