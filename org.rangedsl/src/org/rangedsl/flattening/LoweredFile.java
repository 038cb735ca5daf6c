package org.rangedsl.flattening;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.rangedsl.compiler.Region;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.TreePlaces;
import org.rangedsl.typing.JavaTypes;

/** An attributed Java file without errors, and its text. */
record LoweredFile(CompilationUnitTree tree, TreePlaces places, Trees trees, JavaTypes javaTypes) {

    LoweredFile(CompilationUnitTree tree, Trees trees, JavaTypes javaTypes) {
        this(tree, new TreePlaces(tree, trees), trees, javaTypes);
    }

    String text() {
        return places.text();
    }
    Types types() {
        return javaTypes.mirrors();
    }

    Elements elements() {
        return javaTypes.symbols().elements();
    }


    static TreePath child(TreePath parent, Tree tree) {
        return new TreePath(parent, tree);
    }

    static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
        return trees.stream().map(tree -> child(parent, tree)).toList();
    }

    /** The expression inside any parentheses. */
    static TreePath bare(TreePath path) {
        return path.getLeaf() instanceof ParenthesizedTree parentheses
                ? bare(child(path, parentheses.getExpression()))
                : path;
    }

    /** What uses an expression, outside any parentheses. */
    static Tree user(TreePath path) {
        TreePath parent = path.getParentPath();
        return parent.getLeaf() instanceof ParenthesizedTree ? user(parent) : parent.getLeaf();
    }

    TypeMirror type(TreePath path) {
        return trees.getTypeMirror(path);
    }

    Element element(TreePath path) {
        return trees.getElement(path);
    }

    int start(Tree node) {
        return places.of(node).start();
    }

    /** Negative for a node that the compiler made up. */
    int end(Tree node) {
        return places.of(node).end();
    }

    /** Whether a declaration of any file is in its source, and not only shown to javac. */
    boolean isWritten(TreePath declaration) {
        return new TreePlaces(declaration.getCompilationUnit(), trees).of(declaration.getLeaf()).end() >= 0;
    }

    /** Whether a top-level tree is the class of a compact source file. */
    boolean isImplicitClass(Tree type) {
        return type instanceof ClassTree declared && !declared.getMembers().isEmpty()
                && AttributedText.isImplicitClass(declared, tree, trees);
    }

    Region region(Tree node) {
        return places.of(node);
    }

    String source(Tree node) {
        return region(node).in(text());
    }

    String newline() {
        int feed = text().indexOf('\n');
        return feed > 0 && text().charAt(feed - 1) == '\r' ? "\r\n" : "\n";
    }

    /** The white space that starts the line of a node. */
    String indentation(Tree node) {
        String text = text();
        int lineStart = text.lastIndexOf('\n', start(node) - 1) + 1;
        int end = lineStart;
        while (text.charAt(end) == ' ' || text.charAt(end) == '\t') {
            end++;
        }
        return text.substring(lineStart, end);
    }

    /** What separates statements written in the place of one: a new line if that one starts its line. */
    String separator(Tree statement) {
        String indentation = indentation(statement);
        int lineStart = start(statement) - indentation.length();
        return lineStart == 0 || text().charAt(lineStart - 1) == '\n' ? newline() + indentation : " ";
    }
}
