package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XBlockExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XReturnExpression;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.refactoring.InlinedBody.Fit;
import org.rangedsl.ide.refactoring.PassedValues.Value;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.model.Assignment;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;
import org.rangedsl.typing.TargetTypes;

/**
 * Puts the body of a method in the place of one call. Its statements go in front of the call's own.
 *
 * <pre>
 * int square(int n) { return n * n; }    show(square(next()));
 *                                        int n = next(); show(n * n);
 * </pre>
 */
final class CallInlining {
    private final Host host;
    private final InlinedBody body;
    private final MethodCall call;
    private final Semantics semantics;
    private final Preludes preludes;
    private final BodyText text;
    private final PassedValues values;
    private final ValuePassing passing;

    /**
     * The file of the calls.
     *
     * @param tightness that of the text which has taken the place of a call
     * @param prefersVariables whether each value gets a variable of its declared type, where it can
     */
    record Host(MethodSites sites, Splices splices, SourceTypes types, Preludes preludes,
            Map<EObject, Tightness> tightness, boolean prefersVariables) {
        Tightness tightnessOf(XExpression expression) {
            return tightness.getOrDefault(expression, Tightness.of(expression));
        }
    }

    CallInlining(InlinedBody body, MethodCall call, Host host) {
        this.body = body;
        this.call = call;
        this.host = host;
        semantics = host.sites.semantics();
        preludes = host.preludes;
        text = new BodyText(body, call, semantics, host.types);
        values = new PassedValues(body, call, text.signature(), preludes, semantics, host.prefersVariables);
        passing = new ValuePassing(body, call, host, values, text);
    }

    /** Why this call must stay. */
    Optional<String> obstacle() {
        boolean isInOwner = semantics.members().enclosingClasses(call).stream()
                .anyMatch(type -> FreeNames.idOf(type).equals(body.names().owner()));
        if (host.sites.file().isJava() && !body.isPlainJava()) {
            return Optional.of("the method uses what only a .rdsl file can have");
        } else if (NameUses.maySkip(call)) {
            return Optional.of("'?.' may skip the call");
        } else if (body.names().needsOwnClass() && (!isInOwner || PassedValues.hasReceiver(call, semantics))) {
            return Optional.of("the method uses 'super', an outer object or an inner class");
        } else if (body.names().losesInitialiser() && !isInOwner) {
            return Optional.of("the call may be what runs the static initialiser of its class");
        } else if (!staysAnExpression() && preludes.anchorOf(call).isEmpty()) {
            return Optional.of("it takes statements, and none can stand before the call");
        }
        return passing.obstacle();
    }

    private boolean isUnused() {
        return SideEffects.isResultUnused(call, semantics);
    }

    private boolean staysAnExpression() {
        return body.statements().size() == 1 && !values.needsStatements()
                && values.all().stream().noneMatch(values::needsNullCheck)
                && body.result().filter(value -> !isUnused() || ControlFlow.mayBeStatement(value)).isPresent()
                && !(host.prefersVariables && !isUnused() && preludes.anchorOf(call).isPresent());
    }

    void carryOut() {
        Optional<EObject> anchor = staysAnExpression() ? Optional.empty() : Optional.of(preludes.makeRoomFor(call));
        boolean needsLabel = anchor.isPresent() && !body.isStraight() && !returnsForCaller()
                && !body.exits().stream().allMatch(this::isLast);
        Layout layout = new Layout(semantics.tree());
        text.indent(anchor.map(preludes::indentation).orElse(layout.indentation(call))
                + (needsLabel ? layout.unit() : ""));
        passing.passAll(anchor);
        body.locals().forEach((name, places) -> {
            String own = passing.fresh(name);
            places.stream().filter(any -> !own.equals(name)).forEach(place -> text.splices().touch(place, own));
        });
        if (anchor.isEmpty()) {
            replaceByResult();
        } else if (body.isStraight()) {
            writeStraight(anchor.get());
        } else if (returnsForCaller()) {
            addStatements(body.statements(), anchor.get());
            preludes.drop(anchor.get());
        } else {
            writeWithExits(anchor.get(), needsLabel);
        }
    }

    private NewText resultType() {
        return text.of(body.returnType());
    }

    private void replaceByResult() {
        XExpression result = require(body.result(), "the inlined method's result");
        boolean isTyped = isUnused() || body.resultFit() == Fit.EXACT || hasOwnTarget()
                || body.resultFit() == Fit.WIDENED && InlinedBody.takesSubtype(call);
        replace(isTyped ? text.of(result) : host.tightnessOf(result).cast(text.of(result), resultType()),
                isTyped ? host.tightnessOf(result) : Tightness.CAST);
    }

