package org.rangedsl.ide.analysis;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.advice.TypeCatalogue;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.lexer.Scanner;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.ObjectCreation;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** What an editor points out though it does not trouble the compiler. It needs no typed code, so builds find it too. */
public final class Remarks {
    private Remarks() {
    }

    /** What a remark is about. */
    public enum Topic { UNUSED_IMPORT, UNUSED_LOCAL }

    /** Something that is declared and never used, and the edits that remove it, if that is safe. */
    public record Unused(Topic topic, Region region, String message, List<Edit> removal) { }

    /** A comment with a tag. The text runs from the tag to the end of its line. */
    public record Task(String tag, Region region, String text) { }

    /** Knows what an import of all members of a type brings in. */
    public interface Members {
        /** The names of its static members and its member types, inherited ones too. Empty if it is not all known. */
        Optional<Set<String>> of(String qualifiedName);
    }

    /** Nothing in a file with syntax errors, where a use may have been skipped. */
    public static List<Unused> unused(SyntaxTree tree, Supplier<TypeCatalogue> catalogue, Members members) {
        return !tree.errors().isEmpty() ? List.of()
                : Stream.concat(unusedImports(tree, catalogue, members), unusedLocals(tree)).toList();
    }

    private static Stream<Unused> unusedImports(SyntaxTree tree, Supplier<TypeCatalogue> catalogue, Members members) {
        Set<String> used = tree.root().getImports().isEmpty() ? Set.of() : namesBelowImports(tree);
        return tree.root().getImports().stream()
                .filter(line -> !line.isModule() && !isUsed(line, used, catalogue, members))
                .map(line -> new Unused(Topic.UNUSED_IMPORT, Nodes.region(line),
                        "The import " + line.getName() + " is never used",
                        List.of(Edit.removing(Nodes.region(line), tree.file()))));
    }

    /** An import of what is not known counts as used. */
    private static boolean isUsed(ImportDeclaration line, Set<String> used, Supplier<TypeCatalogue> catalogue,
            Members members) {
        if (!line.isOnDemand()) {
            return used.contains(line.getName().substring(line.getName().lastIndexOf('.') + 1));
        }
        Set<String> types = line.isStatic() ? Set.of()
                : catalogue.get().all().filter(type -> type.packageName().equals(line.getName()))
                        .map(TypeCatalogue.Type::simpleName).collect(Collectors.toSet());
        return (types.isEmpty() ? members.of(line.getName()) : Optional.of(types))
                .filter(names -> Collections.disjoint(names, used)).isEmpty();
    }

    /** The names that stand unqualified in the code, or in a link of its documentation. */
    public static Set<String> namesBelowImports(SyntaxTree tree) {
        Lexemes tokens = tree.lexemes();
        Set<String> names = new HashSet<>();
        for (int at = tokens.indexAt(Imports.endOfHeader(tokens)); at < tokens.size(); at++) {
            if (tokens.isName(at) && !tokens.is(at - 1, ".") && !tokens.is(at - 1, "?.")) {
                names.add(tokens.symbol(at));
            }
        }
        DocLinks.in(tree.file()).forEach(link -> names.addAll(link.unqualifiedNames()));
        return names;
    }

    private static Stream<Unused> unusedLocals(SyntaxTree tree) {
        LocalScopes scopes = new LocalScopes(tree.root());
        Map<Boolean, Set<Variable>> isWritten = Nodes.all(tree.root(), SimpleName.class).stream()
                .collect(Collectors.partitioningBy(Remarks::isOnlyWritten,
                        Collectors.flatMapping(name -> scopes.resolve(name).stream(), Collectors.toSet())));
        // A constant in a pattern is parsed as a type.
        Set<String> inPatterns = Nodes.all(tree.root(), TypeSegment.class).stream().map(TypeSegment::getName)
                .collect(Collectors.toSet());
        return Nodes.all(tree.root(), VariableDeclarator.class).stream()
                .filter(variable -> variable.eContainer() instanceof LocalVariables statement
                        && !(statement.eContainer() instanceof TryStatement) && !"_".equals(variable.getName())
                        && !isWritten.get(false).contains(variable) && !inPatterns.contains(variable.getName())
                        && !isSuppressed(variable, tree))
                .map(variable -> new Unused(Topic.UNUSED_LOCAL,
                        tree.lexemes().get(tree.lexemes().indexAt(Nodes.region(variable).start())).region(),
                        "The value of the local variable " + variable.getName() + " is not used",
                        isWritten.get(true).contains(variable) ? List.of() : removalOf(variable, tree)));
    }

    private static boolean isOnlyWritten(SimpleName name) {
        return name.eContainer() instanceof Assignment plain && plain.getTarget() == name
                && plain.getOperator().equals("=");
    }

    private static boolean isSuppressed(EObject node, SyntaxTree tree) {
        return Surroundings.outwards(node).flatMap(outer -> Nodes.children(outer).stream())
                .anyMatch(part -> part instanceof Modifier modifier && modifier.getAnnotation() != null
                        && tree.text(part).matches("(?s).*SuppressWarnings.*\"(unused|all)\".*"));
    }

    /** A call stays for its effect. */
    private static List<Edit> removalOf(VariableDeclarator variable, SyntaxTree tree) {
        LocalVariables statement = (LocalVariables) variable.eContainer();
        XExpression value = variable.getValue();
        if (statement.getVariables().size() > 1 || !ControlFlow.isListed(statement)) {
            return List.of();
        } else if (value instanceof MethodCall || value instanceof ObjectCreation) {
            return List.of(new Edit(new Region(Nodes.region(statement).start(), Nodes.region(value).start()), ""));
        }
        return value != null && Nodes.all(value, XExpression.class).stream().anyMatch(ControlFlow::mayBeStatement)
                ? List.of() : List.of(Edit.removing(Nodes.region(statement), tree.file()));
    }

    public static List<Task> tasks(SourceFile file, List<String> tags) {
        if (tags.stream().noneMatch(file.text()::contains)) {
            return List.of();
        }
        Pattern task = Pattern.compile("(?m)(?<![\\w@])(" + tags.stream().map(Pattern::quote)
                .collect(Collectors.joining("|")) + ")(?!\\w).*?(?=\\s*(\\*/|$))");
        return Scanner.scan(file.text()).all().stream()
                .filter(token -> token.kind() == Lexeme.Kind.LINE_COMMENT || token.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .flatMap(comment -> task.matcher(file.text()).region(comment.start(), comment.end()).results())
                .map(found -> new Task(found.group(1), new Region(found.start(), found.end()), found.group())).toList();
    }
}
