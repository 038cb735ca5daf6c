package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.CheckedExceptions;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.BreakStatement;
import org.rangedsl.model.ContinueStatement;
import org.rangedsl.model.Member;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeParameter;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.model.YieldStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.NormalCompletion;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Moves statements or an expression into a method of their own. */
final class MethodExtraction {
    private final Selected selected;
    private final Semantics semantics;
    private final List<XExpression> code;
    private final XExpression first;
    private final Region whole;
    private final SourceTypes types;
    private final Layout layout;
    private final Map<Variable, List<SimpleName>> outer;

    /**
     * How the new method hands its result back.
     *
     * @param call the statements that stand for the code, with {@code %s} for the call
     * @param last a further statement for the method; may be empty
     */
    private record Result(String type, String call, String last) { }

    private MethodExtraction(Selected selected, List<XExpression> code) {
        this.selected = selected;
        this.code = code;
        semantics = selected.semantics();
        first = code.get(0);
        whole = new Region(Nodes.region(first).start(), Nodes.region(code.get(code.size() - 1)).end());
        types = new SourceTypes(semantics);
        layout = new Layout(semantics.tree());
        outer = selected.outerLocals(code);
    }

    static ChangePlan of(Selected selected, String name) {
        List<XExpression> code = selected.statements().isEmpty() ? selected.expression().stream().toList()
                : selected.statements();
        return code.isEmpty() || selected.selection().length() == 0
                ? ChangePlan.refused("Select whole statements of one block, or a whole expression.")
                : new MethodExtraction(selected, code).plan(name);
    }

    private ChangePlan plan(String name) {
        EObject member = Surroundings.memberOf(first).orElse(null);
        List<Variable> outputs = outputs();
        Optional<String> obstacle = obstacle(outputs);
        if (!(member instanceof Member) || obstacle.isPresent()) {
            return ChangePlan.refused(obstacle.orElse("This code is in no member of a class."));
        }
        Result result = result(outputs);
        List<Variable> parameters = outer.keySet().stream().filter(variable -> !isUnassigned(variable)).toList();
        String inner = layout.indentation(member) + layout.unit();
        List<String> lines = new ArrayList<>(outer.keySet().stream().filter(this::isUnassigned)
                .map(variable -> declarationOf(variable) + ";").toList());
        lines.add(ControlFlow.isStatement(first) ? layout.moved(whole, inner)
                : "return " + selected.valueText(first, inner) + ";");
        lines.addAll(result.last().isEmpty() ? List.of() : List.of(result.last()));
        String thrown = new CheckedExceptions(semantics).of(code).stream().map(type -> types.of(type, first))
                .collect(Collectors.joining(", "));
        String newline = semantics.tree().file().lines().terminator() + inner;
        String method = result.type() + " " + name + parameters.stream().map(this::declarationOf)
                .collect(Collectors.joining(", ", "(", ")")) + (thrown.isEmpty() ? "" : " throws " + thrown) + " {"
                + newline + String.join(newline, lines) + layout.newline(member) + "}";
        String call = result.call().replace("%s", parameters.stream().map(Variable::getName)
                .collect(Collectors.joining(", ", name + "(", ")")));
        Edit replacement = ControlFlow.isStatement(first) ? new Edit(whole, call) : selected.replace(first, call);
        Edit insertion = layout.after(member,
                "private " + (Surroundings.isStatic(first) ? "static " : "") + typeParameters(member, method) + method);
        return ChangePlan.of(semantics.tree().file(), types.withImports(List.of(replacement, insertion)),
                selected.nullWarnings(first)).warning(warnings(outputs));
    }

    /** The locals that the code gives a value which other code, or its own next round, may read. */
    private List<Variable> outputs() {
        if (!returns().isEmpty() && !NormalCompletion.completes(code, semantics)) {
            return outer.keySet().stream().filter(variable -> isOut(variable) && isWritten(variable)).toList();
        }
        return Stream.concat(outer.keySet().stream().filter(this::isWritten),
                        code.stream().flatMap(part -> Nodes.all(part, Variable.class).stream()))
                .filter(variable -> isOut(variable) && outer.containsKey(variable) || selected.usesOf(variable).stream()
                        .anyMatch(use -> Nodes.region(use).start() >= whole.end() || isRepeated(use, variable)))
                .toList();
    }

    private static boolean isOut(Variable variable) {
        return variable instanceof Parameter parameter && parameter.isOut();
    }

    private boolean isWritten(Variable variable) {
        return outer.get(variable).stream().anyMatch(NameUses::isWritten);
    }

    /** Whether a loop around the code repeats a use of a variable that outlives the round. */
    private boolean isRepeated(SimpleName use, Variable variable) {
        return Surroundings.outwards(first.eContainer()).anyMatch(loop -> ControlFlow.bodyOf(loop) != null
                && EcoreUtil.isAncestor(loop, use) && !EcoreUtil.isAncestor(ControlFlow.bodyOf(loop), variable));
    }

