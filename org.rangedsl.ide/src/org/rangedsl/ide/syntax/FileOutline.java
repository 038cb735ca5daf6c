package org.rangedsl.ide.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.syntax.Symbol.Kind;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ConstructorDeclaration;
import org.rangedsl.model.EnumConstant;
import org.rangedsl.model.FieldDeclaration;
import org.rangedsl.model.MethodDeclaration;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The types of a file and their members. In a broken file, those that the parser could still name. */
public final class FileOutline {
    private final SyntaxTree tree;

    private FileOutline(SyntaxTree tree) {
        this.tree = tree;
    }

    public static List<Symbol> of(SyntaxTree tree) {
        return new FileOutline(tree).symbolsIn(tree.root());
    }

    private List<Symbol> symbolsIn(EObject parent) {
        List<Symbol> symbols = new ArrayList<>();
        for (EObject node : parent == null ? List.<EObject>of() : Nodes.children(parent)) {
            if (node instanceof TypeDeclaration type) {
                symbols.add(symbol(type, type.getName(), parameters(type.getComponents()),
                        Kind.valueOf(type.getKind().getName()), type.getModifiers(), symbolsIn(type.getBody())));
            } else if (node instanceof MethodDeclaration method) {
                symbols.add(symbol(method, method.getName(), parameters(method.getParameters()) + " : "
                        + text(method.getReturnType()), Kind.METHOD, method.getModifiers(), List.of()));
            } else if (node instanceof ConstructorDeclaration constructor) {
                symbols.add(symbol(constructor, constructor.getName(), parameters(constructor.getParameters()),
                        Kind.CONSTRUCTOR, constructor.getModifiers(), List.of()));
            } else if (node instanceof EnumConstant constant) {
                symbols.add(symbol(constant, constant.getName(), "", Kind.ENUM_CONSTANT, List.of(),
                        symbolsIn(constant.getBody())));
            } else if (node instanceof FieldDeclaration field) {
                for (VariableDeclarator variable : field.getVariables()) {
                    symbols.add(symbol(variable, variable.getName(), " : " + text(field.getType()), Kind.FIELD,
                            field.getModifiers(), List.of()));
                }
            }
        }
        symbols.removeIf(symbol -> symbol.name() == null || symbol.name().isEmpty());
        return symbols;
    }

    private Symbol symbol(EObject node, String name, String detail, Kind kind, List<Modifier> modifiers,
            List<Symbol> children) {
        List<String> keywords = modifiers.stream().map(Modifier::getKeyword).filter(Objects::nonNull).toList();
        return new Symbol(name, detail, kind, keywords, Nodes.region(node), nameRegion(node, name), children);
    }

    /** The first token with the name that belongs to the node itself, and not to an annotation or a type in it. */
    private Region nameRegion(EObject node, String name) {
        Lexemes lexemes = tree.lexemes();
        Region whole = Nodes.region(node);
        for (int at = lexemes.indexAt(whole.start()); whole.contains(lexemes.get(at).start()); at++) {
            if (lexemes.symbol(at).equals(name) && Nodes.at(node, lexemes.get(at).start()) == node) {
                return lexemes.get(at).region();
            }
        }
        return Region.at(whole.start());
    }

    private String parameters(ParameterList list) {
        return list == null ? ""
                : list.getParameters().stream().map(this::parameter).collect(Collectors.joining(", ", "(", ")"));
    }

    private String parameter(Parameter parameter) {
        return (parameter.isOut() ? "out " : "") + (parameter.isParams() ? "params " : "") + text(parameter.getType())
                + "[]".repeat(parameter.getDimensions().size()) + (parameter.isVarArgs() ? "..." : "");
    }

    private String text(EObject node) {
        return node == null ? "" : tree.text(node).replaceAll("\\s+", " ");
    }
}
