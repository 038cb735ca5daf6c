package org.rangedsl.ide.meaning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XAbstractWhileExpression;
import org.eclipse.xtext.xbase.XBasicForLoopExpression;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XIfExpression;
import org.eclipse.xtext.xbase.XWhileExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.nulls.NullablePrimitives;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.AssertStatement;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.Conditional;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.Lambda;
import org.rangedsl.model.Member;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.SwitchCase;
import org.rangedsl.model.TryStatement;
import org.rangedsl.model.TypeBody;
import org.rangedsl.model.VariableDeclarator;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * Compares a value that is evaluated once, for a variable, with the same value evaluated at each use of that variable.
 * Extracting and inlining are the two ways between these.
 */
public final class Reordering {
    private final Semantics semantics;
    private final EffectFinder finder;
    private final EObject scope;
    private final int from;

    /** Why the two may differ. */
    public enum Risk {
        /** It has an effect or makes an object, and is used more than once. */
        NUMBER,
        /** It has an effect or may throw, and its first use may be skipped, or is in a {@code try}. */
        CONDITION,
        /** It shares state with code that runs between the variable and a use. */
        STATE,
        /** It or that code may throw, and the order decides what is left undone. */
        FAILURE
    }

    /**
     * The way from the variable to one use.
     *
     * @param first what may run before the use is first reached
     * @param later what may run before it is reached again
     */
    private record Way(Effects first, Effects later, boolean isCertain, boolean isRepeated) { }

    private Reordering(Semantics semantics, EObject scope, int from) {
        this.semantics = semantics;
        this.scope = scope;
        this.from = from;
        finder = new EffectFinder(semantics);
    }

    /** Equal expressions, in source order, get a variable in front of a statement, a declarator or a lambda's body. */
    public static Optional<Risk> ofExtracting(List<XExpression> values, EObject before, Semantics semantics) {
        EObject scope = before instanceof VariableDeclarator ? before.eContainer().eContainer() : before.eContainer();
        Reordering order = new Reordering(semantics, scope, Nodes.region(before).start());
        boolean keepsGuards = order.wayTo(values.get(0)).isCertain();
        return order.risk(new EffectFinder(semantics, keepsGuards).ofShared(values.get(0)), values);
    }

    /** The value of a variable takes the place of its uses, which are in source order. */
    public static Optional<Risk> ofInlining(VariableDeclarator variable, List<EObject> uses, Semantics semantics) {
        Reordering order = new Reordering(semantics, variable.eContainer().eContainer(), Nodes.region(variable).end());
        return order.risk(order.finder.inPlace(variable.getValue()), uses);
    }

    private Optional<Risk> risk(Effects value, List<? extends EObject> uses) {
        List<Way> ways = uses.stream().map(this::wayTo).toList();
        Way first = ways.get(0);
        if ((value.changesState() || value.creates()) && (ways.size() > 1 || first.isRepeated())) {
            return Optional.of(Risk.NUMBER);
        } else if (!value.mayBeSkipped()
                && (!first.isCertain() || first.first().traits().contains(Effects.Trait.JUMPS))) {
            return Optional.of(Risk.CONDITION);
        } else if (ways.stream().anyMatch(way -> value.sharesStateWith(way.first().and(way.later())))) {
            return Optional.of(Risk.STATE);
        }
        boolean isCaught = Surroundings.outwards(scope)
                .takeWhile(node -> !(node instanceof Lambda || node instanceof Member))
                .anyMatch(TryStatement.class::isInstance);
        return Optional.of(Risk.FAILURE).filter(any -> value.failsApartFrom(first.first(), isCaught));
    }

    private Way wayTo(EObject use) {
        Effects first = Effects.NONE;
        Effects later = Effects.NONE;
        boolean isCertain = true;
        boolean isRepeated = false;
        for (EObject part = use; part != scope && part.eContainer() != null; part = part.eContainer()) {
            EObject whole = part.eContainer();
            first = first.and(before(part, whole));
            if (whole == scope) {
                break;
            } else if (whole instanceof Lambda || whole instanceof TypeBody) {
                later = later.and(Effects.UNKNOWN);
                isRepeated = true;
            } else if (isInRounds(part, whole)) {
                later = later.and(finder.of(whole));
                isRepeated = true;
            }
            isCertain &= isAlwaysRun(part, whole);
        }
        return new Way(first, later, isCertain, isRepeated);
    }

    private Effects before(EObject part, EObject whole) {
        Stream<EObject> earlier = Nodes.children(whole).stream().takeWhile(other -> other != part);
        if (whole instanceof XIfExpression || whole instanceof Conditional) {
            earlier = earlier.limit(1);
        }
        Effects effects = Effects.all(earlier.filter(other -> !(other instanceof SwitchCase arm && arm.isArrow()
                && arm.getGuard() == null)).map(this::since));
        if (whole == scope || Nodes.region(whole).start() < from) {
            return effects;
        }
        boolean isBody = part instanceof SwitchCase || part == ControlFlow.bodyOf(whole);
        return effects.and(finder.ofEntering(whole)).and(isBody ? finder.ofTakingApart(whole) : Effects.NONE);
    }

    /** Only the parts of a node that come after the variable. */
    private Effects since(EObject node) {
        Region place = Nodes.region(node);
        return place.end() <= from ? Effects.NONE : place.start() >= from ? finder.inPlace(node)
                : Effects.all(Nodes.children(node).stream().map(this::since));
    }

    private static boolean isInRounds(EObject part, EObject loop) {
        if (loop instanceof XBasicForLoopExpression basic) {
            return !basic.getInitExpressions().contains(part);
        }
        return loop instanceof XAbstractWhileExpression || part == ControlFlow.bodyOf(loop);
    }

    /** Whether a part runs whenever the whole does, and what it throws gets out of that as it is. */
    private boolean isAlwaysRun(EObject part, EObject whole) {
        boolean isFirst = Nodes.children(whole).get(0) == part;
        if (whole instanceof BinaryOperation operation) {
            return isFirst || !operation.getOperator().matches("&&|\\|\\|")
                    && NullablePrimitives.of(operation.getLeft(), semantics).isEmpty();
        } else if (whole instanceof XBasicForLoopExpression basic) {
            return basic.getInitExpressions().contains(part) || part == basic.getExpression();
        } else if (whole instanceof ForEachLoop || whole instanceof DeconstructingLoop) {
            return part != ControlFlow.bodyOf(whole);
        } else if (whole instanceof SwitchBlock) {
            return !(part instanceof SwitchCase);
        } else if (whole instanceof XIfExpression || whole instanceof Conditional || whole instanceof Coalescing
                || whole instanceof CoalescingThrow || whole instanceof XWhileExpression
                || NameUses.isCoalescingAssignment(whole) || NameUses.maySkip(whole)) {
            return isFirst;
        }
        return !(whole instanceof Lambda || whole instanceof TypeBody || whole instanceof TryStatement
                || whole instanceof AssertStatement);
    }
}
