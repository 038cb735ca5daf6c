package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.Dimension;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TypeRef;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The parts of the declaration of a method or of a constructor that has a list of parameters. */
record MethodHeader(SyntaxTree tree, EObject member) {
    private static final Set<String> VISIBILITIES = Set.of("public", "protected", "private");

    static boolean isMethod(EObject node) {
        return node instanceof MethodDeclaration
                || node instanceof ConstructorDeclaration constructor && constructor.getParameters() != null;
    }

    ParameterList parameterList() {
        return member instanceof MethodDeclaration method ? method.getParameters()
                : ((ConstructorDeclaration) member).getParameters();
    }

    /** Without the one that only names {@code this}. */
    List<Parameter> parameters() {
        return parameterList().getParameters().stream().filter(each -> !each.getName().matches("(.*\\.)?this"))
                .toList();
    }

    Region name() {
        return tree.lexemes().get(tree.lexemes().indexAt(Nodes.region(parameterList()).start()) - 1).region();
    }

    Optional<TypeRef> returnType() {
        return member instanceof MethodDeclaration method ? Optional.of(method.getReturnType()) : Optional.empty();
    }

    List<TypeRef> exceptions() {
        return member instanceof MethodDeclaration method ? method.getExceptions()
                : ((ConstructorDeclaration) member).getExceptions();
    }

    Optional<XBlockExpression> body() {
        return parts(XBlockExpression.class).findFirst();
    }

    Optional<Modifier> visibility() {
        return keywords().filter(word -> VISIBILITIES.contains(word.getKeyword())).findFirst();
    }

    boolean has(String keyword) {
        return keywords().anyMatch(word -> keyword.equals(word.getKeyword()));
    }

    /** Where the header goes on after the annotations that it starts with. */
    int afterAnnotations() {
        return parts(Modifier.class).takeWhile(word -> word.getAnnotation() != null).reduce((first, last) -> last)
                .map(last -> tree.lexemes().get(tree.lexemes().indexAt(Nodes.region(last).end())).start())
                .orElse(Nodes.region(member).start());
    }

    /** The comments between the member and the line of the token before it. */
    Region comments() {
        Lexemes tokens = tree.lexemes();
        int start = Nodes.region(member).start();
        int previous = tokens.indexAt(start) - 1;
        LineMap lines = tree.file().lines();
        int line = previous < 0 ? 0 : lines.line(tokens.get(previous).end());
        return line == lines.line(start) ? Region.at(start) : new Region(lines.start(line + 1), start);
    }

    /** As in {@code out int}, {@code params Span<T>} or {@code String...}. */
    String typeOf(Parameter parameter) {
        return (parameter.isOut() ? "out " : parameter.isParams() ? "params " : "") + tree.text(parameter.getType())
                + "[]".repeat(parameter.getDimensions().size()) + (parameter.isVarArgs() ? "..." : "");
    }

    Region nameOf(Variable variable) {
        int end = Nodes.children(variable).stream().filter(part -> part instanceof Dimension
                        || part instanceof XExpression).findFirst().map(part -> Nodes.region(part).start())
                .orElse(Nodes.region(variable).end());
        int start = Iterables.getLast(tree.mentions(variable.getName(),
                new Region(Nodes.region(variable).start(), end)));
        return tree.lexemes().get(tree.lexemes().indexAt(start)).region();
    }

    private Stream<Modifier> keywords() {
        return parts(Modifier.class).filter(word -> word.getKeyword() != null);
    }

    private <N> Stream<N> parts(Class<N> kind) {
        return Nodes.children(member).stream().filter(kind::isInstance).map(kind::cast);
    }
}
