package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.code.Temporaries;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.EffectFinder;
import org.rangedsl.ide.meaning.Effects;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.SourceTypes;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.ArgumentList;
import org.rangedsl.model.ArrayInitializer;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.TryStatement;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SideEffects;

/**
 * Puts statements in front of those of a file, and keeps the order of evaluation: an operand that came before the code
 * that is moved there gets a variable first.
 *
 * <pre>
 * show(first(), f(second()));
 * int value = first(); int n = second(); show(value, f(n));
 * </pre>
 */
final class Preludes {
    private final Semantics semantics;
    private final Splices splices;
    private final SourceTypes types;
    private final EffectFinder effects;
    private final Layout layout;
    private final Map<EObject, List<NewText>> pending = new HashMap<>();
    private final Set<EObject> dropped = new HashSet<>();
    private final Set<XExpression> moved = new HashSet<>();
    private final Map<EObject, Temporaries> names = new HashMap<>();

    Preludes(Semantics semantics, Splices splices, SourceTypes types) {
        this.semantics = semantics;
        this.splices = splices;
        this.types = types;
        effects = new EffectFinder(semantics);
        layout = new Layout(semantics.tree());
    }

    /** Visits the nodes in the order in which they are evaluated, and writes what is added on the way. */
    void walk(EObject node, Consumer<EObject> visitor) {
        Nodes.children(node).forEach(child -> walk(child, visitor));
        visitor.accept(node);
        if (pending.containsKey(node)) {
            write(node, pending.remove(node));
        }
    }

    /** What is left of the effects of an operand where it stands. An enum constant counts as a plain value. */
    Effects effectsOf(XExpression operand) {
        boolean isConstant = semantics.elementOf(operand).filter(name -> name.getKind() == ElementKind.ENUM_CONSTANT)
                .isPresent();
        return moved.contains(operand) || isConstant ? Effects.NONE : effects.inPlace(operand);
    }

    /** Whether an operand only reads. A null in it that nothing is ready to catch is a fault, and not an effect. */
    boolean mayBeDropped(XExpression operand) {
        Effects own = effectsOf(operand);
        return own.mayBeSkipped() || !own.changesState() && own.failures().equals(Set.of(Effects.Failure.NULL))
                && Nodes.enclosing(operand, TryStatement.class).isEmpty();
    }

    /** The statement in front of which an expression can be evaluated. */
    Optional<EObject> anchorOf(XExpression expression) {
        return Lead.to(expression, semantics)
                .filter(lead -> inTheWay(lead, expression).stream().allMatch(this::isValue))
                .map(Lead::anchor);
    }

    /** Takes an expression that {@link #anchorOf has an anchor}, which it gives, and whose code is about to move. */
    EObject makeRoomFor(XExpression expression) {
        Lead lead = require(Lead.to(expression, semantics), "the way from a statement to its expression");
        for (XExpression operand : inTheWay(lead, expression)) {
            store(operand, "value", lead.anchor());
        }
        return lead.anchor();
    }

    private List<XExpression> inTheWay(Lead lead, XExpression expression) {
        Effects later = effectsOf(expression);
        List<XExpression> found = new ArrayList<>();
        for (XExpression operand : Lists.reverse(lead.earlier())) {
            if (effectsOf(operand).mustStayBefore(later)) {
                found.add(0, operand);
                later = later.and(effectsOf(operand));
            }
        }
        return found;
    }

    boolean isValue(XExpression operand) {
        return !(operand instanceof OutArgument || operand instanceof ArrayInitializer || NameUses.isWritten(operand)
                || operand instanceof RangeExpression && !(operand.eContainer() instanceof ArgumentList)
                || NameUses.maySkip(operand) && !(operand.eContainer() instanceof ArgumentList))
                && semantics.typeOf(operand).isPresent();
    }

    /** Gives an operand a variable of its own type. */
    void store(XExpression operand, String hint, EObject anchor) {
        String name = fresh(hint, anchor, any -> false);
        String type = types.of(require(semantics.typeOf(operand), "the type of a stored operand"), operand);
        add(anchor, new NewText().add(type + " " + name + " = ").add(splices.copy(operand)).add(";"));
        splices.replace(Nodes.region(operand), name);
        moved.add(operand);
    }

    /** Evaluates an operand whose value is no longer needed. */
    void evaluate(XExpression operand, String hint, EObject anchor) {
        if (ControlFlow.mayBeStatement(operand)) {
            add(anchor, splices.copy(operand).add(";"));
            moved.add(operand);
        } else {
            store(operand, hint, anchor);
        }
    }

    /** A name that the member around a node does not have, and that is not taken otherwise. */
    String fresh(String hint, EObject at, Predicate<String> isTaken) {
        EObject member = ControlFlow.outermostMember(at);
        return names.computeIfAbsent(member, key -> new Temporaries())
                .fresh(hint, name -> isTaken.test(name) || semantics.tree().mentions(name, member));
    }

    void add(EObject anchor, NewText statement) {
        pending.computeIfAbsent(anchor, key -> new ArrayList<>()).add(statement);
    }

    /** Leaves only what is put in front of a statement. */
    void drop(EObject anchor) {
        pending.computeIfAbsent(anchor, key -> new ArrayList<>());
        dropped.add(anchor);
    }

    /** That of the statements in front of an anchor. */
    String indentation(EObject anchor) {
        return ControlFlow.isListed(anchor) ? layout.indentation(anchor)
                : layout.indentation(anchor.eContainer()) + layout.unit();
    }

    private void write(EObject anchor, List<NewText> statements) {
        Region place = Nodes.region(anchor);
        String newline = semantics.tree().file().lines().terminator() + indentation(anchor);
        boolean isKept = !dropped.contains(anchor);
        NewText lines = new NewText();
        for (int at = 0; at < statements.size(); at++) {
            lines.add(statements.get(at)).add(isKept || at < statements.size() - 1 ? newline : "");
        }
        if (!ControlFlow.isListed(anchor)) {
            writeBlock(anchor, statements.isEmpty() ? lines : new NewText().add(newline).add(lines), isKept);
        } else if (isKept) {
            splices.insert(place.start(), lines);
        } else if (statements.isEmpty()) {
            splices.remove(place);
        } else {
            splices.replace(place, lines);
        }
    }

    private void writeBlock(EObject anchor, NewText lines, boolean isKept) {
        Region place = Nodes.region(anchor);
        Lexemes tokens = semantics.tree().lexemes();
        Region gap = new Region(tokens.get(tokens.indexAt(place.start()) - 1).end(), place.start());
        boolean isLambda = anchor.eContainer() instanceof Lambda;
        NewText block = new NewText().add(" {").add(lines);
        if (isKept) {
            block.add(ControlFlow.isYieldingArm(anchor) ? "yield "
                    : isLambda && !SideEffects.isResultUnused((XExpression) anchor, semantics) ? "return " : "");
            block.add(splices.copy(place)).add(isLambda ? ";" : "");
        }
        splices.replace(gap.in(semantics.tree().file().text()).isBlank() ? new Region(gap.start(), place.end()) : place,
                block.add(layout.newline(anchor.eContainer()) + "}"));
    }
}
