package org.rangedsl.driver;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.MentionedNames;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.lexer.TypeSkipper;
import org.rangedsl.parser.StatementSpans;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.SyntaxTree;

/** Knows which errors may only echo a syntax error in a declaration, in the same file or in another. */
final class SyntaxErrorEchoes {

    private static final Set<String> AFTER_TYPE_NAME = Set.of("{", "extends", "implements");
    private static final Set<String> BEFORE_TYPE_NAME = Set.of("class", "interface", "enum", "record", "@interface");
    private static final Set<DiagnosticCode> ABOUT_NAMES =
            Set.of(DiagnosticCode.UNRESOLVED_NAME, DiagnosticCode.PATTERN_UNKNOWN_PROPERTY);

    private static final Pattern ABOUT_OVERLOADS = Pattern.compile("no suitable |cannot be applied|do not suit");

    private final Set<String> names = new HashSet<>();
    private final Map<SourceFile, SyntaxTree> damagedFiles = new LinkedHashMap<>();
    private boolean isAnyNameLost;

    /** Records the stretches of a file that its syntax errors have spoilt. */
    void note(SyntaxTree tree, List<Region> damage) {
        if (tree.isRefused()) {
            isAnyNameLost = true;
            damagedFiles.put(tree.file(), tree);
        }
        for (Region stretch : damage) {
            if (!Members.isInBody(stretch, tree.root())) {
                damagedFiles.put(tree.file(), tree);
                noteNames(tree, stretch);
            }
        }
    }

    /** Records the names that the broken declarations in a stretch seem to declare. */
    private void noteNames(SyntaxTree tree, Region stretch) {
        Lexemes tokens = Scanner.scan(tree.file().text());
        int token = Math.min(tokens.indexAt(stretch.start()), tokens.size() - 1);
        boolean isAfterToken = token > 0 && tokens.get(token).start() > stretch.start();
        int first = new StatementSpans(tokens).first(isAfterToken ? token - 1 : token);
        Set<String> declared = new HashSet<>();
        int at = TypeSkipper.afterAnnotations(tokens, first);
        boolean isInValue = false;
        while (at < tokens.size() && (tokens.get(at).start() < stretch.end()
                || !tokens.is(at, ";") && !tokens.is(at, "{") && !tokens.is(at, "}"))) {
            if (tokens.isName(at) && !isInValue && mayBeDeclared(tokens, at, tree.file())) {
                declared.add(tokens.symbol(at));
            }
            isInValue = tokens.is(at, "=") || isInValue && !tokens.is(at, ";");
            at = TypeSkipper.afterAnnotations(tokens, tokens.after(at));
        }
        if (tokens.is(first, "package")) {
            declared.addAll(MentionedNames.of(tree.file()).declared());
        }
        names.addAll(declared);
        isAnyNameLost |= tokens.is(first, "package") || tokens.is(first, "import")
                // A comma that had to go may have followed a field's name.
                || stretch.in(tree.file().text()).equals(",") && tokens.is(at, ";")
                || declared.stream().allMatch(name -> Character.isUpperCase(name.charAt(0)));
    }

    /** Where a member's name is missing, its type stands last, and is not declared here. */
    private static boolean mayBeDeclared(Lexemes tokens, int at, SourceFile file) {
        String name = tokens.symbol(at);
        boolean looksLikeType = Character.isUpperCase(name.charAt(0)) && !name.equals(name.toUpperCase(Locale.ROOT));
        return BEFORE_TYPE_NAME.contains(tokens.symbol(at - 1)) || !looksLikeType && !tokens.is(at + 1, ".")
                || AFTER_TYPE_NAME.contains(tokens.symbol(at + 1))
                || (!tokens.isName(at + 1) || mayStartConstructor(tokens, at))
                        && MentionedNames.of(file).declared().contains(name);
    }

    /** As in {@code Point int x)}, where the parenthesis is missing. */
    private static boolean mayStartConstructor(Lexemes tokens, int at) {
        return tokens.isName(at + 2) || tokens.is(at + 2, "<") || tokens.is(at + 2, "[");
    }

    /** The syntax errors of the files whose declarations are damaged. */
    List<Diagnostic> causes() {
        return damagedFiles.values().stream().flatMap(tree -> tree.errors().stream()).toList();
    }

    /** Whether a diagnostic in a file may only echo a recorded syntax error. */
    boolean mayInclude(Diagnostic diagnostic, SyntaxTree tree) {
        if (damagedFiles.isEmpty() || diagnostic.code() == DiagnosticCode.SYNTAX
                || diagnostic.code() == DiagnosticCode.LIMIT_EXCEEDED) {
            return false;
        }
        boolean missesName =
                ABOUT_NAMES.contains(diagnostic.code()) || ABOUT_OVERLOADS.matcher(diagnostic.message()).find();
        if (diagnostic.code() == DiagnosticCode.TYPE_UNKNOWN || isAnyNameLost && missesName
                || damagedFiles.containsKey(tree.file()) && !Members.isInCode(diagnostic.region(), tree.root())) {
            return true;
        }
        Lexemes tokens = tree.lexemes();
        StatementSpans spans = new StatementSpans(tokens);
        int token = tokens.indexAt(diagnostic.region().start());
        String head = tree.mended().text().substring(tokens.get(spans.first(token)).start(),
                tokens.get(spans.endOfHead(token)).end());
        return Stream.of((head + " " + diagnostic.message()).split("\\P{javaJavaIdentifierPart}+"))
                .anyMatch(names::contains);
    }
}
