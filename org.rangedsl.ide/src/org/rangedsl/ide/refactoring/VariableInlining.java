package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.meaning.Reordering;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.Precedence;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.MethodReference;
import org.rangedsl.model.Pattern;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.TypeSegment;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.TargetTypes;

/** Puts the value of a local in the place of each of its uses. */
record VariableInlining(Selected selected, VariableDeclarator variable, LocalVariables statement, List<EObject> uses) {
    static List<ChangePlan> of(Selected selected) {
        Semantics semantics = selected.semantics();
        EObject node = Nodes.at(semantics.tree().root(), selected.code().start());
        EObject declared = Declarations.in(semantics).localOf(node).map(EObject.class::cast).orElse(node);
        if (!(declared instanceof VariableDeclarator variable && variable.getValue() != null
                && variable.eContainer() instanceof LocalVariables statement && ControlFlow.isListed(statement))) {
            return List.of(ChangePlan.refused("Select a local variable that is declared with its value."));
        }
        List<EObject> uses = selected.usesOf(variable);
        if (uses.isEmpty() || uses.stream().anyMatch(NameUses::isWritten)) {
            return List.of(ChangePlan.refused("'" + variable.getName() + "' is "
                    + (uses.isEmpty() ? "never used." : "assigned again.")));
        }
        List<String> warnings = Reordering.ofInlining(variable, uses, semantics).map(VariableInlining::warningOf)
                .stream().toList();
        return new VariableInlining(selected, variable, statement, uses).attempts().stream()
                .map(plan -> plan.warning(warnings)).toList();
    }

    private static String warningOf(Reordering.Risk risk) {
        return switch (risk) {
            case NUMBER -> "The value has an effect or makes an object, and will be evaluated more than once.";
            case CONDITION -> "The value has an effect or may throw, and may be skipped or put into a 'try'.";
            case STATE -> "The value will be evaluated after code that may change it, or see its effect.";
            case FAILURE -> "The value will be evaluated after other code, which matters if either throws.";
        };
    }

    /** As it is if that may do, then with the type arguments that the declaration gave it, and then with a cast. */
    private List<ChangePlan> attempts() {
        XExpression value = variable.getValue();
        SourceTypes none = new SourceTypes(selected.semantics());
        NewText plain = new NewText().copy(selected.file(), Nodes.region(value));
        if (value instanceof ArrayInitializer) {
            return List.of(plan(new NewText().add("new ").add(declaredType()).add(" ").add(plain), false, none));
        }
        boolean isPrimary = !NameUses.maySkip(value) && (value instanceof IndexAccess || value instanceof Interpolation
                || value instanceof MethodCall || Precedence.isPrimary(value)
                        && !(value instanceof RangeExpression || value instanceof FromEndIndex
                                || value instanceof MethodReference));
        SourceTypes types = new SourceTypes(selected.semantics());
        Optional<NewText> explicit = new TypeArguments(selected.semantics(), types).writtenOut(value)
                .map(edit -> new NewText().copy(selected.file(), Nodes.region(value), List.of(edit)));
        List<ChangePlan> attempts = new ArrayList<>();
        if (!isConverted()) {
            attempts.add(plan(plain, isPrimary, none));
            explicit.ifPresent(text -> attempts.add(plan(text, isPrimary, types)));
        }
        if (!TargetTypes.isVar(statement.getType())) {
            boolean isOperand = isPrimary || ConversionFinder.isFunction(value);
            attempts.add(plan(new NewText().add("(").add(declaredType()).add(isOperand ? ") " : ") (")
                    .add(explicit.orElse(plain)).add(isOperand ? "" : ")"), false, types));
        }
        return attempts;
    }

    private NewText declaredType() {
        return new NewText().copy(selected.file(), Nodes.region(statement.getType()))
                .add("[]".repeat(variable.getDimensions().size()));
    }

    /** Whether the declaration does something to the value that its uses cannot be left to do. */
    private boolean isConverted() {
        Semantics semantics = selected.semantics();
        XExpression value = variable.getValue();
        TypeMirror declared = TargetTypes.declaredType(variable, semantics).orElse(null);
        TypeMirror own = semantics.typeOf(value).orElse(null);
        if (declared == null || own == null || own.getKind() == declared.getKind() && own.getKind().isPrimitive()) {
            return false;
        }
        boolean isExactConstant = semantics.constantOf(value).isPresent() && declared.getKind() != TypeKind.FLOAT
                && declared.getKind() != TypeKind.DOUBLE;
        return declared.getKind().isPrimitive() && !isExactConstant
                || ConversionFinder.of(semantics).at(value, semantics).isPresent();
    }

    private ChangePlan plan(NewText text, boolean isPrimary, SourceTypes types) {
        List<TracedEdit> edits = new ArrayList<>();
        for (EObject use : uses) {
            edits.add(selected.replace(use, isPrimary || !needsParentheses(use) ? text
                    : new NewText().add("(").add(text).add(")")));
        }
        List<VariableDeclarator> all = statement.getVariables();
        int index = all.indexOf(variable);
        edits.add(selected.plain(all.size() == 1 ? Edit.removing(Nodes.region(statement), selected.file())
                : new Edit(index == 0 ? new Region(Nodes.region(variable).start(), Nodes.region(all.get(1)).start())
                        : new Region(Nodes.region(all.get(index - 1)).end(), Nodes.region(variable).end()), "")));
        return ChangePlan.of(selected.file(), edits, types);
    }

    private static boolean needsParentheses(EObject use) {
        return Precedence.isTight(use) || use.eContainer() instanceof Conditional
                || use.eContainer() instanceof Pattern || use instanceof TypeSegment;
    }
}
