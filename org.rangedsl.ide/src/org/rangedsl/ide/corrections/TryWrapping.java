package org.rangedsl.ide.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.CheckedExceptions;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Puts statements into a {@code try}. An object serves for one change, as it collects that change's imports. */
public final class TryWrapping {
    /** Of each further line that has text. A text block keeps its value if all its lines move alike. */
    private static final Pattern LINE_START = Pattern.compile("(?<=[\r\n])(?=[ \t]*\\S)");

    private final Semantics semantics;
    private final SyntaxTree tree;
    private final Layout layout;
    private final SourceTypes types;
    private final BinaryOperator<String> handler;

    /** How several exceptions are caught. */
    public enum Clauses { ONE_FOR_EACH, ONE_FOR_ALL }

    /** The handler gives the lines of a catch block, from the exception's type and its variable. */
    public TryWrapping(Semantics semantics, BinaryOperator<String> handler) {
        this.semantics = semantics;
        this.handler = handler;
        tree = semantics.tree();
        layout = new Layout(tree);
        types = new SourceTypes(semantics);
    }

    /**
     * Surrounds the statements that a selection touches, and catches their checked exceptions, or else any. A local
     * that later code uses is declared before the {@code try}. Empty if there is no statement that may stand in one.
     */
    public Optional<List<Edit>> around(Region selection, Clauses clauses) {
        List<EObject> touched = statementsAt(selection);
        if (touched.isEmpty() || tree.damage().stream().anyMatch(damage -> overlap(damage, regionOf(touched)))
                || Nodes.children(touched.get(0)).stream().anyMatch(ControlFlow::isConstructorCall)) {
            return Optional.empty();
        }
        List<EObject> statements = withUsersOfTheirVariables(touched, true);
        List<TypeMirror> checked = new CheckedExceptions(semantics).of(statements);
        List<TypeMirror> caught = checked.isEmpty() ? List.of(semantics.types().named("java.lang.Exception")) : checked;
        return Optional.of(surround(statements, clauses == Clauses.ONE_FOR_ALL ? List.of(caught)
                : caught.stream().map(List::of).toList()));
    }

    /** A variable that the statement declares must stay in scope, so the code that uses it goes along. */
    List<Edit> withItsUsers(EObject statement, List<TypeMirror> thrown) {
        return surround(withUsersOfTheirVariables(List.of(statement), false), List.of(thrown));
    }

    /** Adds a clause to a {@code try}, after one of its parts. */
    List<Edit> clauseAfter(EObject last, List<TypeMirror> thrown) {
        return types.withImports(
                List.of(new Edit(Region.at(Nodes.region(last).end()), clause(thrown, last.eContainer()))));
    }

    private List<EObject> statementsAt(Region selection) {
        Lexemes tokens = tree.lexemes();
        int first = tokens.indexAt(selection.start());
        int last = tokens.indexAt(selection.end()) - 1;
        if (last < first) {
            // A caret means the code that it touches, or else that which follows on its line.
            boolean isAhead = tokens.get(last).end() <= selection.start() && !tokens.closes(first)
                    && lineOf(tokens.get(first).start()) == lineOf(selection.start());
            first = isAhead ? first : last;
            last = first;
            if (lineOf(tokens.get(first).end()) < lineOf(selection.start())) {
                return List.of();
            }
        }
        Region code = new Region(tokens.get(first).start(), tokens.get(last).end());
        for (EObject node : Surroundings.outwards(Nodes.at(tree.root(), code.start())).toList()) {
            if (ControlFlow.isStatement(node) && ControlFlow.withLabels(node) == node) {
                List<EObject> run = Stream.concat(Stream.of(node), following(node).stream())
                        .takeWhile(each -> Nodes.region(each).start() < code.end()).toList();
                if (regionOf(run).contains(code)) {
                    return run;
                }
            }
        }
        return List.of();
    }

    private static boolean overlap(Region one, Region other) {
        return one.start() <= other.end() && other.start() <= one.end();
    }

    private int lineOf(int offset) {
        return tree.file().lines().line(offset);
    }

    private static List<EObject> following(EObject statement) {
        List<EObject> siblings = Nodes.children(statement.eContainer());
        return ControlFlow.isListed(statement) ? siblings.subList(siblings.indexOf(statement) + 1, siblings.size())
                : List.of();
    }

    private static Region regionOf(List<EObject> run) {
        return new Region(Nodes.region(run.get(0)).start(), Nodes.region(run.get(run.size() - 1)).end());
    }

