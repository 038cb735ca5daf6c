package org.rangedsl.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.rangedsl.compiler.Region;

/** javac's tree of one text, with its errors; trees are found by their place in the text. */
public final class AttributedText {
    private final Symbols symbols;
    private final Trees trees;
    private final CompilationUnitTree unit;
    private final List<JavacError> errors;
    private final TreePlaces places;
    private Index index;

    private final class Index extends TreePathScanner<Void, Void> {
        private final Map<Region, TreePath> expressions = new HashMap<>();
        private final Map<Integer, TreePath> declarations = new HashMap<>();
        private final Map<Integer, TreePath> creations = new HashMap<>();
        private final Map<Element, TreePath> variables = new HashMap<>();

        @Override
        public Void scan(Tree tree, Void nothing) {
            if (tree instanceof NewClassTree) {
                creations.putIfAbsent(region(tree).end(), new TreePath(getCurrentPath(), tree));
            }
            if (tree instanceof ExpressionTree) {
                expressions.putIfAbsent(region(tree), new TreePath(getCurrentPath(), tree));
            } else if (tree instanceof ClassTree || tree instanceof MethodTree) {
                declarations.putIfAbsent(region(tree).end(), new TreePath(getCurrentPath(), tree));
            } else if (tree instanceof VariableTree) {
                TreePath path = new TreePath(getCurrentPath(), tree);
                variables.put(trees.getElement(path), path);
            }
            return super.scan(tree, nothing);
        }
    }

    AttributedText(Symbols symbols, Trees trees, CompilationUnitTree unit, List<JavacError> errors) {
        this.symbols = symbols;
        this.trees = trees;
        this.unit = unit;
        this.errors = errors;
        places = new TreePlaces(unit, trees);
    }

    /** A file of a task that has analysed it without an error. */
    public static AttributedText of(JavacTask task, CompilationUnitTree unit, JavaLevel level) {
        return new AttributedText(new Symbols(task, level), Trees.instance(task), unit, List.of());
    }

    public Symbols symbols() {
        return symbols;
    }

    public Trees trees() {
        return trees;
    }

    public CompilationUnitTree unit() {
        return unit;
    }

    public String text() {
        return places.text();
    }

    /** By position. */
    public List<JavacError> errors() {
        return errors;
    }

    /** The errors whose caret is within a region. */
    public List<JavacError> errorsIn(Region region) {
        int low = 0;
        int high = errors.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (errors.get(middle).position() < region.start()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        List<JavacError> found = new ArrayList<>();
        while (low < errors.size() && region.contains(errors.get(low).position())) {
            found.add(errors.get(low++));
        }
        return found;
    }

    /** The place of a tree; its end is -1 if javac made the tree up. */
    public Region region(Tree tree) {
        return places.of(tree);
    }

    /** The expression or type that covers exactly a region. */
    public Optional<TreePath> expressionAt(Region region) {
        return Optional.ofNullable(index().expressions.get(region));
    }

    /** The class, method or constructor that ends at an offset. */
    public Optional<TreePath> declarationEndingAt(int end) {
        return Optional.ofNullable(index().declarations.get(end));
    }

    /** The class of a compact source file. */
    public Optional<TreePath> implicitClass() {
        return unit.getTypeDecls().stream()
                .filter(type -> type instanceof ClassTree declared && isImplicitClass(declared, unit, trees))
                .findFirst().map(type -> new TreePath(new TreePath(unit), type));
    }

    /** Such a class is written nowhere. */
    public static boolean isImplicitClass(ClassTree topLevel, CompilationUnitTree unit, Trees trees) {
        return trees.getSourcePositions().getEndPosition(unit, topLevel) < 0;
    }

    /** The outermost creation that ends at an offset. An enum constant with arguments is one. */
    public Optional<TreePath> creationEndingAt(int end) {
        return Optional.ofNullable(index().creations.get(end));
    }

    /** The declaration of a variable, if it is in this text. */
    public Optional<TreePath> declarationOf(Element variable) {
        return Optional.ofNullable(index().variables.get(variable));
    }

    private Index index() {
        if (index == null) {
            index = new Index();
            index.scan(new TreePath(unit), null);
        }
        return index;
    }
}
