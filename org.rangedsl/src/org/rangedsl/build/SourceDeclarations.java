package org.rangedsl.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.javac.TopLevelTypes;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.lexer.Scanner;

/** The tokens of a source that other files can depend on: all but its bodies, and the imports that only those need. */
record SourceDeclarations(List<String> tokens) {
    private static final Pattern FLATTENED = Pattern.compile(
            "(ReadOnly)?(Boolean|Byte|Char|Short|Int|Long|Float|Double|Variant)?Span|Variant");
    private static final Pattern NEW_SYNTAX =
            Pattern.compile("Span < (boolean|byte|char|short|int|long|float|double) >|[(,] params (ReadOnly)?Span <");
    private static final Set<String> IMPLICIT_TYPES = Set.of("Span", "ReadOnlySpan", "Variant");

    static SourceDeclarations of(SourceFile source) {
        Lexemes lexemes = Scanner.scan(source.text());
        List<String> declarations = outside(TopLevelTypes.bodiesIn(lexemes), lexemes);
        List<String> tokens = withoutNeedlessImports(
                source.isJava() || areTwinsSettled(declarations) ? declarations : outside(List.of(), lexemes));
        // No file that Lombok may change is trusted to have twins, and javac warns of what a comment deprecates.
        tokens.add(source.isJava() + " " + source.text().contains("lombok"));
        lexemes.all().stream().filter(token -> token.isHidden()
                        && token.region().in(source.text()).contains("@deprecated"))
                .map(comment -> lexemes.indexAt(comment.end()))
                .forEach(next -> tokens.add("@deprecated " + headerAt(next, lexemes)));
        return new SourceDeclarations(tokens);
    }

    ExportedSignatures signatures(SourceFile source) {
        return new ExportedSignatures(Fingerprint.of(String.join("\n", tokens)), MentionedNames.of(source).declared());
    }

    private static List<String> outside(List<Region> bodies, Lexemes lexemes) {
        List<String> tokens = new ArrayList<>();
        int next = 0;
        for (int at = 0; at < lexemes.size(); at++) {
            Lexeme token = lexemes.get(at);
            while (next < bodies.size() && bodies.get(next).end() <= token.start()) {
                next++;
            }
            if (next == bodies.size() || token.start() < bodies.get(next).start()) {
                tokens.add(token.text());
            }
        }
        return tokens;
    }

    /** Other files call twins only in a file that is RangeDSL at first sight, which may show in a body alone. */
    private static boolean areTwinsSettled(List<String> declarations) {
        return declarations.stream().noneMatch(FLATTENED.asMatchPredicate())
                || !declarations.contains("rangedsl") && !Collections.disjoint(declarations, IMPLICIT_TYPES)
                || NEW_SYNTAX.matcher(String.join(" ", declarations)).find();
    }

    private static List<String> withoutNeedlessImports(List<String> tokens) {
        List<String> kept = new ArrayList<>();
        Deque<List<String>> imports = new ArrayDeque<>();
        boolean isInImport = false;
        for (String token : tokens) {
            if (token.equals("import")) {
                imports.add(new ArrayList<>());
                isInImport = true;
            }
            (isInImport ? imports.getLast() : kept).add(token);
            isInImport &= !token.equals(";");
        }
        Set<String> named = new HashSet<>(kept);
        imports.stream().filter(line -> line.contains("*") || line.contains("module")
                || line.size() > 1 && named.contains(line.get(line.size() - 2))).forEach(kept::addAll);
        return kept;
    }

    private static String headerAt(int start, Lexemes lexemes) {
        return IntStream.range(start, lexemes.size()).mapToObj(lexemes::symbol)
                .takeWhile(token -> !List.of("{", ";", "=").contains(token)).collect(Collectors.joining(" "));
    }
}
