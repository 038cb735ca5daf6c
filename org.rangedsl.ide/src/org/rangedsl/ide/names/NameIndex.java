package org.rangedsl.ide.names;

import static org.rangedsl.code.Invariant.require;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.names.Occurrence.Role;
import org.rangedsl.ide.names.SketchNames.Found;
import org.rangedsl.ide.names.SketchNames.Written;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.scoping.PatternTypes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** The names of one file that could be resolved. */
public final class NameIndex {
    /** The index of a file that the compiler could not look into. */
    public static final NameIndex EMPTY = new NameIndex(new TreeMap<>());

    private final NavigableMap<Integer, Occurrence> byStart;

    private NameIndex(NavigableMap<Integer, Occurrence> byStart) {
        this.byStart = byStart;
    }

    /** Most names are copied into the sketch. Those that a construct has replaced are then asked of the model. */
    public static NameIndex of(Semantics semantics) {
        SyntaxTree tree = semantics.tree();
        SketchNames sketch = new SketchNames(require(semantics.sketch(), "the file's sketch"));
        NavigableMap<Integer, Found> found = new TreeMap<>();
        sketch.copied().forEach((region, name) -> found.put(region.start(), name));
        Map<Variable, Lexeme> declarations = new LinkedHashMap<>();
        for (int at = 0; at < tree.lexemes().size(); at++) {
            Lexeme name = tree.lexemes().get(at);
            if (name.kind() == Lexeme.Kind.NAME && !found.containsKey(name.start())) {
                EObject node = Nodes.at(tree.root(), name.start());
                if (node instanceof Variable variable && name.text().equals(variable.getName())) {
                    declarations.put(variable, name);
                } else {
                    replaced(node, name.text(), semantics).ifPresent(meaning -> found.put(name.start(), meaning));
                }
            }
        }
        placeDeclarations(sketch.written(), declarations, found, LocalScopes.of(semantics));
        EntityDescriber entities = EntityDescriber.in(semantics);
        NavigableMap<Integer, Occurrence> byStart = new TreeMap<>();
        found.forEach((start, name) -> byStart.put(start, new Occurrence(
                tree.lexemes().get(tree.lexemes().indexAt(start)).region(), entities.of(name.element()), name.role())));
        return new NameIndex(byStart);
    }

    private static Optional<Found> replaced(EObject node, String name, Semantics semantics) {
        if (node instanceof PropertyName property) {
            return new PatternTypes(semantics).property(property).map(read -> new Found(read.member(), Role.PROPERTY));
        }
        Optional<Element> element = Optional.empty();
        if (node instanceof TypeSegment segment) {
            element = new PatternTypes(semantics).meaning(segment);
        } else if (node instanceof SimpleName || node instanceof FieldAccess || node instanceof MethodCall) {
            element = semantics.elementOf(node).filter(meaning -> meaning.getSimpleName().contentEquals(name)
                    && meaning.getKind() != ElementKind.PACKAGE);
        }
        return element.map(meaning -> new Found(meaning, Role.USE));
    }

    /**
     * The sketch declares a pattern's variable elsewhere, in its own words. Its uses lead to the declaration in the
     * source; an unused one is the first that is left over where the sketch's came from.
     */
    private static void placeDeclarations(List<Written> variables, Map<Variable, Lexeme> declarations,
            NavigableMap<Integer, Found> found, LocalScopes scopes) {
        Map<Element, Integer> firstUses = new HashMap<>();
        found.forEach((start, name) -> firstUses.putIfAbsent(name.element(), start));
        for (Written written : variables.stream()
                .sorted(Comparator.comparing(each -> !firstUses.containsKey(each.variable()))).toList()) {
            String name = written.variable().getSimpleName().toString();
            Optional<Variable> declared = firstUses.containsKey(written.variable())
                    ? scopes.resolve(name, firstUses.get(written.variable()))
                    : declarations.keySet().stream().filter(variable -> name.equals(variable.getName())
                            && written.origin().contains(declarations.get(variable).start())).findFirst();
            declared.map(declarations::remove).ifPresent(
                    place -> found.put(place.start(), new Found(written.variable(), Role.DECLARATION)));
        }
    }

    /** In source order. */
    public List<Occurrence> all() {
        return List.copyOf(byStart.values());
    }

    public List<Occurrence> in(Region region) {
        return List.copyOf(byStart.subMap(region.start(), region.end()).values());
    }

    /** The name that holds an offset or ends at it. */
    public Optional<Occurrence> at(int offset) {
        return Optional.ofNullable(byStart.floorEntry(offset)).map(Map.Entry::getValue)
                .filter(occurrence -> offset <= occurrence.region().end());
    }

    public Optional<Region> declarationOf(Entity entity) {
        return byStart.values().stream()
                .filter(occurrence -> occurrence.role() == Role.DECLARATION
                        && occurrence.entity().key().equals(entity.key()))
                .map(Occurrence::region).findFirst();
    }

    /** Where this file names the same thing as at an offset. */
    public List<Region> sameAs(int offset) {
        return at(offset).stream().flatMap(name -> byStart.values().stream()
                .filter(other -> other.entity().key().equals(name.entity().key()))).map(Occurrence::region).toList();
    }
}
