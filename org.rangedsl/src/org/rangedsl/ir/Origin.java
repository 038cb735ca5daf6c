package org.rangedsl.ir;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.code.Code;
import org.rangedsl.compiler.Region;
import org.rangedsl.syntax.Nodes;

/**
 * Where a node comes from.
 *
 * @param node the part of the model at which the node's types are named
 * @param region the text that the node is traced to
 * @param gaps the text before, between and after the node's parts; none if the printer is to lay them out
 * @param isCopied whether the node is that part of the model, as the user wrote it
 */
public record Origin(EObject node, Region region, List<Code> gaps, boolean isCopied) {

    public static Origin of(EObject node) {
        return of(node, Nodes.region(node));
    }

    public static Origin of(EObject node, Region region) {
        return new Origin(node, region, List.of(), false);
    }

    public static Origin copied(EObject node, List<Code> gaps) {
        return new Origin(node, Nodes.region(node), gaps, true);
    }

    public boolean hasLayout() {
        return !gaps.isEmpty();
    }

    public Origin withLayout(List<Code> text) {
        return new Origin(node, region, text, isCopied);
    }

    public Origin withoutLayout() {
        return of(node, region);
    }
}
