package org.rangedsl.ide.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Blanking;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.Annotation;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.LocalTypeDeclaration;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.syntax.JavaSyntax;
import org.rangedsl.syntax.Members;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.RuntimeTypes;

/**
 * A file's declarations as Java, for Eclipse's tools that write code. Its code is blanked, and one import is added, so
 * below the imports each character stands a fixed distance from its place in the source.
 */
public final class DeclarationsAsJava {
    private static final String RUNTIME_IMPORT = "import " + RuntimeTypes.PACKAGE + ".*;";

    private final SyntaxTree tree;
    private final int caret;
    private final StringBuilder text;

    /** Of the anonymous classes, only those around the caret remain. */
    public DeclarationsAsJava(SyntaxTree tree, int caret) {
        this.tree = tree;
        this.caret = caret;
        text = new StringBuilder(tree.mended().text());
        if (text.indexOf(Scanner.SCRIPT_MARK) == 0) {
            blank(0, tree.file().lines().text(1).length());
        }
        tree.root().getTypes().forEach(type -> keepDeclarations(type.getBody()));
        Nodes.all(tree.root(), Parameter.class).forEach(this::dropOurModifier);
        Nodes.all(tree.root(), TypeSegment.class).forEach(this::nameSpanClass);
        Nodes.all(tree.root(), Annotation.class).stream().flatMap(note -> Nodes.all(note, Interpolation.class).stream())
                .filter(literal -> text.charAt(Nodes.region(literal).start()) == '$')
                .forEach(literal -> blankAroundClasses(literal, true));
        text.insert(Stream.concat(Stream.ofNullable(tree.root().getPackageDeclaration()),
                tree.root().getImports().stream()).mapToInt(line -> Nodes.region(line).end()).max().orElse(0),
                RUNTIME_IMPORT);
    }

    public String text() {
        return text.toString();
    }

    /** Takes an offset below the imports. */
    public int offsetOf(int source) {
        return source + RUNTIME_IMPORT.length();
    }

    private void keepDeclarations(TypeBody body) {
        for (EObject member : Nodes.children(body)) {
            for (EObject code : Members.codeOf(member)) {
                if (code instanceof TypeBody inner) {
                    keepDeclarations(inner);
                } else {
                    blankAroundClasses(code, member instanceof FieldDeclaration);
                }
            }
        }
    }

    /** A block or an argument list keeps its brackets, and a field some value, as that tells that it has one. */
    private void blankAroundClasses(EObject code, boolean isValue) {
        Region whole = Nodes.region(code);
        int brackets = isValue ? 0 : 1;
        int from = whole.start() + brackets;
        List<EObject> classes = classesIn(code, isValue).toList();
        for (EObject kept : classes) {
            blank(from, Nodes.region(kept).start());
            from = Nodes.region(kept).end();
            if (kept instanceof ObjectCreation creation) {
                blankAroundClasses(creation.getArguments(), false);
                keepDeclarations(creation.getBody());
                if (!isValue) {
                    text.setCharAt(from++, ';');
                }
            } else {
                keepDeclarations(((LocalTypeDeclaration) kept).getDeclaration().getBody());
            }
        }
        blank(from, whole.end() - brackets);
        if (isValue && classes.isEmpty()) {
            text.setCharAt(whole.start(), '0');
        }
    }

    private Stream<EObject> classesIn(EObject node, boolean isValue) {
        if (node instanceof ObjectCreation creation && creation.getBody() != null) {
            return Stream.of(node).filter(any -> Nodes.region(creation.getBody()).contains(caret));
        } else if (node instanceof LocalTypeDeclaration) {
            return Stream.of(node).filter(any -> !isValue);
        }
        return Nodes.children(node).stream().flatMap(part -> classesIn(part, isValue));
    }

    private void dropOurModifier(Parameter parameter) {
        if (parameter.isOut() || parameter.isParams()) {
            blank(Nodes.region(parameter).start(), Nodes.region(parameter.getType()).start());
        }
    }

    /** {@code Span<int>} becomes {@code IntSpan}, which is no longer. */
    private void nameSpanClass(TypeSegment span) {
        Region place = Nodes.region(span);
        if (span.getArguments().size() == 1 && span.getArguments().get(0) instanceof TypeRef element
                && JavaSyntax.isPrimitive(element) && span.getName().endsWith("Span")
                && text.charAt(place.start()) != ' ') {
            String primitive = element.getPrimitive();
            String name = span.getName().replace("Span",
                    Character.toUpperCase(primitive.charAt(0)) + primitive.substring(1) + "Span");
            blank(place.start(), place.end());
            text.replace(place.start(), place.start() + name.length(), name);
        }
    }

    private void blank(int start, int end) {
        Blanking.blank(text, new Region(start, end));
    }
}