    private boolean isUnassigned(Variable variable) {
        return (isOut(variable) || variable instanceof VariableDeclarator local && local.getValue() == null)
                && selected.usesOf(variable).stream().noneMatch(use -> Nodes.region(use).start() < whole.start());
    }

    private List<XReturnExpression> returns() {
        return code.stream().flatMap(part -> Nodes.all(part, XReturnExpression.class).stream())
                .filter(exit -> ControlFlow.callableOf(exit).equals(ControlFlow.callableOf(first))).toList();
    }

    private Optional<String> obstacle(List<Variable> outputs) {
        List<XExpression> all = code.stream().flatMap(part -> Nodes.all(part, XExpression.class).stream()).toList();
        boolean hasReturn = !returns().isEmpty();
        if (all.stream().anyMatch(this::jumpsOut)) {
            return Optional.of("The code has a jump that leads out of it.");
        } else if (all.stream().anyMatch(ControlFlow::isConstructorCall)) {
            return Optional.of("A call of another constructor cannot be moved.");
        } else if (hasReturn && NormalCompletion.completes(code, semantics) && !endsItsMethod()) {
            return Optional.of("Some ways through the code return, and others do not.");
        } else if (outputs.size() > (hasReturn || !ControlFlow.isStatement(first) ? 0 : 1)) {
            return Optional.of("A method has only one result, but the code also sets "
                    + outputs.stream().map(Variable::getName).collect(Collectors.joining(" and ")) + ".");
        }
        return Optional.empty();
    }

    private boolean jumpsOut(XExpression node) {
        EObject target = node instanceof BreakStatement || node instanceof ContinueStatement
                ? NormalCompletion.targetOf(node)
                : node instanceof YieldStatement exit ? ControlFlow.wholeOf(exit.getValue()).orElse(null) : node;
        return target == null || !whole.contains(Nodes.region(target));
    }

    private boolean endsItsMethod() {
        return first.eContainer() instanceof XBlockExpression body && !ControlFlow.isStatement(body)
                && body.eContainer() == ControlFlow.callableOf(first).orElse(null)
                && Iterables.getLast(body.getExpressions()) == Iterables.getLast(code);
    }

    private Result result(List<Variable> outputs) {
        if (!ControlFlow.isStatement(first)) {
            return new Result(types.of(selected.typeOf(first).orElseThrow(), first), "%s", "");
        } else if (returns().stream().anyMatch(exit -> exit.getExpression() != null)) {
            return new Result(TargetTypes.resultType(ControlFlow.callableOf(first).orElseThrow(), semantics)
                    .map(type -> types.of(type, first)).orElse("Object"), "return %s;", "");
        } else if (!returns().isEmpty() && !endsItsMethod()) {
            return new Result("void", ControlFlow.isListed(first) ? "%s;" + layout.newline(first) + "return;"
                    : "{ %s; return; }", "");
        } else if (outputs.isEmpty()) {
            return new Result("void", "%s;", "");
        }
        Variable output = outputs.get(0);
        return new Result(typeOf(output), (outer.containsKey(output) ? output.getName() : declarationOf(output))
                + " = %s;", "return " + output.getName() + ";");
    }

    private String declarationOf(Variable variable) {
        return typeOf(variable) + " " + variable.getName();
    }

    private String typeOf(Variable variable) {
        return selected.usesOf(variable).stream()
                .flatMap(use -> semantics.elementOf(use).map(Element::asType).or(() -> semantics.typeOf(use)).stream())
                .findFirst().map(type -> types.of(type, first)).orElse("Object");
    }

    /** All those of the method around the code, since one may bound another. */
    private String typeParameters(EObject member, String method) {
        List<EObject> declared = Nodes.children(member).stream().filter(TypeParameter.class::isInstance).toList();
        Set<String> words = Set.copyOf(List.of(method.split("\\P{javaJavaIdentifierPart}+")));
        return declared.stream().noneMatch(each -> words.contains(((TypeParameter) each).getName())) ? ""
                : declared.stream().map(semantics.tree()::text).collect(Collectors.joining(", ", "<", "> "));
    }

    private List<String> warnings(List<Variable> outputs) {
        return outer.keySet().stream().filter(this::isWritten).filter(variable -> Surroundings.outwards(first)
                        .anyMatch(node -> node.eContainer() instanceof TryStatement attempt
                                && !EcoreUtil.isAncestor(attempt, variable)
                                && (outputs.contains(variable) || selected.usesOf(variable).stream()
                                        .anyMatch(use -> Nodes.region(use).start() >= whole.end()))))
                .map(variable -> "If the code throws, '" + variable.getName() + "' will keep its earlier value.")
                .toList();
    }
}
