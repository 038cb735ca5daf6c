package org.rangedsl.ide.corrections;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.analysis.Action;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.CheckedExceptions;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.CatchClause;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.ParameterList;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Declares or catches the checked exceptions of a statement. */
record UnhandledExceptions(Semantics semantics) {
    static final String MESSAGE = "unreported exception";

    List<Action> at(EObject node) {
        EObject statement = Surroundings.statementOf(node).orElse(null);
        EObject callable = ControlFlow.callableOf(node).orElse(null);
        if (statement == null || ControlFlow.callableOf(statement).orElse(null) != callable) {
            return List.of();
        }
        CheckedExceptions exceptions = new CheckedExceptions(semantics);
        List<TypeMirror> escaping = exceptions.of(Nodes.children(callable).stream()
                .filter(XBlockExpression.class::isInstance).toList());
        List<TypeMirror> thrown = exceptions.of(List.of(statement)).stream().filter(type -> escaping.stream()
                .anyMatch(outer -> semantics.types().mirrors().isSubtype(type, outer)) && !isDeclared(type, callable))
                .toList();
        return thrown.isEmpty() ? List.of() : Stream.of(declare(thrown, callable), addClause(thrown, statement),
                Optional.of(surround(thrown, statement))).flatMap(Optional::stream).toList();
    }

    private boolean isDeclared(TypeMirror type, EObject callable) {
        return !(callable instanceof Lambda)
                && semantics.elementOf(callable).orElse(null) instanceof ExecutableElement method
                && method.getThrownTypes().stream().anyMatch(own -> semantics.types().mirrors().isSubtype(type, own));
    }

    private Optional<Action> declare(List<TypeMirror> thrown, EObject callable) {
        List<EObject> parts = Nodes.children(callable);
        if (parts.stream().noneMatch(ParameterList.class::isInstance)) {
            return Optional.empty();
        }
        SourceTypes types = new SourceTypes(semantics);
        EObject last = parts.get(parts.size() - 2);
        String text = (last instanceof TypeRef ? ", " : " throws ")
                + thrown.stream().map(type -> types.of(type, callable)).collect(Collectors.joining(", "));
        return Optional.of(Action.fix("Add throws declaration",
                types.withImports(List.of(new Edit(Region.at(Nodes.region(last).end()), text)))));
    }

    private Optional<Action> addClause(List<TypeMirror> thrown, EObject statement) {
        return Surroundings.outwards(statement).takeWhile(part -> !(part instanceof Lambda || part instanceof Member))
                .filter(part -> part.eContainer() instanceof TryStatement attempt && attempt.getBody() == part)
                .findFirst().map(body -> {
                    List<CatchClause> clauses = ((TryStatement) body.eContainer()).getCatches();
                    EObject last = clauses.isEmpty() ? body : clauses.get(clauses.size() - 1);
                    return Action.fix("Add catch clause to surrounding try", rethrowing().clauseAfter(last, thrown));
                });
    }

    private Action surround(List<TypeMirror> thrown, EObject statement) {
        return Action.fix("Surround with try/catch", rethrowing().withItsUsers(statement, thrown));
    }

    private TryWrapping rethrowing() {
        return new TryWrapping(semantics, (type, name) -> "throw new RuntimeException(" + name + ");");
    }
}
