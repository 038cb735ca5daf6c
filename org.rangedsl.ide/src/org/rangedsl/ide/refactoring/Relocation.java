package org.rangedsl.ide.refactoring;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.names.DeclarationFinder;
import org.rangedsl.ide.names.Entity;
import org.rangedsl.ide.names.NameIndex;
import org.rangedsl.ide.navigation.Lookup;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** Moves files to other packages, with their package lines and all that imports or names their types. */
public final class Relocation {
    private final Project project;
    private final CancelIndicator cancel;
    private final Map<Path, Destination> destinations;
    /** The new package of each top-level type that moves, by its old qualified name. */
    private final Map<String, String> moved = new HashMap<>();

    /** Where a file goes. */
    public record Destination(Path path, String packageName) { }

    private Relocation(Project project, Map<Path, Destination> destinations, CancelIndicator cancel) {
        this.project = project;
        this.destinations = destinations;
        this.cancel = cancel;
        destinations.forEach((path, target) -> project.source(path).map(DeclarationFinder::topLevel)
                .filter(types -> !types.packageName().equals(target.packageName()))
                .ifPresent(types -> types.qualifiedNames().forEach(name -> moved.put(name, target.packageName()))));
    }

    public static ChangePlan ofFiles(Project project, Map<Path, Destination> destinations, CancelIndicator cancel) {
        for (Map.Entry<Path, Destination> move : destinations.entrySet()) {
            Destination target = move.getValue();
            if (!target.packageName().isEmpty() && !SourceVersion.isName(target.packageName())) {
                return ChangePlan.refused("'" + target.packageName() + "' is no name for a package.");
            } else if (project.source(target.path()).isPresent() && !destinations.containsKey(target.path())) {
                return ChangePlan.refused(target.path().getFileName() + " is there already.");
            }
        }
        return new Relocation(project, destinations, cancel).plan();
    }

    /** The edits of the files that get another package, for copies of which no other file knows yet. */
    static Map<Path, List<Edit>> editsWithin(Project project, Map<Path, Destination> destinations,
            CancelIndicator cancel) {
        Relocation relocation = new Relocation(project, destinations, cancel);
        return relocation.editsOf(project.sources().stream().filter(file -> destinations.containsKey(file.path())
                && !DeclarationFinder.topLevel(file).packageName().equals(destinations.get(file.path()).packageName()))
                .toList(), Set.of());
    }

    /** Takes the sources that the package is looked for in. Packages below it stay. */
    public static Map<Path, Destination> renaming(String from, String to, Stream<SourceFile> sources) {
        Map<Path, Destination> destinations = new LinkedHashMap<>();
        sources.filter(file -> DeclarationFinder.topLevel(file).packageName().equals(from))
                .forEach(file -> destinations.put(file.path(), inPackage(to, file)));
        return destinations;
    }

    /** In the same source folder. A file that is not in the folder of its package stays where it is. */
    public static Destination inPackage(String packageName, SourceFile file) {
        String old = DeclarationFinder.topLevel(file).packageName();
        Path below = Path.of(old.replace('.', '/')).resolve(file.path().getFileName());
        if (!file.path().endsWith(below)) {
            return new Destination(file.path(), packageName);
        }
        Path root = file.path().resolve("../".repeat(below.getNameCount())).normalize();
        return new Destination(root.resolve(packageName.replace('.', '/')).resolve(below.getFileName()), packageName);
    }

    private ChangePlan plan() {
        List<String> simpleNames = moved.keySet().stream().map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
        Set<String> emptied = moved.keySet().stream().map(Relocation::packageOf).collect(Collectors.toSet());
        project.sources().stream().filter(file -> !destinations.containsKey(file.path()))
                .forEach(file -> emptied.remove(DeclarationFinder.topLevel(file).packageName()));
        List<SourceFile> concerned = project.sources().stream().filter(file -> destinations.containsKey(file.path())
                || Stream.concat(simpleNames.stream(), emptied.stream()).anyMatch(file.text()::contains)).toList();
        Map<Path, List<Edit>> edits = editsOf(concerned, emptied);
        Map<Path, Path> moves = new LinkedHashMap<>(Maps.transformValues(destinations, Destination::path));
        moves.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
        Set<Path> users = concerned.stream().map(SourceFile::path).collect(Collectors.toSet());
        Trial trial = new Trial(project, cancel);
        return trial.check(new ChangePlan(edits, moves, Map.of(), trial.twiceDeclared(concerned), List.of()), users);
    }

