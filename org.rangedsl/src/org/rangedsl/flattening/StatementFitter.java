package org.rangedsl.flattening;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.rangedsl.code.Code;
import org.rangedsl.constructs.spans.SpanClass;

/** Fits an expression that has become several steps into its place: a statement, a loop header, a lambda, a value. */
record StatementFitter(FlatteningContext context) {

    /** Whether an expression's place takes any expression, and not only one that is a statement too. */
    static boolean isValue(TreePath expression) {
        Tree parent = expression.getParentPath().getLeaf();
        return !(parent instanceof ExpressionStatementTree || parent instanceof LambdaExpressionTree);
    }

    Code value(CallRewriter.Result call) {
        Code code = call.code();
        for (String storage : call.toRelease()) {
            code = Code.concat(context.names().qualifier(SpanClass.FLAT + "Arguments"), ".release(", code, ", ",
                    storage,
                    ")");
        }
        return code;
    }

    Optional<Code> statement(TreePath path) {
        ExpressionStatementTree tree = (ExpressionStatementTree) path.getLeaf();
        return steps(LoweredFile.child(path, tree.getExpression())).map(steps -> {
            if (path.getParentPath().getLeaf() instanceof ForLoopTree loop && loop.getStatement() != tree) {
                return Code.join(", ", steps);
            }
            return TemporaryPlacement.isListed(path) || steps.size() == 1
                    ? Code.concat(Code.join(";" + context.unit().separator(tree), steps), ";")
                    : Code.concat("{ ", Code.join("; ", steps), "; }");
        });
    }

    /** The body of an expression lambda, which becomes a block if it needs temporaries or several steps. */
    Code lambdaBody(TreePath body, List<String> prologue) {
        boolean isVoid = isVoid(context.unit().type(body.getParentPath()));
        List<Code> steps = (isVoid ? steps(body) : Optional.<List<Code>>empty())
                .orElseGet(() -> List.of(context.rewriter().rewrite(body)));
        List<String> temporaries = new ArrayList<>(prologue);
        temporaries.addAll(context.hosts().declarationsOf(body.getParentPath().getLeaf()));
        if (temporaries.isEmpty() && steps.size() == 1) {
            return steps.get(0);
        }
        return Code.concat("{ ", temporaries.stream().map(text -> text + " ").collect(Collectors.joining()),
                isVoid ? "" : "return ", Code.join("; ", steps), "; }");
    }

    /** The statement expressions for an expression whose value is not used, if it is one that may need several. */
    private Optional<List<Code>> steps(TreePath expression) {
        if (context.forms().formOf(expression).orElse(null) instanceof FlatForms.Assignment assignment) {
            return Optional.of(new PartAssignments(context).asSteps(assignment));
        }
        return TreeCall.at(context.unit(), expression)
                .flatMap(call -> new StaticMemberCalls(context).rewrite(call).map(List::of)
                .or(() -> CallRewriter.rewrite(context, call).map(StatementFitter::withReleases)));
    }

    private static List<Code> withReleases(CallRewriter.Result call) {
        List<Code> steps = new ArrayList<>(List.of(call.code()));
        call.toRelease().forEach(storage -> steps.add(Code.concat(storage, ".release()")));
        return steps;
    }

    /** Whether the method of a functional interface is void. */
    private boolean isVoid(TypeMirror functional) {
        if (functional.getKind() == TypeKind.INTERSECTION) {
            return ((IntersectionType) functional).getBounds().stream().anyMatch(this::isVoid);
        }
        TypeElement type = (TypeElement) ((DeclaredType) functional).asElement();
        List<ExecutableElement> methods = ElementFilter.methodsIn(context.unit().elements().getAllMembers(type));
        return methods.stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .filter(method -> method.getReturnType().getKind() == TypeKind.VOID)
                .anyMatch(method -> methods.stream()
                        .noneMatch(other -> context.unit().elements().overrides(other, method, type)));
    }
}
