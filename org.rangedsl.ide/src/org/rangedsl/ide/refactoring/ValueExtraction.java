package org.rangedsl.ide.refactoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lowering.ConversionFinder;
import org.rangedsl.lowering.HoistingPoints;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.Hole;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/** Gives an expression a local variable or a constant. */
record ValueExtraction(Selected selected, String name) {
    ChangePlan variable() {
        return selected.expression().map(this::variable).orElse(ChangePlan.refused(Selected.NO_EXPRESSION));
    }

    ChangePlan constant() {
        return selected.expression().map(this::constant).orElse(ChangePlan.refused(Selected.NO_EXPRESSION));
    }

    private ChangePlan variable(XExpression value) {
        Semantics semantics = selected.semantics();
        Optional<EObject> found = Surroundings.outwards(value).takeWhile(node -> !(node instanceof Member))
                .filter(node -> ControlFlow.isStatement(node) || node.eContainer() instanceof Lambda).findFirst();
        if (found.isEmpty()) {
            return ChangePlan.refused("Only an expression in a method, a lambda or an initialiser can get a local.");
        }
        EObject anchor = ControlFlow.withLabels(found.get());
        Optional<Variable> inner = selected.outerLocals(List.of(value)).keySet().stream()
                .filter(variable -> Nodes.region(anchor).contains(Nodes.region(variable))).findFirst();
        if (inner.isPresent()) {
            return ChangePlan.refused("The expression uses '" + inner.get().getName()
                    + "', which its own statement declares.");
        }
        Layout layout = new Layout(semantics.tree());
        SourceTypes types = new SourceTypes(semantics);
        String declaration = types.of(selected.typeOf(value).orElseThrow(), value) + " " + name + " = "
                + selected.valueText(value, layout.indentation(anchor)) + ";";
        List<Edit> edits = new ArrayList<>();
        if (value.eContainer() == anchor && ControlFlow.isListed(anchor)
                && SideEffects.isResultUnused(value, semantics)) {
            edits.add(new Edit(Nodes.region(anchor), declaration));
        } else {
            edits.addAll(anchor.eContainer() instanceof Lambda lambda ? inBlock(lambda, declaration, layout)
                    : layout.before(anchor, declaration));
            edits.add(1, selected.replace(value, name));
        }
        return ChangePlan.of(semantics.tree().file(), types.withImports(edits), selected.nullWarnings(value))
                .warning(keepsItsTurn(value, anchor) ? List.of() : List.of("The expression will be evaluated once,"
                        + " before the whole statement, which may change what the code does."));
    }

    private boolean keepsItsTurn(XExpression value, EObject anchor) {
        Semantics semantics = selected.semantics();
        // A hole's value is made text at once, so only harmless values may come before it.
        if (value.eContainer() instanceof Hole hole && hole.eContainer() instanceof Interpolation text) {
            return SideEffects.isStable(value, anchor, semantics) || keepsItsTurn(text, anchor)
                    && Nodes.all(text, Hole.class).stream().takeWhile(earlier -> earlier != hole)
                            .allMatch(earlier -> SideEffects.isStable(earlier.getValue(), anchor, semantics));
        }
        return SideEffects.isStable(value, anchor, semantics) || ConversionFinder.isFunction(value)
                || HoistingPoints.isLeading(value, semantics) && Surroundings.outwards(value)
                        .takeWhile(node -> node != anchor).noneMatch(node -> node.eContainer() instanceof SwitchCase
                                || node.eContainer() instanceof XAbstractWhileExpression);
    }

    private List<Edit> inBlock(Lambda lambda, String declaration, Layout layout) {
        Region body = Nodes.region(lambda.getBody());
        String inner = layout.newline(lambda) + layout.unit();
        String keyword = SideEffects.isResultUnused(lambda.getBody(), selected.semantics()) ? "" : "return ";
        return List.of(new Edit(Region.at(body.start()), "{" + inner + declaration + inner + keyword),
                new Edit(Region.at(body.end()), ";" + layout.newline(lambda) + "}"));
    }

    private ChangePlan constant(XExpression value) {
        Semantics semantics = selected.semantics();
        EObject member = Surroundings.memberOf(value).orElse(null);
        boolean needsInstance = Nodes.all(value, XExpression.class).stream().anyMatch(node ->
                (node instanceof SimpleName || node instanceof MethodCall call && call.getReceiver() == null)
                        && semantics.elementOf(node).filter(element -> !element.getModifiers().contains(Modifier.STATIC)
                                && (element.getKind().isField() || element instanceof ExecutableElement)).isPresent());
        if (!(member instanceof Member) || needsInstance || !selected.outerLocals(List.of(value)).isEmpty()) {
            return ChangePlan.refused("A constant can use neither local variables nor 'this'.");
        }
        Layout layout = new Layout(semantics.tree());
        SourceTypes types = new SourceTypes(semantics);
        String declaration = (Surroundings.isInInterface(member) ? "" : "private static final ")
                + types.of(selected.typeOf(value).orElseThrow(), member) + " " + name + " = "
                + selected.valueText(value, layout.indentation(member)) + ";";
        Edit field = layout.field((TypeBody) member.eContainer(), Nodes.region(member).start(), declaration);
        boolean isFixed = semantics.constantOf(value).isPresent() || Nodes.all(value, XExpression.class).stream()
                .allMatch(part -> part instanceof RangeExpression || part instanceof FromEndIndex
                        || semantics.constantOf(part).isPresent());
        return ChangePlan.of(semantics.tree().file(), types.withImports(List.of(field, selected.replace(value, name))),
                isFixed ? List.of() : List.of("The expression will be evaluated only once, when the class is loaded."));
    }
}
