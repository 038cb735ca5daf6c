package org.rangedsl.ide.corrections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.ide.analysis.Remarks;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.Occurrence;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Removes unused imports, adds missing ones, names each type of a package on its own, and sorts them into groups. */
public final class ImportOrganizer {
    /** Eclipse's own, in which {@code #} marks a group of static imports. */
    public static final String DEFAULT_ORDER = "java;javax;org;com";
    private static final String STATIC = "static ";

    private final Analysis analysis;
    private final SyntaxTree tree;
    private final List<String> groups = new ArrayList<>();
    /** Each line without its {@code import} and semicolon, with the comments before and after it. */
    private final Map<String, Comments> lines = new HashMap<>();
    private final StringBuilder orphans = new StringBuilder();

    private record Comments(String before, String after) {
        static final Comments NONE = new Comments("", "");
    }

    /** Takes Eclipse's setting for the order: the starts of names, with semicolons between them. */
    public ImportOrganizer(Analysis analysis, String order) {
        this.analysis = analysis;
        tree = LargeStack.call(() -> SourceParser.parse(analysis.file()));
        groups.addAll(List.of(order.replaceFirst(";$", "").replace("\\", "").split(";", -1)));
        if (!groups.contains("#")) {
            groups.add(0, "#");
        }
    }

    /** Whether it is known which names the file uses. */
    public boolean isPossible() {
        return tree.errors().isEmpty();
    }

    /** The types that could be meant, for each name that is missing an import. */
    public List<List<String>> candidates() {
        return analysis.diagnostics().stream().map(found -> analysis.fixes().get(found).stream().map(Action::title)
                        .filter(title -> title.startsWith("Import ")).map(title -> title.substring("Import ".length()))
                        .toList()).filter(names -> !names.isEmpty()).distinct().toList();
    }

    /** Takes the user's choice among those candidates that are not alone. */
    public List<Edit> edits(List<String> chosen) {
        if (!isPossible()) {
            return List.of();
        }
        Set<String> used = Remarks.namesBelowImports(tree);
        List<ImportDeclaration> imports = tree.root().getImports();
        int done = imports.isEmpty() ? 0 : Nodes.region(imports.get(0)).start();
        for (ImportDeclaration line : imports) {
            int end = endWithComment(Nodes.region(line).end());
            String text = analysis.file().text();
            String inner = String.join(" ", commentsIn(Nodes.region(line)));
            keep(replacementOf(line, used), new Comments(text.substring(done, Nodes.region(line).start())
                    .replaceFirst("^[\\s;]+", "") + inner + (inner.isEmpty() ? "" : newline()),
                    text.substring(Nodes.region(line).end(), end)));
            done = end;
        }
        Stream.concat(chosen.stream(), candidates().stream().filter(names -> names.size() == 1).flatMap(List::stream))
                .forEach(name -> lines.putIfAbsent(name, Comments.NONE));
        return replace(imports.isEmpty() ? Optional.empty()
                : Optional.of(new Region(Nodes.region(imports.get(0)).start(), done)));
    }

    private List<String> commentsIn(Region region) {
        return Scanner.scan(region.in(tree.file().text())).all().stream()
                .filter(token -> token.isHidden() && token.kind() != Lexeme.Kind.WHITESPACE)
                .map(token -> token.region().in(region.in(tree.file().text()))).toList();
    }

    private void keep(List<String> names, Comments comments) {
        if (names.isEmpty() || lines.containsKey(names.get(0))) {
            orphans.append(comments.before()).append(comments.after().strip())
                    .append(comments.after().isBlank() ? "" : newline());
        } else {
            lines.put(names.get(0), comments);
        }
        names.forEach(name -> lines.putIfAbsent(name, Comments.NONE));
    }

    private List<String> replacementOf(ImportDeclaration line, Set<String> used) {
        String name = line.getName();
        if (analysis.facts().unused().stream().anyMatch(unused -> unused.region().equals(Nodes.region(line)))) {
            return List.of();
        } else if (line.isModule() || line.isOnDemand() && line.isStatic()) {
            return List.of(line.isModule() ? "module " + name : STATIC + name + ".*");
        } else if (!line.isOnDemand()) {
            return used.contains(name.substring(name.lastIndexOf('.') + 1))
                    ? List.of((line.isStatic() ? STATIC : "") + name) : List.of();
        }
        List<String> offered = TypeCatalogue.of(analysis.project().sources(), analysis.project().classPath()).all()
                .filter(type -> type.packageName().equals(name)).map(TypeCatalogue.Type::simpleName).toList();
        return offered.isEmpty() ? List.of(name + ".*") : offered.stream()
                .filter(simple -> used.contains(simple) && means(simple, name + "." + simple))
                .map(simple -> name + "." + simple).toList();
    }

    /** A name that is resolved nowhere stands in a comment or in code with errors. */
    private boolean means(String simple, String qualified) {
        List<Entity> meanings = tree.mentions(simple, Nodes.region(tree.root())).stream()
                .flatMap(offset -> analysis.facts().names().at(offset).stream()).map(Occurrence::entity).toList();
        return meanings.isEmpty() || meanings.stream().flatMap(entity -> entity.address().stream())
                .anyMatch(address -> address.namesTopLevelType() && address.topLevelName().equals(qualified));
    }

    private int endWithComment(int end) {
        LineMap map = tree.file().lines();
        int lineEnd = map.start(map.line(end)) + map.text(map.line(end)).length();
        String rest = tree.file().text().substring(end, lineEnd);
        return rest.matches("\\s*(//.*|/\\*((?!\\*/).)*\\*/\\s*)") ? lineEnd : end;
    }

    private List<Edit> replace(Optional<Region> present) {
        String block = (orphans + lines.keySet().stream().sorted()
                .collect(Collectors.groupingBy(this::groupOf, TreeMap::new, Collectors.mapping(
                        name -> lines.get(name).before() + "import " + name + ";" + lines.get(name).after(),
                        Collectors.joining(newline()))))
                .values().stream().collect(Collectors.joining(newline() + newline()))).stripTrailing();
        String text = tree.file().text();
        if (present.isEmpty()) {
            int start = tree.root().getPackageDeclaration() == null ? -1
                    : endWithComment(Nodes.region(tree.root().getPackageDeclaration()).end());
            int top = text.startsWith(Scanner.SCRIPT_MARK) ? tree.file().lines().start(2) : 0;
            return block.isEmpty() ? List.of() : List.of(start < 0
                    ? new Edit(Region.at(top), block + newline() + newline())
                    : new Edit(Region.at(start), newline() + newline() + block));
        }
        int end = block.isEmpty() ? text.length() - text.substring(present.get().end()).stripLeading().length()
                : present.get().end();
        return Edit.between(text, text.substring(0, present.get().start()) + block + text.substring(end));
    }

    /** The group with the longest start that fits. Others follow all groups, each with those of its first word. */
    private String groupOf(String line) {
        String name = line.startsWith(STATIC) ? "#" + line.substring(STATIC.length()) : line;
        return groups.stream().filter(start -> start.startsWith("#") == name.startsWith("#")
                        && (start.replace("#", "").isEmpty() || (name + ".").startsWith(start + ".")))
                .max(Comparator.comparingInt(String::length))
                .map(start -> String.format(Locale.ROOT, "%04d", groups.indexOf(start)))
                .orElse("other " + name.split("[. ]", 2)[0]);
    }

    private String newline() {
        return tree.file().lines().terminator();
    }
}
