package org.rangedsl.ide.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.xbase.XExpression;
import org.rangedsl.compiler.Region;
import org.rangedsl.constructs.ranges.CountedRange;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.model.Coalescing;
import org.rangedsl.model.CoalescingThrow;
import org.rangedsl.model.DeconstructingLoop;
import org.rangedsl.model.Deconstruction;
import org.rangedsl.model.FieldAccess;
import org.rangedsl.model.ForEachLoop;
import org.rangedsl.model.FromEndIndex;
import org.rangedsl.model.IndexAccess;
import org.rangedsl.model.Interpolation;
import org.rangedsl.model.IsExpression;
import org.rangedsl.model.MethodCall;
import org.rangedsl.model.OutArgument;
import org.rangedsl.model.RangeExpression;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.NameUses;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/**
 * A piece of syntax that the compiler may rewrite.
 *
 * @param heads where it is written, without the statements that it holds
 * @param type empty for a statement
 */
public record NewConstruct(Region region, List<Region> heads, String type) {

    /** The outer ones first. */
    static List<NewConstruct> allIn(Semantics semantics) {
        return Nodes.all(semantics.tree().root(), XExpression.class).stream().filter(NewConstruct::isOne)
                .map(node -> new NewConstruct(Nodes.region(node), heads(node),
                        ControlFlow.isStatement(node) ? "" : semantics.typeOf(node).map(SignatureText::of).orElse("")))
                .toList();
    }

    private static boolean isOne(EObject node) {
        if (node instanceof FromEndIndex || node instanceof RangeExpression) {
            // In brackets or a loop's header they are no values, and leave nothing of their own.
            EObject parent = node.eContainer();
            return !(parent instanceof IndexAccess || parent instanceof RangeExpression
                    || node instanceof RangeExpression range && CountedRange.isCounted(range));
        }
        return node instanceof IndexAccess || node instanceof IsExpression || node instanceof Interpolation
                || node instanceof Coalescing || node instanceof Deconstruction || node instanceof DeconstructingLoop
                || node instanceof CoalescingThrow || NameUses.isCoalescingAssignment(node)
                || node instanceof SwitchBlock || node instanceof ForEachLoop
                || node instanceof FieldAccess access && access.isNullSafe()
                || node instanceof MethodCall call && (call.isNullSafe() || call.getArguments() != null
                        && call.getArguments().getValues().stream().anyMatch(OutArgument.class::isInstance));
    }

    private static List<Region> heads(EObject node) {
        if (node instanceof SwitchBlock block) {
            return Stream.concat(Stream.of(upTo(block, block.getCases().stream().findFirst())),
                    block.getCases().stream().map(arm -> upTo(arm, arm.getStatements().stream().findFirst()))).toList();
        }
        return List.of(upTo(node, Optional.ofNullable(ControlFlow.bodyOf(node))));
    }

    private static Region upTo(EObject node, Optional<? extends EObject> rest) {
        Region whole = Nodes.region(node);
        return new Region(whole.start(), rest.map(part -> Nodes.region(part).start()).orElse(whole.end()));
    }
}
