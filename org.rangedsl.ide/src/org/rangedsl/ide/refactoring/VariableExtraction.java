package org.rangedsl.ide.refactoring;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.meaning.Reordering;
import org.rangedsl.ide.refactoring.LocalRefactoring.Extracted;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.LocalVariables;
import org.rangedsl.model.Member;
import org.rangedsl.model.Variable;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Gives an expression a local variable.
 *
 * @param values the expression and those that are replaced with it, in source order
 * @param anchor the statement, the declarator or the lambda's body that the variable is declared in front of
 */
record VariableExtraction(Selected selected, String name, List<XExpression> values, EObject anchor) {
    static List<ChangePlan> of(Selected selected, Extracted extracted) {
        XExpression value = selected.expression().orElse(null);
        if (value == null) {
            return List.of(ChangePlan.refused(Selected.NO_EXPRESSION));
        }
        EObject member = ControlFlow.outermostMember(value);
        List<XExpression> values = !extracted.replacesAll() ? List.of(value)
                : new Repetitions(selected).ofValue(value, member).stream()
                        .filter(other -> Surroundings.memberOf(other).equals(Surroundings.memberOf(value))).toList();
        return anchorOf(values).map(anchor -> new VariableExtraction(selected, extracted.name(), values, anchor))
                .map(whole -> whole.isFlawless() ? whole : whole.atDeclarator().orElse(whole))
                .map(VariableExtraction::attempts).orElse(List.of(ChangePlan.refused(
                        "Only an expression in a method, a lambda or an initialiser can get a local.")));
    }

    private static Optional<EObject> anchorOf(List<XExpression> values) {
        return Surroundings.outwards(values.get(0)).takeWhile(node -> !(node instanceof Member))
                .filter(node -> ControlFlow.isStatement(node) || node.eContainer() instanceof Lambda)
                .map(ControlFlow::withLabels)
                .filter(node -> EcoreUtil.isAncestor(ControlFlow.isListed(node) ? node.eContainer() : node,
                        Iterables.getLast(values))).findFirst();
    }

    /** The same, where the statement is split in front of a later declarator. */
    private Optional<VariableExtraction> atDeclarator() {
        return !(anchor instanceof LocalVariables statement) ? Optional.empty() : statement.getVariables().stream()
                .skip(1).filter(variable -> EcoreUtil.isAncestor(variable, values.get(0))).findFirst()
                .map(variable -> new VariableExtraction(selected, name, values, variable));
    }

    private boolean isFlawless() {
        return declaredWithin().isEmpty() && Reordering.ofExtracting(values, anchor, selected.semantics()).isEmpty();
    }

    private Optional<Variable> declaredWithin() {
        return selected.outerLocals(values.subList(0, 1)).keySet().stream()
                .filter(variable -> Nodes.region(anchor).contains(Nodes.region(variable))).findFirst();
    }

    /** A constant may have to stay one, and only {@code var} keeps a type that has no name. */
    private List<ChangePlan> attempts() {
        Optional<String> declared = declaredWithin().map(Variable::getName);
        if (declared.isPresent()) {
            return List.of(ChangePlan.refused("The expression uses '" + declared.get()
                    + "', which its own statement declares."));
        }
        Semantics semantics = selected.semantics();
        XExpression value = values.get(0);
        List<String> warnings = Reordering.ofExtracting(values, anchor, semantics).map(VariableExtraction::warningOf)
                .stream().toList();
        List<ChangePlan> attempts = new ArrayList<>();
        for (TypeMirror type : selected.typesOf(value)) {
            SourceTypes types = new SourceTypes(semantics);
            attempts.add(plan(types.of(type, value), types));
            if (semantics.constantOf(value).isPresent()) {
                attempts.add(plan("final " + types.of(type, value), types));
            }
        }
        attempts.add(plan("var", new SourceTypes(semantics)));
        return attempts.stream().map(plan -> plan.warning(warnings)).toList();
    }

    private static String warningOf(Reordering.Risk risk) {
        return switch (risk) {
            case NUMBER -> "The expression has an effect or makes an object, and will be evaluated only once.";
            case CONDITION -> "The expression has an effect or may throw, and will be evaluated also where it is now"
                    + " skipped, or outside its 'try'.";
            case STATE -> "The expression will be evaluated before code that may change its value, or see its effect.";
            case FAILURE -> "The expression will be evaluated before other code, which matters if either throws.";
        };
    }

    private ChangePlan plan(String type, SourceTypes types) {
        SourceFile file = selected.file();
        Layout layout = new Layout(selected.semantics().tree());
        XExpression value = values.get(0);
        NewText declaration = new NewText().add(type + " ").introduce(name).add(" = ")
                .add(selected.valueText(value, layout.indentation(anchor), List.of())).add(";");
        if (value.eContainer() == anchor && ControlFlow.isListed(anchor)
                && SideEffects.isResultUnused(value, selected.semantics())) {
            return ChangePlan.of(file, List.of(declaration.replacing(file, Nodes.region(anchor))), types);
        }
        List<Edit> around = anchor instanceof VariableDeclarator later ? split(later, declaration.toString(), layout)
                : anchor.eContainer() instanceof Lambda lambda ? inBlock(lambda, declaration.toString(), layout)
                : layout.before(anchor, declaration.toString());
        List<TracedEdit> edits = new ArrayList<>(List.of(declaration.within(file, around.get(0))));
        values.forEach(each -> edits.add(selected.replace(each, new NewText().introduce(name))));
        around.stream().skip(1).map(selected::plain).forEach(edits::add);
        return ChangePlan.of(file, edits, types);
    }

    private List<Edit> split(VariableDeclarator later, String declaration, Layout layout) {
        LocalVariables statement = (LocalVariables) later.eContainer();
        Lexemes tokens = selected.semantics().tree().lexemes();
        int start = Nodes.region(later).start();
        Lexeme comma = tokens.get(tokens.indexAt(start) - 1);
        String text = selected.file().text();
        String head = text.substring(Nodes.region(statement).start(), Nodes.region(statement.getType()).end());
        String comments = text.substring(comma.end(), start).stripTrailing();
        String newline = layout.newline(statement);
        return List.of(new Edit(new Region(comma.start(), start),
                ";" + comments + newline + declaration + newline + head + " "));
    }

    private List<Edit> inBlock(Lambda lambda, String declaration, Layout layout) {
        Region body = Nodes.region(lambda.getBody());
        String inner = layout.newline(lambda) + layout.unit();
        String keyword = SideEffects.isResultUnused(lambda.getBody(), selected.semantics()) ? "" : "return ";
        return List.of(new Edit(Region.at(body.start()), "{" + inner + declaration + inner + keyword),
                new Edit(Region.at(body.end()), ";" + layout.newline(lambda) + "}"));
    }
}
