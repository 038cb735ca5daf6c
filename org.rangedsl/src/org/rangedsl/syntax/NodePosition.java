package org.rangedsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.compiler.Region;

/** Where a model object stands in its file. The parser fills it in; everything else asks {@link Nodes}. */
public final class NodePosition extends AdapterImpl {
    private static final Region NOWHERE = Region.at(0);

    private Region region = NOWHERE;
    private List<EObject> children = List.of();

    private NodePosition() {
    }

    public static void attach(EObject node) {
        node.eSetDeliver(false);
        node.eAdapters().add(new NodePosition());
    }

    public static NodePosition of(EObject node) {
        return (NodePosition) node.eAdapters().get(0);
    }

    public void place(Region newRegion) {
        region = newRegion;
    }

    public void add(EObject child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }

    /** Puts one child in the place of another and of all that follow it. */
    public void replaceFrom(EObject first, EObject replacement) {
        children.subList(children.indexOf(first), children.size()).clear();
        children.add(replacement);
    }

    Region region() {
        return region;
    }

    List<EObject> children() {
        return children;
    }
}
