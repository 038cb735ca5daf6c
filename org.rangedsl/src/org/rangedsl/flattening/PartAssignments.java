package org.rangedsl.flattening;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.compiler.Region;

/**
 * Declares and assigns flattened variables. No part changes until all are known, so neither the right side nor an
 * exception handler sees half a value.
 *
 * <pre>
 * s = s.slice(1, n);
 * s$offset = Windows.slice(s$offset, s$length, 1, n); s$length = n;
 * </pre>
 */
record PartAssignments(FlatteningContext context) {

    /** The edit for one statement's declarators. */
    CodeEdit declare(List<TreePath> declarators) {
        TreePath first = declarators.get(0);
        boolean inLoopHeader = first.getParentPath().getLeaf() instanceof ForLoopTree;
        List<Code> items = new ArrayList<>();
        for (TreePath declarator : declarators) {
            Element variable = context.unit().element(declarator);
            FlatShape shape = FlatShape.of(variable.asType()).orElseThrow();
            List<String> names = context.forms().partsOf(variable);
            List<String> types = shape.partTypes(context.names().object());
            Tree initializer = ((VariableTree) declarator.getLeaf()).getInitializer();
            List<FlatPart> values = initializer == null
                    ? List.of()
                    : context.splitter().split(LoweredFile.child(declarator, initializer), shape);
            for (int index = 0; index < names.size(); index++) {
                Code value = values.isEmpty() ? Code.EMPTY : Code.concat(" = ", values.get(index).code());
                if (!inLoopHeader) {
                    items.add(Code.concat(types.get(index), " ", names.get(index), value, ";"));
                    continue;
                }
                // A loop header declares variables of one type only.
                context.hosts().declare(declarator, types.get(index), names.get(index));
                if (!values.isEmpty()) {
                    items.add(Code.concat(names.get(index), value));
                }
            }
        }
        Tree last = declarators.get(declarators.size() - 1).getLeaf();
        return new CodeEdit(new Region(context.unit().start(first.getLeaf()), context.unit().end(last)),
                Code.join(inLoopHeader ? ", " : context.unit().separator(first.getLeaf()), items));
    }

    /** An assignment whose value is not used, as statement expressions. */
    List<Code> asSteps(FlatForms.Assignment assignment) {
        FlatShape shape = shapeOf(assignment);
        List<String> names = context.forms().partsOf(assignment.target());
        List<FlatPart> values = new ArrayList<>(context.splitter().split(assignment.value(), shape));
        int lastComputed = -1;
        for (int index = 0; index < values.size(); index++) {
            lastComputed = values.get(index).isName() ? lastComputed : index;
        }
        List<Code> steps = new ArrayList<>();
        for (int index = 0; index <= lastComputed; index++) {
            if (!values.get(index).isName()) {
                String target = index == lastComputed
                        ? names.get(index)
                        : context.hosts()
                        .temporary(assignment.path(), shape.partTypes(context.names().object()).get(index),
                                shape.partName("new", index));
                steps.add(Code.concat(target, " = ", values.get(index).code()));
                values.set(index, FlatPart.named(target));
            }
        }
        boolean assignsItself = steps.isEmpty() && names.equals(values.stream().map(FlatPart::name).toList());
        for (int index = 0; index < values.size(); index++) {
            if (assignsItself || !names.get(index).equals(values.get(index).name())) {
                steps.add(Code.concat(names.get(index), " = ", values.get(index).code()));
            }
        }
        return steps;
    }

    /** The parts of an assignment's value. */
    List<FlatPart> asValue(FlatForms.Assignment assignment) {
        FlatShape shape = shapeOf(assignment);
        List<Code> values = new ArrayList<>();
        if (mayBeObserved(assignment)) {
            List<String> rest = context.splitter().temporariesForRest(assignment.path(), shape);
            values.add(context.splitter().first(assignment.value(), shape, rest));
            rest.forEach(name -> values.add(Code.concat(name)));
        } else {
            values.addAll(FlatPart.codes(context.splitter().split(assignment.value(), shape)));
        }
        List<String> names = context.forms().partsOf(assignment.target());
        List<FlatPart> parts = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            parts.add(FlatPart.computed(names.get(index), " = ", values.get(index)));
        }
        return parts;
    }

    private static boolean mayBeObserved(FlatForms.Assignment assignment) {
        return TreeSearch.mentions(assignment.value().getLeaf(), assignment.target())
                || StreamSupport.stream(assignment.path().spliterator(), false).anyMatch(TryTree.class::isInstance);
    }

    private static FlatShape shapeOf(FlatForms.Assignment assignment) {
        return FlatShape.of(assignment.target().asType()).orElseThrow();
    }
}
