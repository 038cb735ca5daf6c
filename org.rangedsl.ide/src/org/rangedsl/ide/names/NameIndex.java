package org.rangedsl.ide.names;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.rangedsl.model.Parameter;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.VariableDeclarator;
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
        SketchNames sketch = new SketchNames(semantics.sketch().orElseThrow());
        NavigableMap<Integer, Found> found = new TreeMap<>();
        sketch.copied().forEach((region, name) -> found.put(region.start(), name));
        NavigableMap<Integer, Lexeme> declarations = new TreeMap<>();
        for (int at = 0; at < tree.lexemes().size(); at++) {
            Lexeme name = tree.lexemes().get(at);
            if (name.kind() == Lexeme.Kind.NAME && !found.containsKey(name.start())) {
                EObject node = Nodes.at(tree.root(), name.start());
                if (name.text().equals(declaredName(node))) {
                    declarations.put(name.start(), name);
                } else {
                    replaced(node, name.text(), semantics).ifPresent(meaning -> found.put(name.start(), meaning));
                }
            }
        }
        placeDeclarations(sketch.written(), declarations, found);
        EntityDescriber entities = new EntityDescriber(semantics);
        NavigableMap<Integer, Occurrence> byStart = new TreeMap<>();
        found.forEach((start, name) -> byStart.put(start, new Occurrence(
                tree.lexemes().get(tree.lexemes().indexAt(start)).region(), entities.of(name.element()), name.role())));
        return new NameIndex(byStart);
    }

    private static String declaredName(EObject node) {
        if (node instanceof PatternVariable variable) {
            return variable.getName();
        }
        if (node instanceof VariableDeclarator variable) {
            return variable.getName();
        }
        return node instanceof Parameter parameter ? parameter.getName() : null;
    }

    private static Optional<Found> replaced(EObject node, String name, Semantics semantics) {
        if (node instanceof PropertyName property) {
            return new PatternTypes(semantics).property(property).map(read -> new Found(read.element(), Role.PROPERTY));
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
     * The sketch declares a pattern's variable elsewhere, in its own words. Locals cannot hide each other, so in the
     * source it is the last of its name before its first use; an unused one is the first that is left over.
     */
    private static void placeDeclarations(List<Written> variables, NavigableMap<Integer, Lexeme> declarations,
            NavigableMap<Integer, Found> found) {
        Map<Element, Integer> firstUses = new HashMap<>();
        found.forEach((start, name) -> firstUses.putIfAbsent(name.element(), start));
        List<Written> unused = new ArrayList<>();
        for (Written written : variables) {
            Integer use = firstUses.get(written.variable());
            if (use == null) {
                unused.add(written);
            } else {
                place(written.variable(), declarations.headMap(use, false).descendingMap(), found);
            }
        }
        unused.forEach(written -> place(written.variable(),
                declarations.subMap(written.origin().start(), written.origin().end()), found));
    }

    private static void place(Element variable, Map<Integer, Lexeme> candidates, Map<Integer, Found> found) {
        candidates.values().stream().filter(name -> variable.getSimpleName().contentEquals(name.text())).findFirst()
                .ifPresent(name -> {
                    found.put(name.start(), new Found(variable, Role.DECLARATION));
                    candidates.remove(name.start());
                });
    }

    /** In source order. */
    public List<Occurrence> all() {
        return List.copyOf(byStart.values());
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