    /** Whether the code around the call converts a value as the method's {@code return} does. */
    private boolean hasOwnTarget() {
        EObject user = call.eContainer();
        return (user instanceof VariableDeclarator || user instanceof XReturnExpression || user instanceof Assignment)
                && TargetTypes.of(call, semantics)
                        .filter(type -> semantics.types().mirrors().isSameType(type, text.signature().getReturnType()))
                        .isPresent();
    }

    private void replace(NewText value, Tightness tightness) {
        Tightness needed = Tightness.neededAt(call);
        host.splices.replace(Nodes.region(call), tightness.fit(value, needed));
        host.tightness.put(call, tightness.strength() >= needed.strength() ? tightness : Tightness.PRIMARY);
    }

    private boolean returnsForCaller() {
        return call.eContainer() instanceof XReturnExpression && hasOwnTarget()
                && values.all().stream().noneMatch(Value::isOut);
    }

    private void writeStraight(EObject anchor) {
        List<XExpression> statements = body.statements();
        addStatements(statements.subList(0, statements.size() - body.exits().size()), anchor);
        XExpression result = body.isVoid() ? null : require(body.result(), "the inlined method's result");
        if (result == null) {
            finish(anchor, "");
        } else if (isUnused() && body.isResultSkippable()
                && values.all().stream().allMatch(value -> values.isStored(value) || value.effects().mayBeSkipped())) {
            finish(anchor, "");
        } else if (isUnused() && ControlFlow.mayBeStatement(result)) {
            preludes.add(anchor, text.of(result).add(";"));
            finish(anchor, "");
        } else if (isUnused() || host.prefersVariables || values.all().stream().anyMatch(Value::isOut)) {
            String name = passing.fresh("result");
            preludes.add(anchor, resultType().add(" " + name + " = ").add(text.of(result)).add(";"));
            finish(anchor, name);
        } else {
            replaceByResult();
        }
    }

    /** Each {@code return} sets a variable, and leaves a labelled block unless it is at the end anyway. */
    private void writeWithExits(EObject anchor, boolean needsLabel) {
        String result = body.isVoid() ? "" : passing.fresh("result");
        String label = needsLabel ? passing.fresh(call.getName() + "Body") : "";
        if (!body.isVoid()) {
            preludes.add(anchor, resultType().add(" " + result + ";"));
        }
        for (XReturnExpression exit : body.exits()) {
            List<NewText> steps = new ArrayList<>();
            if (exit.getExpression() != null) {
                steps.add(new NewText().add(result + " = ").add(text.of(exit.getExpression())).add(";"));
            }
            if (!isLast(exit)) {
                steps.add(new NewText().add("break " + label + ";"));
            }
            boolean isBare = steps.size() == 1 || ControlFlow.isListed(exit);
            text.splices().replace(Nodes.region(exit),
                    isBare ? new NewText().join(steps, newlineAt(exit, anchor, needsLabel))
                            : new NewText().add("{ ").join(steps, " ").add(steps.isEmpty() ? "}" : " }"));
        }
        if (needsLabel) {
            String newline = semantics.tree().file().lines().terminator() + preludes.indentation(anchor);
            preludes.add(anchor, new NewText().add(label + ": {" + newline + new Layout(semantics.tree()).unit())
                    .add(text.of(regionOf(body.statements()))).add(newline + "}"));
        } else {
            addStatements(body.statements(), anchor);
        }
        finish(anchor, result);
    }

    private String newlineAt(EObject statement, EObject anchor, boolean isInLabel) {
        LineMap lines = body.file().lines();
        String own = lines.indentation(Nodes.region(statement).start());
        int base = lines.indentation(Nodes.region(body.statements().get(0)).start()).length();
        return semantics.tree().file().lines().terminator() + preludes.indentation(anchor)
                + (isInLabel ? new Layout(semantics.tree()).unit() : "") + own.substring(Math.min(base, own.length()));
    }

    /** Whether nothing of the body would run after a statement. */
    private boolean isLast(EObject statement) {
        EObject outer = statement.eContainer();
        return outer == body.header().member() || (outer instanceof XIfExpression
                || outer instanceof XBlockExpression block && Iterables.getLast(block.getExpressions()) == statement)
                && isLast(outer);
    }

    private void addStatements(List<XExpression> statements, EObject anchor) {
        if (!statements.isEmpty()) {
            preludes.add(anchor, text.of(regionOf(statements)));
        }
    }

    /** With the comments before the first. */
    private Region regionOf(List<XExpression> statements) {
        int start = Nodes.region(body.block()).start() + 1;
        Region whole = new Region(start, Nodes.region(Iterables.getLast(statements)).end());
        return new Region(whole.end() - whole.in(body.file().text()).stripLeading().length(), whole.end());
    }

    private void finish(EObject anchor, String result) {
        passing.stores().forEach(store -> preludes.add(anchor, store));
        if (isUnused()) {
            preludes.drop(anchor);
        } else {
            replace(new NewText().add(result), Tightness.PRIMARY);
        }
    }
}
