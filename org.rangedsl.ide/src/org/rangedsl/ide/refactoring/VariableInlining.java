package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.HoistingPoints;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Parenthesized;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/** Puts the value of a local in the place of each of its uses. */
record VariableInlining(Selected selected, VariableDeclarator variable, LocalVariables statement,
        List<SimpleName> uses) {
    /** Without a cast if that may do, and then with one. */
    static List<ChangePlan> of(Selected selected) {
        Semantics semantics = selected.semantics();
        EObject node = Nodes.at(semantics.tree().root(), selected.code().start());
        EObject declared = node instanceof SimpleName name
                ? LocalScopes.of(semantics).resolve(name).orElse(null) : node;
        if (!(declared instanceof VariableDeclarator variable && variable.getValue() != null
                && variable.eContainer() instanceof LocalVariables statement && ControlFlow.isListed(statement))) {
            return List.of(ChangePlan.refused("Select a local variable that is declared with its value."));
        }
        List<SimpleName> uses = selected.usesOf(variable);
        if (uses.isEmpty() || uses.stream().anyMatch(NameUses::isWritten)) {
            return List.of(ChangePlan.refused("'" + variable.getName() + "' is "
                    + (uses.isEmpty() ? "never used." : "assigned again.")));
        }
        VariableInlining inlining = new VariableInlining(selected, variable, statement, uses);
        String type = semantics.tree().text(statement.getType()) + "[]".repeat(variable.getDimensions().size());
        String text = semantics.tree().text(variable.getValue());
        if (variable.getValue() instanceof ArrayInitializer) {
            return List.of(inlining.plan("new " + type + " " + text, false));
        }
        boolean isPrimary = Precedence.isPrimary(variable.getValue()) && !NameUses.maySkip(variable.getValue())
                && !(variable.getValue() instanceof RangeExpression || variable.getValue() instanceof FromEndIndex)
                || variable.getValue() instanceof IndexAccess && !NameUses.maySkip(variable.getValue())
                || variable.getValue() instanceof Interpolation;
        ChangePlan plain = inlining.plan(text, isPrimary);
        ChangePlan cast = inlining.plan("(" + type + ") " + (isPrimary ? text : "(" + text + ")"), false);
        return TargetTypes.isVar(statement.getType()) ? List.of(plain)
                : inlining.isConverted() ? List.of(cast) : List.of(plain, cast);
    }

    /** Whether the declaration does more to the value than to widen a reference. */
    private boolean isConverted() {
        Semantics semantics = selected.semantics();
        JavaTypes types = semantics.types();
        return ConversionFinder.of(semantics).at(variable.getValue(), semantics).isPresent()
                || TargetTypes.declaredType(variable, semantics).flatMap(declared -> semantics
                        .typeOf(variable.getValue()).filter(own -> !types.mirrors().isSameType(own, declared)
                                && (own.getKind().isPrimitive() || declared.getKind().isPrimitive()))).isPresent();
    }

    private ChangePlan plan(String text, boolean isPrimary) {
        SourceFile file = selected.semantics().tree().file();
        List<Edit> edits = new ArrayList<>(uses.stream().map(use ->
                new Edit(Nodes.region(use), isPrimary || !Precedence.isTight(use) && !isBesideOperator(use) ? text
                        : "(" + text + ")")).toList());
        List<VariableDeclarator> all = statement.getVariables();
        int index = all.indexOf(variable);
        edits.add(all.size() == 1 ? Edit.removing(Nodes.region(statement), file) : new Edit(index == 0
                ? new Region(Nodes.region(variable).start(), Nodes.region(all.get(1)).start())
                : new Region(Nodes.region(all.get(index - 1)).end(), Nodes.region(variable).end()), ""));
        return ChangePlan.of(file, edits, warnings());
    }

    private static boolean isBesideOperator(SimpleName use) {
        return use.eContainer() instanceof Conditional || use.eContainer() instanceof Pattern;
    }

    private List<String> warnings() {
        Semantics semantics = selected.semantics();
        XExpression value = variable.getValue();
        LocalScopes scopes = LocalScopes.of(semantics);
        List<String> warnings = new ArrayList<>();
        for (SimpleName name : Nodes.all(value, SimpleName.class)) {
            if (scopes.resolve(name).isEmpty() && uses.stream()
                    .anyMatch(use -> scopes.resolve(name.getName(), Nodes.region(use).start()).isPresent())) {
                warnings.add("'" + name.getName() + "' will mean a local variable.");
            }
        }
        if (NullablePrimitives.of(value, semantics).isPresent()
                && uses.stream().anyMatch(use -> use.eContainer() instanceof BinaryOperation)) {
            warnings.add("A value from '?.' is compared without throwing for null.");
        }
        if (!isAlwaysTheSame(value) && !isUsedAtOnce()) {
            warnings.add("The value will be evaluated " + (uses.size() == 1 ? "later" : uses.size() + " times")
                    + ", which may change what the code does.");
        }
        return warnings;
    }

    private boolean isAlwaysTheSame(XExpression value) {
        Semantics semantics = selected.semantics();
        EObject block = ControlFlow.blockOf(statement);
        return SideEffects.isStable(value, block, semantics) || value instanceof Lambda && uses.size() == 1
                || value instanceof SimpleName name && LocalScopes.of(semantics).resolve(name)
                        .filter(other -> selected.usesOf(other).stream().noneMatch(NameUses::isWritten)).isPresent()
                || (value instanceof Parenthesized || value instanceof FromEndIndex || value instanceof RangeExpression
                        || value instanceof BinaryOperation operation && !operation.getOperator().matches("[/%]"))
                && Nodes.children(value).stream().map(XExpression.class::cast).allMatch(part -> isAlwaysTheSame(part)
                        && semantics.typeOf(part).filter(type -> type.getKind().isPrimitive()).isPresent());
    }

    private boolean isUsedAtOnce() {
        List<EObject> siblings = Nodes.children(statement.eContainer());
        int next = siblings.indexOf(statement) + 1;
        return uses.size() == 1 && variable == Iterables.getLast(statement.getVariables()) && next < siblings.size()
                && Surroundings.statementOf(uses.get(0)).filter(siblings.get(next)::equals).isPresent()
                && ControlFlow.bodyOf(siblings.get(next)) == null
                && HoistingPoints.leadsStatement(uses.get(0), selected.semantics());
    }
}