    /** A variable of a pattern or of an {@code out} cannot be declared apart, so its users must go along. */
    private List<EObject> withUsersOfTheirVariables(List<EObject> run, boolean mayDeclareApart) {
        List<EObject> all = Stream.concat(run.stream(), following(run.get(run.size() - 1)).stream()).toList();
        int count = run.size();
        for (int at = count; at < all.size(); at++) {
            Region declared = regionOf(all.subList(0, count));
            if (variablesUsedBy(all.get(at)).anyMatch(variable -> declared.contains(Nodes.region(variable))
                    && !(mayDeclareApart && variable.eContainer() instanceof LocalVariables))) {
                count = at + 1;
            }
        }
        return all.subList(0, count);
    }

    private Stream<Variable> variablesUsedBy(EObject code) {
        return Nodes.all(code, SimpleName.class).stream()
                .flatMap(name -> LocalScopes.of(semantics).resolve(name).stream());
    }

    private List<Edit> surround(List<EObject> statements, List<List<TypeMirror>> clauses) {
        EObject first = statements.get(0);
        Region code = withTrailingComment(regionOf(statements));
        StringBuilder declarations = new StringBuilder();
        List<Edit> assignments = new ArrayList<>();
        for (EObject statement : statements) {
            if (statement instanceof LocalVariables locals && isUsedAfter(locals, code)) {
                declarations.append(declarationOf(locals)).append(layout.newline(first));
                assignments.add(new Edit(new Region(Nodes.region(locals).start() - code.start(),
                        Nodes.region(locals).end() - code.start()), assignmentsOf(locals)));
            }
        }
        String body = Edit.apply(code.in(tree.file().text()), assignments);
        String text = declarations + "try {" + layout.newline(first) + layout.unit()
                + (ControlFlow.isYieldingArm(first) ? "yield " : "")
                + LINE_START.matcher(body).replaceAll(layout.unit()) + layout.newline(first) + "}"
                + clauses.stream().map(caught -> clause(caught, first)).collect(Collectors.joining());
        boolean isArm = first.eContainer() instanceof SwitchCase arm && arm.isArrow();
        return types.withImports(List.of(new Edit(code, isArm ? "{ " + text + " }" : text)));
    }

    private Region withTrailingComment(Region code) {
        int line = lineOf(code.end());
        int end = tree.file().lines().start(line) + tree.file().lines().text(line).length();
        return tree.file().text().substring(code.end(), end).strip().startsWith("//") ? new Region(code.start(), end)
                : code;
    }

    private boolean isUsedAfter(LocalVariables locals, Region code) {
        return Nodes.all(ControlFlow.blockOf(locals), SimpleName.class).stream()
                .filter(name -> Nodes.region(name).start() >= code.end()).flatMap(this::variablesUsedBy)
                .anyMatch(variable -> variable.eContainer() == locals);
    }

    /** Without {@code final}, since a catch block may have to give the variable another value. */
    private String declarationOf(LocalVariables locals) {
        return locals.getModifiers().stream().filter(modifier -> modifier.getAnnotation() != null)
                .map(annotation -> tree.text(annotation) + " ").collect(Collectors.joining()) + typeOf(locals) + " "
                + locals.getVariables().stream().map(variable -> variable.getName() + dimensionsOf(variable))
                        .collect(Collectors.joining(", ")) + ";";
    }

    private String assignmentsOf(LocalVariables locals) {
        return locals.getVariables().stream().filter(variable -> variable.getValue() != null)
                .map(variable -> variable.getName() + " = " + (variable.getValue() instanceof ArrayInitializer
                        ? "new " + typeOf(locals) + dimensionsOf(variable) + " " : "")
                        + tree.text(variable.getValue()) + ";").collect(Collectors.joining(layout.newline(locals)));
    }

    private String typeOf(LocalVariables locals) {
        String written = tree.text(locals.getType());
        return !written.equals("var") ? written : Optional.ofNullable(locals.getVariables().get(0).getValue())
                .flatMap(semantics::typeOf).map(type -> types.of(type, locals)).orElse("Object");
    }

    private static String dimensionsOf(VariableDeclarator variable) {
        return "[]".repeat(variable.getDimensions().size());
    }

    private String clause(List<TypeMirror> thrown, EObject at) {
        String name = new Temporaries().fresh("e", taken -> Stream.of(Nodes.region(at).start(), Nodes.region(at).end())
                .anyMatch(offset -> LocalScopes.of(semantics).resolve(taken, offset).isPresent()));
        String caught = thrown.stream().map(type -> types.of(type, at)).collect(Collectors.joining(" | "));
        return layout.at(at, " catch (" + caught + " " + name + ") {"
                + handler.apply(caught, name).lines().map(line -> "\n\t" + line).collect(Collectors.joining()) + "\n}");
    }
}
