package org.rangedsl.typing;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;

/** What javac says of each expression when it compiles whole files by itself, as text that outlives its run. */
final class JavacView {
    /** The member is empty for an expression that chooses none. */
    record Fact(String type, String member) {
    }

    private JavacView() {
    }

    static Map<SourceFile, Map<Region, Fact>> of(List<SourceFile> sources) throws IOException {
        List<JavaFileObject> files = sources.stream().map(JavacView::file).toList();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostic -> { },
                List.of("-proc:none", "-XDallowStringFolding=false", "-cp", ""), null, files);
        Iterator<? extends CompilationUnitTree> units = task.parse().iterator();
        task.analyze();
        Map<SourceFile, Map<Region, Fact>> facts = new HashMap<>();
        sources.forEach(source -> facts.put(source, facts(units.next(), Trees.instance(task))));
        return facts;
    }

    static String describe(TypeMirror type) {
        return type.toString().replaceAll("capture#\\d+", "capture");
    }

    static String describe(Element member) {
        return member.getEnclosingElement() + "#" + member;
    }

    private static Map<Region, Fact> facts(CompilationUnitTree unit, Trees trees) {
        Map<Region, Fact> facts = new HashMap<>();
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if (tree instanceof ImportTree || tree instanceof PackageTree || tree instanceof AnnotationTree) {
                    return null;
                }
                if (tree instanceof ExpressionTree && isValue(new TreePath(getCurrentPath(), tree), trees)) {
                    TreePath path = new TreePath(getCurrentPath(), tree);
                    Region region = new Region((int) trees.getSourcePositions().getStartPosition(unit, tree),
                            (int) trees.getSourcePositions().getEndPosition(unit, tree));
                    Element member = trees.getElement(path);
                    if (region.end() > region.start()) {
                        facts.putIfAbsent(region, new Fact(describe(trees.getTypeMirror(path)),
                                member == null ? "" : describe(member)));
                    }
                }
                return super.scan(tree, nothing);
            }
        }.scan(new TreePath(unit), null);
        return facts;
    }

    /** javac's tree also counts types, method names and a statement's own parentheses as expressions. */
    private static boolean isValue(TreePath path, Trees trees) {
        TypeMirror type = trees.getTypeMirror(path);
        Element element = trees.getElement(path);
        Tree parent = path.getParentPath().getLeaf();
        boolean name = path.getLeaf().getKind() == Tree.Kind.IDENTIFIER
                || path.getLeaf().getKind() == Tree.Kind.MEMBER_SELECT;
        return type != null && type.getKind() != TypeKind.EXECUTABLE && switch (path.getLeaf().getKind()) {
            case PRIMITIVE_TYPE, ARRAY_TYPE, PARAMETERIZED_TYPE, ANNOTATED_TYPE, UNION_TYPE, INTERSECTION_TYPE,
                EXTENDS_WILDCARD, SUPER_WILDCARD, UNBOUNDED_WILDCARD -> false;
            case PARENTHESIZED -> switch (parent.getKind()) {
                case IF, WHILE_LOOP, DO_WHILE_LOOP, SWITCH, SWITCH_EXPRESSION, SYNCHRONIZED -> false;
                default -> true;
            };
            case NEW_CLASS -> !(trees.getElement(path.getParentPath()) instanceof VariableElement declared
                    && declared.getKind() == ElementKind.ENUM_CONSTANT);
            default -> !name || element != null && !(element instanceof TypeElement)
                    && element.getKind() != ElementKind.PACKAGE && element.getKind() != ElementKind.TYPE_PARAMETER
                    && !parent.getKind().name().matches("CASE|CONSTANT_CASE_LABEL");
        };
    }

    private static JavaFileObject file(SourceFile source) {
        return new SimpleJavaFileObject(URI.create("test:///" + source.baseName() + ".java"),
                JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }
        };
    }
}
