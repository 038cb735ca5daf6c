package org.rangedsl.ide.names;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.ide.names.Occurrence.Role;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.typing.Sketch;

/** Collects the names that a sketch has copied from its source, with what javac has found them to mean. */
final class SketchNames extends TreePathScanner<Void, Void> {
    /** What javac calls a type that it could not parse. */
    private static final String ANY_TYPE = "<any?>";

    private final AttributedText java;
    private final Trace trace;
    private final Lexemes lexemes;
    private final Map<Region, Found> copied = new HashMap<>();
    private final List<Written> written = new ArrayList<>();

    record Found(Element element, Role role) {
    }

    /** A variable that a construct declares for some stretch of the source. */
    record Written(Element variable, Region origin) {
    }

    SketchNames(Sketch sketch) {
        java = sketch.java();
        trace = sketch.rendering().trace();
        lexemes = Scanner.scan(sketch.rendering().text());
        scan(new TreePath(java.unit()), null);
    }

    /** By their place in the source. */
    Map<Region, Found> copied() {
        return copied;
    }

    List<Written> written() {
        return written;
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void nothing) {
        use(tree, tree.getName());
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void nothing) {
        use(tree, tree.getIdentifier());
        return super.visitMemberSelect(tree, nothing);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Void nothing) {
        use(tree, tree.getName());
        return super.visitMemberReference(tree, nothing);
    }

    @Override
    public Void visitClass(ClassTree tree, Void nothing) {
        declare(tree, tree.getSimpleName(), Stream.of(tree.getModifiers()));
        return super.visitClass(tree, nothing);
    }

    @Override
    public Void visitMethod(MethodTree tree, Void nothing) {
        Name name = tree.getReturnType() == null && getCurrentPath().getParentPath().getLeaf() instanceof ClassTree type
                ? type.getSimpleName() : tree.getName();
        declare(tree, name, Stream.of(tree.getModifiers(), tree.getReturnType()));
        return super.visitMethod(tree, nothing);
    }

    @Override
    public Void visitTypeParameter(TypeParameterTree tree, Void nothing) {
        declare(tree, tree.getName(), tree.getAnnotations().stream());
        return super.visitTypeParameter(tree, nothing);
    }

    /** The name is sought from the back, since javac gives no reliable place for the type before it. */
    @Override
    public Void visitVariable(VariableTree tree, Void nothing) {
        Region whole = java.region(tree);
        Region value = tree.getInitializer() == null ? whole : java.region(tree.getInitializer());
        Optional<Element> element = element(getCurrentPath());
        if (element.filter(found -> found.getKind() == ElementKind.ENUM_CONSTANT).isPresent()) {
            declare(tree, tree.getName(), tree.getModifiers().getAnnotations().stream());
        } else if (whole.start() >= 0) {
            int end = value == whole || value.end() < 0 ? whole.end() : value.start();
            int at = end < 0 ? lexemes.indexAt(whole.start()) : lexemes.indexAt(end) - 1;
            while (at >= 0 && lexemes.get(at).start() > whole.start() && !is(at, tree.getName())) {
                at--;
            }
            if (is(at, tree.getName()) && element.isPresent() && !add(at, element.get(), Role.DECLARATION)) {
                written.add(new Written(element.get(), trace.toSource(lexemes.get(at).region())));
            }
        }
        return super.visitVariable(tree, nothing);
    }

    private void use(Tree tree, Name name) {
        int end = java.region(tree).end();
        int at = lexemes.indexAt(end) - 1;
        if (end > 0 && is(at, name)) {
            constructor().or(() -> element(getCurrentPath())).or(() -> staticImport(name))
                    .ifPresent(element -> add(at, element, Role.USE));
        }
    }

    /** The name after {@code new} stands for the constructor, of which javac knows more than of the class. */
    private Optional<Element> constructor() {
        TreePath type = getCurrentPath();
        while (type.getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
                && generic.getType() == type.getLeaf() || type.getParentPath().getLeaf() instanceof AnnotatedTypeTree) {
            type = type.getParentPath();
        }
        return type.getParentPath().getLeaf() instanceof NewClassTree creation
                && creation.getIdentifier() == type.getLeaf() && creation.getClassBody() == null
                ? element(type.getParentPath()).filter(found -> found.getKind() == ElementKind.CONSTRUCTOR
                        && !found.getEnclosingElement().getSimpleName().isEmpty())
                : Optional.empty();
    }

    /** javac links a static import to nothing, since it may mean several members. */
    private Optional<Element> staticImport(Name name) {
        TreePath path = getCurrentPath();
        if (path.getParentPath().getLeaf().getKind() != Tree.Kind.IMPORT
                || !(path.getLeaf() instanceof MemberSelectTree select)) {
            return Optional.empty();
        }
        return element(new TreePath(path, select.getExpression())).filter(TypeElement.class::isInstance)
                .flatMap(owner -> java.symbols().declared(owner, name.toString()).stream().findFirst());
    }

    private void declare(Tree tree, Name name, Stream<? extends Tree> before) {
        Region whole = java.region(tree);
        int from = before.filter(part -> part != null && part.getKind() != Tree.Kind.ARRAY_TYPE)
                .mapToInt(part -> java.region(part).end()).reduce(whole.start(), Math::max);
        int at = lexemes.indexAt(from);
        while (lexemes.get(at).start() < whole.end() && at < lexemes.size() && !is(at, name)) {
            at++;
        }
        Optional<Element> element = element(getCurrentPath());
        if (whole.contains(lexemes.get(at).start()) && element.isPresent()) {
            add(at, element.get(), Role.DECLARATION);
        }
    }

    private boolean is(int at, Name name) {
        return lexemes.isName(at) && name.contentEquals(lexemes.symbol(at));
    }

    private Optional<Element> element(TreePath path) {
        return Optional.ofNullable(java.trees().getElement(path))
                .filter(element -> element.getKind() != ElementKind.PACKAGE && element.getKind() != ElementKind.OTHER)
                .filter(element -> element.asType() != null && !element.getSimpleName().contentEquals(ANY_TYPE))
                // For an unresolved method reference, javac makes up a method of no class.
                .filter(element -> !(element instanceof ExecutableElement)
                        || element.getEnclosingElement() instanceof TypeElement)
                .filter(element -> !(element instanceof TypeElement) || element.asType().getKind() != TypeKind.ERROR);
    }

    private boolean add(int at, Element element, Role role) {
        Lexeme name = lexemes.get(at);
        Trace.Segment segment = trace.segmentAt(name.start());
        if (segment.kind() != Trace.Kind.COPIED || !segment.generated().contains(name.region())) {
            return false;
        }
        copied.putIfAbsent(trace.toSource(name.region()), new Found(element, role));
        return true;
    }
}