    private Map<Path, List<Edit>> editsOf(List<SourceFile> concerned, Set<String> emptied) {
        Map<SourceFile, NameIndex> indexes = Lookup.indexes(project, concerned, cancel);
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        for (SourceFile file : concerned) {
            edits.put(file.path(), new FileChange(file, emptied).edits(indexes.getOrDefault(file, NameIndex.EMPTY)));
        }
        edits.values().removeIf(List::isEmpty);
        return edits;
    }

    /** Takes a qualified name that may go on after its top-level type. */
    private String renamed(String name) {
        return moved.entrySet().stream().filter(type -> (name + ".").startsWith(type.getKey() + ".")).findFirst()
                .map(type -> prefix(type.getValue()) + name.substring(prefix(packageOf(type.getKey())).length()))
                .orElse(name);
    }

    private static String packageOf(String qualifiedName) {
        return qualifiedName.substring(0, Math.max(0, qualifiedName.lastIndexOf('.')));
    }

    private static String prefix(String packageName) {
        return packageName.isEmpty() ? "" : packageName + ".";
    }

    /** The edits of one file, whether it moves or only uses what does. */
    private final class FileChange {
        private final SourceFile file;
        private final SyntaxTree tree;
        private final Set<String> emptied;
        private final String oldPackage;
        private final String newPackage;
        private final List<Edit> edits = new ArrayList<>();
        private final Set<String> imports = new TreeSet<>();

        FileChange(SourceFile file, Set<String> emptied) {
            this.file = file;
            this.emptied = emptied;
            tree = LargeStack.call(() -> SourceParser.parse(file));
            oldPackage = DeclarationFinder.topLevel(file).packageName();
            newPackage = destinations.containsKey(file.path()) ? destinations.get(file.path()).packageName()
                    : oldPackage;
        }

        List<Edit> edits(NameIndex names) {
            if (!newPackage.equals(oldPackage)) {
                edits.add(PackageLines.change(file, newPackage));
            }
            tree.root().getImports().stream().filter(line -> line.getName() != null).forEach(this::change);
            Region code = new Region(Imports.endOfHeader(tree.lexemes()), file.text().length());
            names.in(code).forEach(name -> name.entity().address().filter(Entity.Address::namesTopLevelType)
                    .ifPresent(type -> change(name.region(), type)));
            DocLinks.in(file).forEach(link -> link.types().forEach(this::changeLink));
            return Imports.add(imports, file, edits);
        }

        private void change(ImportDeclaration line) {
            String name = renamed(line.getName());
            boolean isPointless = line.isOnDemand() ? emptied.contains(line.getName())
                    : !line.isStatic() && packageOf(name).equals(newPackage)
                            && !packageOf(line.getName()).equals(oldPackage);
            if (isPointless) {
                edits.add(Edit.removing(Nodes.region(line), file));
            } else if (!name.equals(line.getName())) {
                edits.add(new Edit(Nodes.region(line), "import " + (line.isStatic() ? "static " : "") + name
                        + (line.isOnDemand() ? ".*;" : ";")));
            }
        }

        private void change(Region name, Entity.Address type) {
            Lexemes tokens = tree.lexemes();
            int token = tokens.indexAt(name.start());
            String home = moved.getOrDefault(type.topLevelName(), type.packageName());
            boolean hasMoved = !home.equals(type.packageName());
            if (tokens.is(token - 1, ".")) {
                int first = token - 2 * type.packageName().split("\\.").length;
                if (hasMoved) {
                    edits.add(new Edit(new Region(tokens.get(first).start(), name.start()), prefix(home)));
                }
            } else if (!home.equals(newPackage) && !home.isEmpty() && (hasMoved || home.equals(oldPackage))
                    && tree.root().getImports().stream().noneMatch(line -> line.isOnDemand()
                            ? home.equals(line.getName()) : type.topLevelName().equals(line.getName()))) {
                imports.add(prefix(home) + type.typeNames().get(0));
            }
        }

        private void changeLink(Region type) {
            String name = type.in(file.text());
            if (name.contains(".") && !renamed(name).equals(name)) {
                edits.add(new Edit(type, renamed(name)));
            }
        }
    }
}
